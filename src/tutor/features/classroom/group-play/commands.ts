import type { Sender } from '../../../../messages/incoming.ts';
import { findOffer } from '../../../../store/outbox.ts';
import { run, sharedOfferSchema } from '../../../core/action.ts';
import type { JobContext } from '../../../core/context.ts';
import type { GroupCommand, GroupTurn } from '../../../core/group-turn.ts';
import { sendToPlace } from '../../../core/internal-events.ts';
import { administratorsAt, administratorsOf } from '../../../core/places.ts';
import { Translator } from '../../../core/translator.ts';
import { plainText } from '../../../core/wording/compose.ts';
import { type Class, findClass, meetingIn, topicNamed, topicPurpose } from '../class.ts';
import { askToEnrol } from '../enrolment.ts';
import { topicsReached } from '../roster.ts';
import { endGathering, type Gathering, gatheringIn, keepWaiting, type Quiz } from './gathering.ts';
import { answerQuiz, openQuiz, reveal } from './quiz.ts';
import { hearInScene, leaveScene, moveInScene, nudgeScene, openScene, resume } from './scene.ts';

/** Lets a scene or quiz go on without a trace of someone who has been erased. */
async function forgetIn(turn: GroupTurn, group: Class, state: Gathering, userIds: string[]): Promise<void> {
  const isHers = ({ userId }: { userId: string }): boolean => userIds.includes(userId);
  if (userIds.includes(state.startedBy ?? '')) state.startedBy = null;
  if (state.kind === 'quiz')
    return keepWaiting(turn, { ...state, answers: state.answers.filter((each) => !isHers(each)) });
  // The whole history goes: it is kept by role, so her lines cannot be told apart, and others may quote them.
  state.history = [];
  await keepWaiting(turn, state);
  const play = resume(turn, group, state);
  for (const player of state.players.filter(isHers)) {
    player.name = plainText(turn.translator.t('forget-someone'));
    if (play) await leaveScene(play, player.userId);
  }
}

/** The class that meets here, whose language the turn then speaks. */
async function classHere(turn: GroupTurn): Promise<Class | null> {
  const group = await findClass(turn, meetingIn(turn.place));
  if (group) turn.translator = new Translator(turn, group.language);
  return group;
}

async function underWay(turn: GroupTurn): Promise<{ group: Class; state: Gathering; overdue: boolean } | null> {
  const gathering = await gatheringIn(turn);
  const group = gathering && (await classHere(turn));
  const lost = !group || (gathering.state.kind === 'scene' && !resume(turn, group, gathering.state));
  if (gathering && lost) await endGathering(turn);
  return lost ? null : { group, ...gathering };
}

async function leads(turn: GroupTurn, group: Class, state: Gathering, sender: Sender): Promise<boolean> {
  // Only an administrator can speak anonymously.
  if (sender.anonymous || sender.id === state.startedBy) return true;
  return (await administratorsAt(turn, group.place)).includes(sender.id);
}

function sendToOwnChat(turn: GroupTurn, messageId: string): void {
  turn.takenIn = 'own-chat';
  turn.reply.say(turn.translator.t(messageId));
  turn.reply.offer([turn.translator.choice('button-own-chat', run('class'))]);
}

/** `scene [topic]` and `quiz [topic]` are for anyone. All else is done in private, where learners cannot see a roster and the sender is always known. */
async function classInGroup(turn: GroupTurn, args: string): Promise<void> {
  const [, word = '', name = ''] = /^(\S*)\s*(.*)$/s.exec(args.toLowerCase()) ?? [];
  const group = await classHere(turn);
  const open = word === 'scene' ? openScene : word === 'quiz' ? openQuiz : null;
  if (!group || !open) {
    // Who administers the place is refreshed, so that `/class` in private finds it.
    await administratorsOf(turn, [group?.place ?? turn.place]);
    if (group && turn.sender && !turn.sender.anonymous) await askToEnrol(turn, group, [turn.sender]);
    return sendToOwnChat(turn, group ? 'together-in-private' : 'together-no-class');
  }
  if (await underWay(turn)) return turn.reply.say(turn.translator.t('together-busy'));
  const reached = await topicsReached(turn, group);
  const purpose = group.rooms.find(({ placeId }) => placeId === turn.place.id)?.purpose;
  const ofRoom = reached.find((each) => topicPurpose(each) === purpose);
  const topic = name ? topicNamed(group.course, name) : (ofRoom ?? reached.at(-1));
  if (!topic || !reached.includes(topic)) return turn.reply.say(turn.translator.t('together-nothing'));
  await open(turn, group, topic);
}

async function moveInQuiz(
  turn: GroupTurn,
  group: Class,
  quiz: Quiz,
  sender: Sender,
  [question, move]: string[],
): Promise<void> {
  if (Number(question) !== quiz.asking) return;
  if (move !== 'reveal') return answerQuiz(turn, group, quiz, sender, Number(move));
  if (await leads(turn, group, quiz, sender)) await reveal(turn, group, quiz);
}

async function move(turn: GroupTurn, args: string): Promise<void> {
  const [id, ...words] = args.split(' ');
  const { sender } = turn;
  const { group, state } = (await underWay(turn)) ?? {};
  if (!group || !sender || sender.anonymous || state?.id !== Number(id)) return;
  // A platform may not tell who was in a group before the bot came.
  if (turn.place.id === group.placeId) await askToEnrol(turn, group, [sender]);
  if (state.kind === 'quiz') return moveInQuiz(turn, group, state, sender, words);
  const play = resume(turn, group, state);
  if (play) await moveInScene(play, sender, words);
}

async function stop(turn: GroupTurn): Promise<void> {
  const { sender } = turn;
  const { group, state } = (await underWay(turn)) ?? {};
  if (!group || !state || !sender) return;
  const plays = state.kind === 'scene' && state.players.some(({ userId }) => userId === sender.id);
  const mayStop = plays || (await leads(turn, group, state, sender));
  if (mayStop) await endGathering(turn);
  turn.reply.say(turn.translator.t(mayStop ? 'together-ended' : 'together-not-yours'));
}

async function nudge(turn: GroupTurn): Promise<void> {
  const { group, state, overdue } = (await underWay(turn)) ?? {};
  // Someone may have spoken since the tick.
  if (!group || !state || !overdue) return;
  if (state.kind === 'quiz') return reveal(turn, group, state);
  const play = resume(turn, group, state);
  if (play) await nudgeScene(play);
}

async function gone(turn: GroupTurn, userId: string): Promise<void> {
  const { group, state } = (await underWay(turn)) ?? {};
  const play = group && state?.kind === 'scene' && resume(turn, group, state);
  if (play) await leaveScene(play, userId);
}

async function forget(turn: GroupTurn, userIds: string): Promise<void> {
  const { group, state } = (await underWay(turn)) ?? {};
  if (group && state) await forgetIn(turn, group, state, userIds.split(' '));
}

export const groupCommands: GroupCommand[] = [
  { name: 'class', run: classInGroup },
  { name: 'stop', run: stop },
  { name: 'class-move', internal: true, run: move },
  { name: 'class-nudge', internal: true, run: nudge },
  { name: 'class-gone', internal: true, run: gone },
  { name: 'class-forget', internal: true, run: forget },
];

export async function hearInGroup(turn: GroupTurn, { text, pick }: { text: string; pick?: number }): Promise<boolean> {
  const { sender } = turn;
  const { group, state } = (await underWay(turn)) ?? {};
  if (!group || !state || !sender) return false;
  const play = state.kind === 'scene' && resume(turn, group, state);
  if (play && (await hearInScene(play, sender, text))) return true;
  if (pick === undefined) return true;
  // A typed number is a choice of the latest message, as in her own chat.
  const action = sharedOfferSchema.safeParse((await findOffer(turn.db, turn.chat.id))?.offer).data?.actions[pick];
  if (action && 'command' in action && action.command === 'class-move') await move(turn, action.args);
  return true;
}

export async function enqueueNudges({ store, clock }: JobContext): Promise<void> {
  const now = clock();
  const waiting = await store.db.gathering.findMany({ where: { nudgeAt: { lte: now } }, include: { chat: true } });
  for (const { placeId, chat, nudgeAt } of waiting) {
    const cue = { placeId, chat, action: run('class-nudge'), key: `nudge ${nudgeAt.toISOString()}` };
    await store.transaction((db) => sendToPlace({ db, queues: store.queues, now }, cue));
  }
}
