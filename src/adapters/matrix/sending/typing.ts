import type { Client } from '../client.ts';

const SHOWN_MS = 30_000;
const RENEW_MS = 20_000;

export function keepTyping(client: Client, roomId: string): () => void {
  // In a chain, so that a quick "off" cannot overtake its "on".
  let requests: Promise<unknown> = Promise.resolve();
  const show = (typing: boolean): void => {
    requests = requests.then(() => client.setTyping(roomId, typing, SHOWN_MS)).catch(() => {});
  };
  show(true);
  const timer = setInterval(show, RENEW_MS, true).unref();
  return () => {
    clearInterval(timer);
    show(false);
  };
}
