import type { Update } from 'grammy/types';
import type { PlatformHost } from '../../../messages/adapter.ts';
import type { Incoming } from '../../../messages/incoming.ts';
import { type Client, failureFields } from '../client.ts';

export const UPDATE_KINDS = ['message', 'edited_message', 'callback_query', 'my_chat_member', 'chat_member'] as const;

/** What taking in updates needs, whether they are polled for or posted to a webhook. */
export interface Intake {
  client: Client;
  host: PlatformHost;
  normalise: (update: Update) => Incoming[];
}

export function eventsOf({ client, host, normalise }: Intake, update: Update): Incoming[] {
  try {
    // A button spins until it is answered, whatever its data.
    if (update.callback_query) {
      client.api
        .answerCallbackQuery(update.callback_query.id)
        .catch((error: unknown) => host.log.debug(failureFields(error), 'Could not answer a button press'));
    }
    return normalise(update);
  } catch (error) {
    host.log.error({ ...failureFields(error), update: update.update_id }, 'Skipped an unreadable Telegram update');
    return [];
  }
}
