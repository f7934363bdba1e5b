import type { AdapterHost } from '../messages/adapter.ts';
import { addEvents, chatIdAt, type NewEvent } from '../store/inbox.ts';
import { storable } from '../store/json.ts';
import { loadValue, saveValues } from '../store/platform-values.ts';
import type { TurnParts } from './turns.ts';

/** The way in for one platform's events. */
export function createHost(parts: TurnParts, platform: string, fail: (error: Error) => void): AdapterHost {
  const { store, tutor, clock, log } = parts;
  return {
    receive: (incomings, values = {}) =>
      store.transaction(async (tx) => {
        const events: NewEvent[] = [];
        for (const incoming of incomings) {
          const chatId = await chatIdAt(tx, platform, storable(incoming.address));
          events.push({ chatId, key: storable(incoming.id), event: { kind: 'incoming', incoming } });
        }
        await addEvents(tx, store.queues, platform, events, clock());
        await saveValues(tx, platform, values);
      }),
    load: (key) => loadValue(store.db, platform, key),
    fail,
    menus: tutor.menus,
    log,
  };
}
