import type { Content, Incoming, Sender } from '../../messages/incoming.ts';
import type { PlaceNews } from '../../messages/places.ts';
import type { Chat } from '../../store/generated/client.ts';
import { findOffer } from '../../store/outbox.ts';
import { seededRandom } from '../../support/random.ts';
import { type Action, run, sharedOfferSchema } from '../core/action.ts';
import { parseCommand } from '../core/command.ts';
import { payerForAccount, payerForPlace, type TutorContext } from '../core/context.ts';
import { Draft } from '../core/draft.ts';
import { type GroupTurn, tellPrivately } from '../core/group-turn.ts';
import { addSharedReply, administratorsOf, findPlace, movePlace, type Place, recordPlace } from '../core/places.ts';
import { languageOf } from '../core/profile.ts';
import { Translator } from '../core/translator.ts';
import { FALLBACK_LANGUAGE } from '../core/wording/locales.ts';
import { isWelcomeIn } from '../features/access/classes.ts';
import { COMMANDS, FEATURES, GROUP_COMMANDS } from './registry.ts';

type SharedChatContext = TutorContext & { chat: Chat; seed: number };

async function answer(
  context: SharedChatContext,
  place: Place,
  sender: Sender | null,
  decide: (turn: GroupTurn) => Promise<void>,
): Promise<void> {
  const payerId =
    sender && !sender.anonymous
      ? await payerForAccount(context, { platform: context.chat.platform, userId: sender.id })
      : await payerForPlace(context, place);
  const paid = { ...context, payerId };
  const turn: GroupTurn = {
    ...paid,
    place,
    sender,
    id: context.seed,
    random: seededRandom(context.seed),
    translator: new Translator(paid, sender ? languageOf(sender) : FALLBACK_LANGUAGE),
    reply: new Draft(),
    takenIn: 'place',
  };
  await decide(turn);
  turn.translator.awaitTranslations();
  await addSharedReply(turn, turn.chat.id, turn.reply, { takenIn: turn.takenIn });
}

async function take(turn: GroupTurn, action: Action): Promise<void> {
  if ('command' in action) await GROUP_COMMANDS.find(({ name }) => name === action.command)?.run(turn, action.args);
}

async function hearNews(turn: GroupTurn, sender: Sender, news: PlaceNews): Promise<void> {
  const { db, place, now } = turn;
  const wasAway = place.removedAt !== null;
  const isNew = news.what === 'added' && !news.formerly && !sender.anonymous;
  if (news.what === 'added' || news.what === 'removed' || news.what === 'upgraded') {
    const data = { removedAt: news.what === 'added' ? null : now, addedBy: isNew ? sender.id : place.addedBy };
    Object.assign(place, await db.place.update({ where: { id: place.id }, data }));
  }
  if (news.what === 'added' || news.what === 'changed') await administratorsOf(turn, [place]);
  if (isNew) await tellPrivately(turn, sender, run('place-added', String(place.id)));
  for (const feature of FEATURES) await feature.hearNews?.(turn, news, wasAway);
}

/** Only an administrator can be anonymous, so then it is enough that one of them is let in. */
async function isHeard(turn: GroupTurn, sender: Sender): Promise<boolean> {
  const { place } = turn;
  for (const userId of sender.anonymous && place.administrators.length > 0 ? place.administrators : [sender.id])
    if (await isWelcomeIn(turn, place, userId)) return true;
  return false;
}

async function press(turn: GroupTurn, sender: Sender, { reply, index }: Content & { kind: 'press' }): Promise<void> {
  const offer = sharedOfferSchema.safeParse((await findOffer(turn.db, turn.chat.id, reply))?.offer).data;
  const action = offer?.actions[index];
  if (!action) return;
  // Her own chat has a gate of its own, which tells her if she is not let in.
  if (offer.takenIn === 'own-chat') await tellPrivately(turn, sender, action);
  else if (await isHeard(turn, sender)) await take(turn, action);
}

async function read(
  turn: GroupTurn,
  said: Content & { kind: 'text' },
  { addressed, repliedTo }: Incoming,
): Promise<void> {
  if (said.edited) return;
  const typed = parseCommand(said.text);
  const command = GROUP_COMMANDS.find(({ name, internal }) => name === typed?.command && !internal);
  if (typed && command) return command.run(turn, typed.args);
  if (!typed) for (const { hearInGroup } of FEATURES) if (await hearInGroup?.(turn, { ...said, repliedTo })) return;
  // A command that is not the tutor's may be another bot's.
  if (!addressed && !COMMANDS.some(({ name }) => name === typed?.command)) return;
  turn.takenIn = 'own-chat';
  turn.reply.say(turn.translator.t('place-private-only'));
  turn.reply.offer([turn.translator.choice('button-own-chat', run('start'))]);
}

/** Answers something that happened in a shared place, where the bot is silent unless it is addressed or has an activity. */
export async function hearInPlace(context: SharedChatContext, incoming: Incoming): Promise<void> {
  const { db, chat } = context;
  const { sender, content, place: info = { address: chat.address, kind: 'group', title: '' } } = incoming;
  if (content.kind === 'news' && content.what === 'added' && content.formerly)
    await movePlace(db, chat.platform, content.formerly, info.address);
  await answer(context, await recordPlace(db, chat.platform, info), sender, async (turn) => {
    if (content.kind === 'news') await hearNews(turn, sender, content);
    if (content.kind === 'press') await press(turn, sender, content);
    if (content.kind === 'text' && (await isHeard(turn, sender))) await read(turn, content, incoming);
  });
}

export async function runInPlace(context: SharedChatContext, placeId: number, action: Action): Promise<void> {
  const place = await findPlace(context.db, placeId);
  if (place) await answer(context, place, null, (turn) => take(turn, action));
}
