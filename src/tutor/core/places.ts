import { createHash } from 'node:crypto';
import type { PlaceInfo, Places } from '../../messages/places.ts';
import type { Db } from '../../store/engine.ts';
import type { Chat, Place as PlaceRow } from '../../store/generated/client.ts';
import { chatIdAt } from '../../store/inbox.ts';
import { addReply } from '../../store/outbox.ts';
import { storable } from '../../support/text.ts';
import type { SharedOffer } from './action.ts';
import { type PayerContext, payerForPlace, type TutorContext } from './context.ts';
import { Draft } from './draft.ts';
import { Translator } from './translator.ts';

export type Place = PlaceRow & { chat: Chat };

export function findPlace(db: Db, id: number): Promise<Place | null> {
  return db.place.findUnique({ where: { id }, include: { chat: true } });
}

/** Asks the platform about a place. Null when it does not answer, or this process does not run it. */
export async function askAbout<T>(
  { adapters }: Pick<TutorContext, 'adapters'>,
  { chat }: Place,
  question: (places: Places, address: string) => Promise<T>,
): Promise<T | null> {
  const places = adapters.get(chat.platform)?.places;
  return places ? question(places, chat.address).catch(() => null) : null;
}

/** Who administers each place at this moment, all in one detour. Nobody does where the platform cannot be asked. */
export async function administratorsOf(context: TutorContext, places: Place[]): Promise<string[][]> {
  if (places.length === 0) return [];
  // Not by id: a place that was first recorded in this transaction gets another in each run.
  const answers = context.detour(`administrators ${places.map(({ chat }) => `${chat.platform} ${chat.address}`)}`, () =>
    Promise.all(places.map((place) => askAbout(context, place, (platform, at) => platform.administratorsOf(at)))),
  );
  for (const [index, { id, administrators: known }] of places.entries()) {
    const administrators = answers[index];
    if (administrators && String(administrators) !== String(known))
      await context.db.place.update({ where: { id }, data: { administrators } });
  }
  return answers.map((answer) => answer ?? []);
}

export async function administratorsAt(context: TutorContext, place: Place): Promise<string[]> {
  return (await administratorsOf(context, [place]))[0] ?? [];
}

/** Those of the places that a learner administers at this moment, through any of her accounts. */
export async function managedAmong(context: TutorContext, learnerId: number, places: Place[]): Promise<Place[]> {
  const accounts = await context.db.account.findMany({ where: { learnerId } });
  const present = places.filter(({ removedAt }) => removedAt === null);
  const administrators = await administratorsOf(context, present);
  return present.filter(({ chat }, index) =>
    accounts.some(({ platform, userId }) => platform === chat.platform && administrators[index]?.includes(userId)),
  );
}

export async function mayManage(context: TutorContext, learnerId: number, place: Place): Promise<boolean> {
  return (await managedAmong(context, learnerId, [place])).length > 0;
}

export async function placesManagedBy(context: TutorContext, learnerId: number): Promise<Place[]> {
  const accounts = await context.db.account.findMany({ where: { learnerId } });
  const OR = accounts.map(({ platform, userId }) => ({
    chat: { platform },
    OR: [{ addedBy: userId }, { administrators: { has: userId } }],
  }));
  const candidates = await context.db.place.findMany({
    where: { OR },
    include: { chat: true },
    orderBy: { id: 'asc' },
  });
  return managedAmong(context, learnerId, candidates);
}

/** Puts a message for a shared place in the outbox. */
export async function addSharedReply(
  { db, now }: TutorContext,
  chatId: number,
  draft: Draft,
  { takenIn, key }: Pick<SharedOffer, 'takenIn'> & { key?: string },
): Promise<void> {
  if (draft.isEmpty) return;
  const actions = draft.choices.map(({ action }) => action);
  const offer: SharedOffer | null = actions.length > 0 ? { takenIn, actions } : null;
  const reply = { ...draft.toReply(), ...(takenIn === 'own-chat' && offer ? { leadsToOwnChat: true as const } : {}) };
  await addReply(db, chatId, { reply, offer, expiresAt: draft.expiresAt, key }, now);
}

export interface Posting {
  place: Place;
  language: string;
  /** A post with a key that the place has had in the last 30 days is dropped. */
  key: string;
}

/** Posts in a place. Anyone can press its choices, and each takes its action in the reader's own chat. */
export async function postTo(
  context: TutorContext | PayerContext,
  { place, language, key }: Posting,
  write: (post: Draft, translator: Translator) => void | Promise<void>,
): Promise<void> {
  if (place.removedAt) return;
  const paid = 'payerId' in context ? context : { ...context, payerId: await payerForPlace(context, place) };
  const [post, translator] = [new Draft(), new Translator(paid, language)];
  await write(post, translator);
  translator.awaitTranslations();
  const hash = createHash('sha256').update(`${place.secret} ${key}`).digest('hex');
  const uuid = hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
  await addSharedReply(context, place.chatId, post, { takenIn: 'own-chat', key: uuid });
  await context.queues.callTo(context.db, place.chat.platform, [place.chatId]);
}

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
