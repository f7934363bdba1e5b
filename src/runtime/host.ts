import type { PlatformHost } from '../messages/adapter.ts';
import { chatIdAt, type NewEvent, storeEvents } from '../store/inbox.ts';
import { storable } from '../store/json.ts';
import { loadValue, saveValues } from '../store/platform-values.ts';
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
  return {
    async receive(incomings, values = {}) {
      const ownChats = await store.transaction(async (tx) => {
        const events: NewEvent[] = [];
        for (const incoming of incomings) {
          const chatId = await chatIdAt(tx, platform, storable(incoming.address));
          events.push({ chatId, key: storable(incoming.id), event: { kind: 'incoming', incoming } });
        }
        const chatIds = await storeEvents(tx, events, clock());
        const overflow = chatIds.splice(Math.max(0, BUSY_CHATS - chats.busy));
        if (overflow.length > 0) await store.queues.callTo(tx, platform, overflow);
        await saveValues(tx, platform, values);
        return chatIds;
      });
      for (const chatId of ownChats) chats.answer(chatId, true);
    },
    load: (key) => loadValue(store.db, platform, key),
    fail,
    menus: tutor.menus,
    log,
  };
}
