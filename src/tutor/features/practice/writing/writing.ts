import { z } from 'zod';
import { sentenceRanges } from '../../../../content/practice/sentences.ts';
import { assessTask } from '../../../../content/practice/tasks.ts';
import { textIn } from '../../../../language/corrections/edits.ts';
import { bold, italic } from '../../../../messages/reply.ts';
import { type Choice, move, run } from '../../../core/action.ts';
import { defineActivity, pauseActivity } from '../../../core/activity.ts';
import { inRows } from '../../../core/draft.ts';
import { mentionFailure } from '../../../core/guided.ts';
import { listenChoice } from '../../../core/media.ts';
import { isFiller, isPuzzled, means, takeAside } from '../../../core/small-talk.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { dropRepeat, type Writing, writingSchema } from '../../../memory/repeats.ts';
import { recordResult } from '../../../memory/results.ts';
import { audienceOf } from '../audience.ts';
import { counterOf, finishRound, type Round, roundSchema, sayAverage, withScore } from '../round.ts';
import { giveFeedback } from './feedback.ts';
import { type Marking, markByModel, markOffline } from './marking.ts';

const stateSchema = z.object({
  round: roundSchema,
  /** The present one first; those beyond the round's total are spares. With none, she writes whatever she likes. */
  queue: z.array(writingSchema),
  /** What she wrote while the model was failing. */
  kept: z.object({ text: z.string(), spoken: z.boolean() }).nullable(),
});
type State = z.infer<typeof stateSchema>;

function movesFor(turn: Turn, { round, queue: [present], kept }: State): Choice[] {
  if (kept) return [turn.choice('button-retry', move('retry')), turn.choice('button-check-offline', move('offline'))];
  if (!round.more) return [turn.choice('button-drop-exercise', move('drop'))];
  if (!present) return [turn.choice('button-an-idea', move('idea'))];
  return present.kind === 'question'
    ? [turn.choice('button-skip-exercise', move('skip'))]
    : [turn.choice('button-another-idea', move('idea')), turn.choice('button-own-topic', move('free'))];
}

function offerMoves(turn: Turn, state: State): void {
  const [present] = state.queue;
  const isTranslated = !state.kept && present && 'translation' in present && present.translation;
  const aids = isTranslated
    ? [turn.choice('button-translate', move('translate')), listenChoice(turn, present.text)]
    : [];
  turn.reply.offer(aids, ...inRows([...movesFor(turn, state), turn.choice('button-end', run('stop'))]));
}

function show(turn: Turn, state: State): void {
  const [present] = state.queue;
  if (state.kept) turn.reply.say(turn.t('practice-kept'));
  else if (present?.kind === 'question') turn.reply.say(compose(counterOf(state.round), bold(present.text)));
  else if (present?.kind === 'rewrite') turn.reply.say(turn.t('practice-rewrite'), italic(present.text));
  else {
    const language = turn.languageName(turn.study.language);
    turn.reply.say(
      turn.t(present ? 'practice-write-about' : 'practice-write-freely', { language }),
      present && bold(present.text),
    );
  }
  offerMoves(turn, state);
}

function enter(turn: Turn, state: State): void {
  writing.enter(turn, state);
  show(turn, state);
}

async function advance(turn: Turn, state: State, score: number | null): Promise<void> {
  const [round, queue] = [withScore(state.round, score), state.queue.slice(1)];
  if (queue.length > 0 && round.scores.length < round.total) enter(turn, { round, queue, kept: null });
  else await finishRound(turn, round);
}

/** A prompt that she passes over is stored too, so that she is not asked it again. */
async function passOver(turn: Turn, { round, queue: [present] }: State): Promise<void> {
  if (!present || present.kind === 'rewrite' || !round.more) return;
  const { kind, text: prompt } = present;
  await recordResult(turn, { kind, prompt, answer: '', tags: [], score: null, words: [], assignment: present });
}

async function settle(
  turn: Turn,
  state: State,
  task: Writing | undefined,
  text: string,
  marking: Marking,
): Promise<void> {
  await giveFeedback(turn, task ?? { kind: 'rewrite', text }, text, marking);
  await advance(turn, state, marking.score);
}

async function mark(turn: Turn, state: State, text: string): Promise<void> {
  const [present] = state.queue;
  if (turn.guided) return settle(turn, state, present, text, markOffline(turn, text));
  const audience = { ...audienceOf(turn), ...(present?.kind === 'question' && { level: present.level }) };
  const sentences = sentenceRanges(text).map((range) => textIn(text, range));
  const task = present?.kind === 'rewrite' ? `Write this again without mistakes: ${present.text}` : present?.text;
  const outcome = turn.ask(assessTask(audience, task ?? null, sentences, turn.spoken));
  if (!outcome.ok) {
    mentionFailure(turn, outcome.failure);
    return enter(turn, { ...state, kept: { text, spoken: turn.spoken } });
  }
  const { in_target_language, on_task } = outcome.answer;
  if (!in_target_language) {
    turn.reply.say(turn.t('practice-other-language', { language: turn.languageName(turn.study.language) }));
    return enter(turn, { ...state, kept: null });
  }
  // A question wants its answer, but a writing prompt is only an idea.
  const isQuestion = present?.kind === 'question';
  turn.reply.say(isQuestion && !on_task && turn.t('practice-off-task'));
  const marking = markByModel(turn, text, outcome.answer, on_task || !isQuestion);
  return settle(turn, state, on_task || isQuestion ? present : undefined, text, marking);
}

async function take(turn: Turn, state: State, name: string): Promise<void> {
  const { queue, kept } = state;
  const [present] = queue;
  if (kept) {
    turn.spoken = kept.spoken;
    return name === 'retry'
      ? mark(turn, state, kept.text)
      : settle(turn, state, present, kept.text, markOffline(turn, kept.text));
  }
  if (name === 'translate') {
    turn.reply.say(present && 'translation' in present && compose('🌐 ', italic(present.translation ?? present.text)));
    return offerMoves(turn, state);
  }
  if (name === 'free') return enter(turn, { ...state, queue: [] });
  if (name === 'drop' && present) {
    await dropRepeat(turn, present);
    turn.reply.say(turn.t('practice-dropped'));
  }
  await passOver(turn, state);
  if (name === 'idea')
    return queue.length > 1 ? enter(turn, { ...state, queue: queue.slice(1) }) : turn.follow(run('write'));
  turn.reply.say(name === 'skip' && turn.t('practice-skipped'));
  return advance(turn, state, null);
}

export const writing = defineActivity<State>({
  name: 'writing',
  state: stateSchema,
  resumable: true,
  takesLongText: true,
  show,
  move: take,
  async hear(turn, state, text) {
    const {
      queue: [present],
      round,
      kept,
    } = state;
    if (!kept && isPuzzled(turn, text))
      return present && 'translation' in present && present.translation
        ? take(turn, state, 'translate')
        : show(turn, state);
    if (!kept && !turn.spoken && means(turn, text, 'dont-know')) {
      if (present?.kind === 'question') return take(turn, state, 'skip');
      return round.more ? take(turn, state, 'idea') : show(turn, state);
    }
    if (takeAside(turn, text, { asked: true })) return;
    if (!/\p{L}/u.test(text) || isFiller(turn, text)) return show(turn, state);
    return mark(turn, state, text);
  },
  async stop(turn, state) {
    if (state.queue[0]?.kind === 'question') await passOver(turn, state);
    sayAverage(turn, state.round);
  },
});

/** Asks for the first of the queue, or marks `text` if she has written it already. */
export async function startWriting(turn: Turn, round: Round, queue: Writing[], text?: string): Promise<void> {
  // A prompt that she has not answered is not worth going back to, and must not push a paused lesson out.
  if (writing.current(turn)?.kept !== null) pauseActivity(turn);
  const state = { round, queue, kept: null };
  return text === undefined ? enter(turn, state) : mark(turn, state, text);
}
