import type { PlaceInfo } from '../../messages/places.ts';
import type { Db } from '../../store/engine.ts';
import { chatIdAt } from '../../store/inbox.ts';
import { storable } from '../../store/json.ts';
import type { Place } from '../core/places.ts';

const include = { chat: true } as const;

/** The row of a place, made if it is new and given its present title. */
export async function recordPlace(db: Db, platform: string, info: PlaceInfo): Promise<Place> {
  const chatId = await chatIdAt(db, platform, info.address);
  const fields = { kind: info.kind, title: storable(info.title) };
  const known = await db.place.findUnique({ where: { chatId }, include });
  if (known?.title === fields.title) return known;
  return db.place.upsert({ where: { chatId }, create: { chatId, ...fields }, update: fields, include });
}

/** Gives a place its new address, and with it everything that was set up there. */
export async function movePlace(db: Db, platform: string, from: string, to: string): Promise<void> {
  const moved = await db.place.findFirst({ where: { chat: { platform, address: from } } });
  if (!moved) return;
  const chatId = await chatIdAt(db, platform, to);
  // An event from the new address may have come ahead of the news, and made it look like another place.
  await db.place.deleteMany({ where: { chatId } });
  await db.place.update({ where: { id: moved.id }, data: { chatId } });
}
