import type { Adapter, SendLimit } from '../../messages/adapter.ts';
import { MINUTE_MS } from '../../support/clock.ts';
import { abortedByAny } from '../../support/signals.ts';
import { createClient, TELEGRAM_ROOT, TIMING, type Timing } from './client.ts';
import { connect, publishMenus } from './connect.ts';
import { createPlaces, targetOf } from './places.ts';
import { download } from './receiving/download.ts';
import { createNormaliser } from './receiving/normalise.ts';
import { poll } from './receiving/polling.ts';
import { serveWebhook, type Webhook } from './receiving/webhook.ts';
import { keepTyping, prepareSends } from './sending/send.ts';

export interface TelegramSettings {
  token: string;
  apiRoot?: string;
  /** Without it, one process at a time polls. */
  webhook?: Webhook;
  /** Without it, only Telegram's own refusals slow the bot. */
  sendsPerSecond?: number;
}

const GROUP_SENDS_PER_MINUTE = 20;

/** A private chat has no limit here: Telegram puts up with a quick exchange, and answers 429 when it does not. */
function limitsFor(address: string, perSecond: number | undefined): SendLimit[] {
  if (!perSecond) return [];
  const { chat_id: chatId } = targetOf(address);
  const ofGroup = chatId < 0 ? [{ name: `group ${chatId}`, count: GROUP_SENDS_PER_MINUTE, ms: MINUTE_MS }] : [];
  return [...ofGroup, { name: 'all', count: perSecond, ms: 1000 }];
}

export function createTelegramAdapter(settings: TelegramSettings, timing: Timing = TIMING): Adapter {
  const root = (settings.apiRoot?.trim() || TELEGRAM_ROOT).replace(/\/+$/, '');
  const client = createClient(settings.token.trim(), root, timing);
  const { webhook } = settings;
  let username = '';
  let stopper: AbortController | undefined;
  let receiving: Promise<unknown> | undefined;
  let publishing: Promise<unknown> | undefined;

  return {
    platform: 'telegram',

    async start(host): Promise<void> {
      stopper = new AbortController();
      const stopped = stopper.signal;
      const bot = await connect(client, timing, host.log, stopped, { polls: !webhook });
      if (!bot) return;
      username = bot.username;
      const intake = { client, host, normalise: createNormaliser(bot) };
      if (webhook) receiving = (await serveWebhook(intake, webhook, timing, stopped)).closed;
      else {
        await host.hold(async (_, lost) => {
          receiving = poll({ ...intake, timing, stopped: abortedByAny(stopped, lost) });
        });
      }
      publishing = publishMenus(client, host, stopped);
      host.log.info({ bot: `https://t.me/${bot.username}` }, 'Receiving from Telegram');
    },

    async stop(): Promise<void> {
      stopper?.abort();
      await Promise.all([receiving, publishing]);
    },

    prepare: (delivery) => prepareSends(client, delivery, username),
    sendLimits: (address) => limitsFor(address, settings.sendsPerSecond),
    showTyping: (address) => keepTyping(client, address, timing.typingMs),
    download: (file, maxBytes) => download(client, file, maxBytes, timing.transferMs),
    startLink: (text) => `https://t.me/${username}?start=${text}`,
    places: createPlaces(client),
  };
}
