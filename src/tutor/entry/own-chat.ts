import type { Content, Incoming, Sender } from '../../messages/incoming.ts';
import { addReply } from '../../store/outbox.ts';
import { type Action, type Offer, run } from '../core/action.ts';
import { Profile } from '../core/profile.ts';
import { notify } from '../core/translator.ts';
import { Turn, type TurnContext } from '../core/turn.ts';
import { admitAccount, admitSender, type ChatContext, mayVisit, refuse } from '../features/access/gate.ts';
import { actionAskedFor, isAboutOwnData, needsLearner, noteChats } from '../features/own-data/chats.ts';
import { resumeSpending } from '../features/own-data/spending.ts';
import { noteActivity, remind, scheduleReminder } from '../features/reminders/remind.ts';
import { leadOn, takeActions } from './actions.ts';
import { dispatch, followFromPlace } from './dispatch.ts';

type OwnChatContext = TurnContext & ChatContext;

/** Saves the turn and its reply. Someone who is not let in is led nowhere, and costs no translation. */
async function finish(turn: Turn, { admitted } = { admitted: true }): Promise<void> {
  const { db, reply, learner, profile } = turn;
  await takeActions(turn);
  if (admitted && !profile.erased) await leadOn(turn);
  if (admitted) turn.awaitTranslations();
  if (!profile.erased) await profile.save();
  if (reply.isEmpty) return;
  const actions = reply.choices.map(({ action }) => action);
  const offer: Offer | null =
    profile.erased || reply.isOnlyMedia ? null : { learnerId: learner.id, step: learner.step, actions };
  await addReply(db, turn.chatId, { reply: reply.toReply(), offer, expiresAt: reply.expiresAt }, turn.now);
}

async function newcomer(context: OwnChatContext, sender: Sender): Promise<Profile> {
  const { db, chat, now } = context;
  const profile = await Profile.ofSender(db, chat, sender, now);
  await resumeSpending(context, profile.learner.id, { platform: chat.platform, userId: sender.id });
  return profile;
}

/** False unless she has data here and asks for it, or for its erasure. */
async function hearOutsider(context: OwnChatContext, sender: Sender, content: Content): Promise<boolean> {
  const { db, chat, services } = context;
  const profile = await Profile.find(db, chat.platform, sender.id);
  const turn = profile && new Turn(context, services, profile, sender);
  const action = turn && (await actionAskedFor(turn, content));
  if (!action || !isAboutOwnData(action)) return false;
  await noteChats(db, turn.learner, [chat.id]);
  if (!turn.learner.homeChosen) turn.learner.homeId = chat.id;
  turn.follow(action);
  await finish(turn, { admitted: false });
  return true;
}

export async function hear(context: OwnChatContext, { sender, content, repliedTo }: Incoming): Promise<void> {
  const { db, chat, services } = context;
  const reachable = content.kind !== 'closed';
  if (chat.reachable !== reachable) await db.chat.update({ where: { id: chat.id }, data: { reachable } });
  if (content.kind === 'closed' || content.kind === 'news') return;

  const admission = await admitSender(context, sender, content);
  if (admission === 'answered') return;
  if (admission === 'stranger' || admission === 'revoked')
    return (await hearOutsider(context, sender, content)) ? undefined : refuse(context, sender, admission);

  const known = await Profile.find(db, chat.platform, sender.id);
  if (!known && admission === 'in' && needsLearner(content)) return notify(context, sender, 'own-data-none');
  const turn = new Turn(context, services, known ?? (await newcomer(context, sender)), sender);
  await noteChats(db, turn.learner, [chat.id]);
  if (admission === 'invited') turn.follow(run('start'));
  else await dispatch(turn, content, repliedTo);
  await takeActions(turn);
  noteActivity(turn, chat.id);
  await finish(turn);
}

/** The first turn in a chat that the bot has opened, which becomes her home. */
export async function runForAccount(context: OwnChatContext, sender: Sender, action: Action): Promise<void> {
  const { db, chat, services, now } = context;
  const admission = await admitAccount(context, sender, action);
  if (admission !== 'in') return refuse(context, sender, admission);
  const profile = (await Profile.find(db, chat.platform, sender.id)) ?? (await newcomer(context, sender));
  const turn = new Turn(context, services, profile, null);
  await noteChats(db, turn.learner, [chat.id]);
  turn.learner.homeId = chat.id;
  followFromPlace(turn, action);
  await takeActions(turn);
  scheduleReminder(turn.learner, now);
  await finish(turn);
}

export async function runForLearner(context: OwnChatContext, learnerId: number, action: Action): Promise<void> {
  const profile = await Profile.load(context.db, learnerId);
  if (!profile) return;
  const admitted = await mayVisit(context, learnerId, action);
  if (!admitted && !isAboutOwnData(action)) return;
  const turn = new Turn(context, context.services, profile, null);
  turn.follow(action);
  await finish(turn, { admitted });
}

export async function sendReminder(context: OwnChatContext, learnerId: number): Promise<void> {
  const { db, chat, services } = context;
  const profile = await Profile.load(db, learnerId);
  if (profile?.learner.homeId !== chat.id) return;
  const turn = new Turn(context, services, profile, null);
  // For someone who is not let in, as for one who has blocked the bot, they begin again when she next gets a turn.
  await remind(turn, chat.reachable && (await mayVisit(context, learnerId, null)));
  await finish(turn);
}
