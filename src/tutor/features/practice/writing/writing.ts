import { z } from 'zod';
import { textIn } from '../../../../language/corrections/edits.ts';
import { sentenceRanges } from '../../../../language/sentences.ts';
import { assessTask } from '../../../../language/tasks/practice.ts';
import { bold, italic } from '../../../../messages/reply.ts';
import { type Choice, move, run } from '../../../core/action.ts';
import { pauseActivity } from '../../../core/activity.ts';
import { inRows } from '../../../core/draft.ts';
import { mentionFailure } from '../../../core/guided.ts';
import { listenChoice } from '../../../core/media.ts';
import { isFiller } from '../../../core/small-talk.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { type NewResult, recordAnswer } from '../../../memory/answer-log.ts';
import { dropRepeat, type Writing, writingSchema } from '../../../memory/repeats.ts';
import { defineQuestions, type Graded, type Grading, settle } from '../../../questions/engine.ts';
import { audienceOf } from '../material.ts';
import { counterOf, finishRound, type Round, roundSchema, sayAverage, withScore } from '../round.ts';
import { withFeedback } from './feedback.ts';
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
function passedOver({ round, queue: [present] }: State): NewResult | null {
  if (!present || present.kind === 'rewrite' || !round.more) return null;
  return {
    kind: present.kind,
    prompt: present.text,
    answer: '',
    tags: [],
    score: null,
    words: [],
    assignment: present,
  };
}

function graded(turn: Turn, state: State, task: Writing | undefined, text: string, marking: Marking): Promise<Graded> {
  return withFeedback(turn, task ?? { kind: 'rewrite', text }, text, marking, () =>
    advance(turn, state, marking.score),
  );
}

async function mark(turn: Turn, state: State, text: string): Promise<Grading> {
  const [present] = state.queue;
  if (turn.guided) return graded(turn, state, present, text, markOffline(turn, text));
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
  // A text that is off the task counts against her only for a question: a writing prompt is just a suggestion.
  const isQuestion = present?.kind === 'question';
  turn.reply.say(isQuestion && !on_task && turn.t('practice-off-task'));
  const marking = markByModel(turn, text, outcome.answer, on_task || !isQuestion);
  return graded(turn, state, on_task || isQuestion ? present : undefined, text, marking);
}

async function take(turn: Turn, state: State, name: string): Promise<Grading> {
  const { queue, kept } = state;
  const [present] = queue;
  if (kept) {
    turn.spoken = kept.spoken;
    return name === 'retry'
      ? mark(turn, state, kept.text)
      : graded(turn, state, present, kept.text, markOffline(turn, kept.text));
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
  return {
    result: passedOver(state),
    conclude() {
      if (name === 'idea')
        return queue.length > 1 ? enter(turn, { ...state, queue: queue.slice(1) }) : turn.follow(run('write'));
      turn.reply.say(name === 'skip' && turn.t('practice-skipped'));
      return advance(turn, state, null);
    },
  };
}

export const writing = defineQuestions<State>({
  name: 'writing',
  state: stateSchema,
  resumable: true,
  takesLongText: true,
  question(turn, state) {
    const { queue, round, kept } = state;
    const [present] = queue;
    const takeOrAsk = (name: string | false) => (): Grading | Promise<Grading> =>
      name ? take(turn, state, name) : show(turn, state);
    return {
      ask: () => show(turn, state),
      fits: () => false,
      isFreeText: true,
      answersNothing: (text) => isFiller(turn, text) || !/\p{L}/u.test(text),
      grade: (text) => mark(turn, state, text),
      choose: (name) => take(turn, state, name),
      giveUp: !kept && !turn.spoken && takeOrAsk(present?.kind === 'question' ? 'skip' : round.more !== null && 'idea'),
      explain: !kept && takeOrAsk(!!present && 'translation' in present && !!present.translation && 'translate'),
    };
  },
  async stop(turn, state) {
    if (state.queue[0]?.kind === 'question') await recordAnswer(turn, { result: passedOver(state) });
    sayAverage(turn, state.round);
  },
});

/** Asks for the first of the queue, or marks `text` if she has written it already. */
export async function startWriting(turn: Turn, round: Round, queue: Writing[], text?: string): Promise<void> {
  // A prompt that she has not answered is not worth going back to, and must not push a paused lesson out.
  if (writing.current(turn)?.kept !== null) pauseActivity(turn);
  const state = { round, queue, kept: null };
  return text === undefined ? enter(turn, state) : settle(turn, await mark(turn, state, text));
}
