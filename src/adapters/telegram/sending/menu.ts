import type { LanguageCode } from 'grammy/types';
import type { PlatformHost } from '../../../messages/adapter.ts';
import { apiSignal, type Client } from '../client.ts';
import { failureFields } from '../retry.ts';

/** Never rejects: the commands work without their menu. */
export async function publishMenus({ api }: Client, { menus, log }: PlatformHost, stopped: AbortSignal): Promise<void> {
  for (const [index, { language, commands }] of menus.entries()) {
    // Telegram takes no region, and shows the menu without a language to everyone who has none of her own.
    const code = index === 0 ? undefined : (language.split('-')[0] as LanguageCode);
    const entries = commands.map(({ name, description }) => ({ command: name, description }));
    try {
      await api.setMyCommands(entries, { language_code: code }, apiSignal(stopped));
    } catch (error) {
      if (stopped.aborted) return;
      log.warn({ ...failureFields(error), language }, 'Could not set the Telegram command menu');
    }
  }
}
