import type { Content, RepliedTo, ReplyRef, VoiceMessage } from '../../messages/incoming.ts';
import { findOffer } from '../../store/outbox.ts';
import { msBetween } from '../../support/clock.ts';
import { type Action, offerSchema, run, sharedOfferSchema } from '../core/action.ts';
import type { Running } from '../core/activity.ts';
import { BY_NUMBERS, type Command, parseCommand } from '../core/command.ts';
import { answerSmallTalk, means, smallTalkIn } from '../core/small-talk.ts';
import type { Turn } from '../core/turn.ts';
import { runningIn, sayUnknown } from './actions.ts';
import { COMMANDS, FEATURES } from './registry.ts';

const MAX_MESSAGE_CHARACTERS = 1000;
/** For a list of words, or a text of her own. */
const MAX_LONG_CHARACTERS = 4096;
const COMMAND_CHARACTERS = new Map([
  ['add', MAX_LONG_CHARACTERS],
  ['write', MAX_LONG_CHARACTERS],
  // Each recording is kept, and what she types is not bounded by a lesson as a button's text is.
  ['listen', 300],
]);
/** The same press again within this time is a finger that bounced, or a platform that repeated it. */
const DOUBLE_PRESS_MS = 10_000;

const commandNamed = (action: Action): Command | undefined =>
  'command' in action ? COMMANDS.find(({ name }) => name === action.command) : undefined;

/** What was pressed, and whether it is still good: offered to her, and in the step that she is in. */
async function choiceAt(
  turn: Turn,
  index: number,
  ref?: ReplyRef,
): Promise<{ id: string; action: Action; fresh: boolean } | null> {
  const row = await findOffer(turn.db, turn.chatId, ref);
  const offer = offerSchema.safeParse(row?.offer).data;
  const action = offer?.actions[index];
  if (!offer || !action) return null;
  return {
    id: `${row?.id} ${index}`,
    action,
    fresh:
      offer.learnerId === turn.learner.id &&
      (offer.step === turn.learner.step || commandNamed(action)?.lasting === true),
  };
}

/** Takes an action that she chose in a shared place. It may be the first that she sees of the tutor. */
export function followFromPlace(turn: Turn, action: Action): void {
  const { target, activity } = turn.learner;
  if (!target && !activity && !commandNamed(action)?.beforeLanguage) turn.reply.say(turn.t('welcome'));
  turn.follow(action);
}

async function pressPost(turn: Turn, ref: ReplyRef, index: number): Promise<void> {
  const offer = sharedOfferSchema.safeParse((await findOffer(turn.db, turn.chatId, ref))?.offer).data;
  const action = offer?.takenIn === 'own-chat' ? offer.actions[index] : undefined;
  if (action) return followFromPlace(turn, action);
  turn.reply.say(turn.t('place-old-post'));
  turn.follow(run('start'));
}

async function press(turn: Turn, { reply, index }: Extract<Content, { kind: 'press' }>): Promise<void> {
  const { learner, now } = turn;
  if ('key' in reply) return pressPost(turn, reply, index);
  const choice = await choiceAt(turn, index, reply);
  if (choice && choice.id === learner.lastPress && msBetween(learner.lastActiveAt, now) < DOUBLE_PRESS_MS) return;
  learner.lastPress = choice?.id ?? null;
  if (choice?.fresh) turn.follow(choice.action);
  else turn.reply.say(turn.t('old-button'));
}

const refuseLength = (turn: Turn, limit: number): void => turn.reply.say(turn.t('too-long', { limit }));

/** Takes what she typed or said as an answer to what is under way, or else as conversation. */
async function answer(turn: Turn, text: string, running: Running | null): Promise<void> {
  const limit = running?.takesLongText ? MAX_LONG_CHARACTERS : MAX_MESSAGE_CHARACTERS;
  if (text.length > limit) return refuseLength(turn, limit);
  if (running) return running.hear(turn, text);
  if (turn.learner.target && turn.guided) {
    // With no model to chat, the checker would take "gracias" for a misspelling.
    if (means(turn, text, 'help') || means(turn, text, 'dont-know')) return turn.follow(run('help'));
    const smallTalk = smallTalkIn(turn, text, { asked: false });
    if (smallTalk) return answerSmallTalk(turn, smallTalk);
  }
  turn.follow(run('chat', text));
}

function obey(turn: Turn, typed: string, command: { command: string; args: string }): void {
  const limit = COMMAND_CHARACTERS.get(command.command) ?? MAX_MESSAGE_CHARACTERS;
  if (typed.length > limit) refuseLength(turn, limit);
  else if (commandNamed(command)?.section === 'internal') sayUnknown(turn, command.command);
  else turn.follow(command);
}

/** Phone keyboards put a space after "!", which is forgiven before the name of a command. */
function commandIn(text: string): ReturnType<typeof parseCommand> {
  const closedUp = parseCommand(text.replace(/^([!/]) /, '$1'));
  return closedUp && commandNamed(closedUp) ? closedUp : parseCommand(text);
}

async function read(
  turn: Turn,
  { text: raw, pick, edited }: Extract<Content, { kind: 'text' }>,
  repliedTo?: RepliedTo,
): Promise<void> {
  const text = raw.trim();
  if (edited) return turn.reply.say(turn.t('edited'));
  if (!/[^\s\p{Default_Ignorable_Code_Point}\p{Cc}\ufffd]/u.test(text)) return turn.reply.say(turn.t('empty-message'));
  const command = commandIn(text);
  if (command) return obey(turn, text, command);

  const running = runningIn(turn);
  const choice = pick === undefined ? null : await choiceAt(turn, pick);
  if (choice?.fresh && !(await running?.expects(turn, text))) return turn.follow(choice.action);
  if (repliedTo)
    for (const { receiveReply } of FEATURES) if (await receiveReply?.(turn, text, repliedTo, running)) return;
  if (!running || running.endless) {
    const limit = text.includes('\n') || running?.takesLongText ? MAX_LONG_CHARACTERS : MAX_MESSAGE_CHARACTERS;
    if (text.length > limit) return refuseLength(turn, limit);
    for (const { receiveText } of FEATURES) if (await receiveText?.(turn, text)) return;
  }
  return answer(turn, text, running);
}

/** A transcript is only ever an answer: a model wrote it, and may have misheard a command into it. */
async function listen(turn: Turn, message: VoiceMessage): Promise<void> {
  const running = runningIn(turn);
  const text = await FEATURES.find(({ transcribe }) => transcribe)?.transcribe?.(turn, message, running);
  if (text) await answer(turn, text, running);
}

async function receive(turn: Turn, { file, caption = '' }: Extract<Content, { kind: 'file' }>): Promise<void> {
  if (caption) for (const { receiveCaptioned } of FEATURES) if (await receiveCaptioned?.(turn, file, caption)) return;
  for (const { receiveFile } of FEATURES) {
    if (!(await receiveFile?.(turn, file))) continue;
    const command = parseCommand(caption);
    if (command) obey(turn, caption, command);
    else if (caption.trim()) turn.reply.say(turn.t('caption-unused'));
    return;
  }
  turn.reply.say(turn.t('unsupported-other'));
}

/** Decides what she meant. What it comes to is said at once, or left in the turn's actions. */
export async function dispatch(
  turn: Turn,
  content: Exclude<Content, { kind: 'closed' | 'news' }>,
  repliedTo?: RepliedTo,
): Promise<void> {
  if (content.kind === 'press') return press(turn, content);
  turn.learner.lastPress = null;
  switch (content.kind) {
    case 'text':
      return read(turn, content, repliedTo);
    case 'voice':
      return listen(turn, content);
    case 'file':
      return receive(turn, content);
    case 'unsupported':
      return turn.reply.say(turn.t(`unsupported-${content.what}`));
    case 'opened':
      return turn.follow(run('start', BY_NUMBERS));
  }
}
