import type { Adapter } from '../../messages/adapter.ts';
import { createClient, TELEGRAM_ROOT } from './client.ts';
import { connect } from './connect.ts';
import { download } from './download.ts';
import { publishMenus } from './menu.ts';
import { createNormaliser } from './normalise.ts';
import { createPlaces } from './places.ts';
import { poll } from './polling.ts';
import { prepareSends } from './send.ts';
import { TIMING, type Timing } from './timing.ts';
import { keepTyping } from './typing.ts';

export function createTelegramAdapter(settings: { token: string; apiRoot?: string }, timing: Timing = TIMING): Adapter {
  const root = (settings.apiRoot?.trim() || TELEGRAM_ROOT).replace(/\/+$/, '');
  const client = createClient(settings.token.trim(), root, timing);
  let username = '';
  let stopper: AbortController | undefined;
  let running: Promise<unknown> | undefined;

  return {
    platform: 'telegram',

    async start(host): Promise<void> {
      stopper = new AbortController();
      const stopped = stopper.signal;
      const bot = await connect(client, timing, host.log, stopped);
      if (!bot) return;
      username = bot.username;
      running = Promise.all([
        poll({ client, host, timing, stopped, normalise: createNormaliser(bot) }),
        publishMenus(client, host, stopped),
      ]);
      host.log.info({ bot: `https://t.me/${bot.username}` }, 'Receiving from Telegram');
    },

    async stop(): Promise<void> {
      stopper?.abort();
      await running;
    },

    prepare: (delivery) => prepareSends(client, delivery, username),
    showTyping: (address) => keepTyping(client, address, timing.typingMs),
    download: (file, maxBytes) => download(client, file, maxBytes, timing.transferMs),
    places: createPlaces(client),
  };
}
