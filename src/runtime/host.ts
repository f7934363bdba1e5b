import type { PlatformHost } from '../messages/adapter.ts';
import type { Incoming } from '../messages/incoming.ts';
import type { Db } from '../store/engine.ts';
import { chatIdsAt, type NewEvent, storeEvents } from '../store/inbox.ts';
import { loadValue, saveValues } from '../store/platform-values.ts';
import { storable } from '../support/text.ts';
import type { Chats } from './chats.ts';
import type { RuntimeParts } from './parts.ts';

/** With more chats than this under way, new ones are offered to all processes through the queue. */
const BUSY_CHATS = 32;

/** The way in for one platform's events. */
export function createHost(
  parts: RuntimeParts,
  platform: string,
  chats: Chats,
  fail: (error: Error) => void,
): PlatformHost {
  const { store, tutor, clock, log } = parts;

  async function save(db: Db, incomings: Incoming[]): Promise<number[]> {
    if (incomings.length === 0) return [];
    const chatIds = await chatIdsAt(
      db,
      platform,
      incomings.map(({ address }) => storable(address)),
    );
    const events = incomings.map(
      (incoming, n): NewEvent => ({
        chatId: Number(chatIds[n]),
        key: incoming.id,
        event: { kind: 'incoming', incoming },
      }),
    );
    return storeEvents(db, events, clock());
  }

  return {
    async receive(incomings, values = {}) {
      // Events alone are stored by one statement, which needs no transaction.
      const chatIds =
        Object.keys(values).length === 0
          ? await save(store.db, incomings)
          : await store.transaction((tx) => saveValues(tx, platform, values).then(() => save(tx, incomings)));
      const overflow = chatIds.splice(Math.max(0, BUSY_CHATS - chats.busy));
      for (const chatId of chatIds) chats.answer(chatId, true);
      // The sweep makes up for a call that fails.
      if (overflow.length > 0) await store.queues.callTo(store.db, platform, overflow).catch(() => {});
    },
    load: (key) => loadValue(store.db, platform, key),
    fail,
    menus: tutor.menus,
    log,
  };
}
