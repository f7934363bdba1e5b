import { targetOf } from '../address.ts';
import { CallError, type Client } from '../client.ts';

export function keepTyping({ api }: Client, address: string, everyMs: number): () => void {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;

  async function show(): Promise<void> {
    try {
      await api.raw.sendChatAction({ ...targetOf(address), action: 'typing' });
    } catch (error) {
      // After a refusal more of the same is useless, and under a rate limit it would hold up the reply.
      if (error instanceof CallError && typeof error.status === 'number' && error.status < 500) return;
    }
    if (!stopped) timer = setTimeout(show, everyMs).unref();
  }

  void show();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
