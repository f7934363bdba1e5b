import { z } from 'zod';
import type { Log } from '../../support/log.ts';
import { apiSignal, CallError, type Client, foreignAnswer } from './client.ts';
import { pause, retryDelayMs } from './retry.ts';
import { cannotConnect, checkSettings, webhookIsSet } from './setup-errors.ts';
import type { Timing } from './timing.ts';

const botSchema = z.object({ id: z.number(), username: z.string() });

export type Bot = z.infer<typeof botSchema>;

/** A foreign answer may pass too: Telegram's front servers answer with an HTML page when it is down. */
function mayPass({ status }: CallError): boolean {
  return typeof status === 'string' || status === 429 || status >= 500;
}

async function identify(client: Client, timing: Timing, log: Log, signal: AbortSignal): Promise<Bot> {
  let failure: CallError | undefined;
  for (let attempt = 1; ; attempt++) {
    try {
      const bot = botSchema.safeParse(await client.api.getMe(apiSignal(signal))).data;
      if (!bot) throw foreignAnswer();
      return bot;
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      // An attempt that was cut short says less than the one before it.
      if (signal.aborted) throw cannotConnect(client, failure ?? error);
      if (!mayPass(error)) throw cannotConnect(client, error);
      if (!failure) log.warn({ reason: error.message }, 'Cannot reach Telegram; trying again for a few seconds');
      failure = error;
      await pause(retryDelayMs(error, attempt, timing), signal);
    }
  }
}

/** Finds out which bot this is and, if it is to poll, that it can. Resolves to `null` if it was stopped meanwhile. */
export async function connect(
  client: Client,
  timing: Timing,
  log: Log,
  stopped: AbortSignal,
  { polls }: { polls: boolean },
): Promise<Bot | null> {
  checkSettings(client);
  const patience = new AbortController();
  const giveUp = (): void => patience.abort();
  const timer = setTimeout(giveUp, timing.startMs);
  stopped.addEventListener('abort', giveUp);
  try {
    const bot = await identify(client, timing, log, patience.signal);
    // Should this call fail, the first poll finds the webhook.
    const webhook = polls ? await client.api.getWebhookInfo(apiSignal(patience.signal)).catch(() => null) : null;
    if (webhook?.url) throw webhookIsSet(client);
    return stopped.aborted ? null : bot;
  } catch (error) {
    if (stopped.aborted) return null;
    throw error;
  } finally {
    clearTimeout(timer);
    stopped.removeEventListener('abort', giveUp);
  }
}
