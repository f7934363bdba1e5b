import { z } from 'zod';
import { SCORES } from '../../../../content/exercises/grader.ts';
import { matchAnswer } from '../../../../language/answers/match.ts';
import { gradeRecall, type Recall } from '../../../../language/answers/recall.ts';
import type { ErrorTag } from '../../../../language/corrections/error-tags.ts';
import { bold, italic, type Line } from '../../../../messages/reply.ts';
import { shuffled } from '../../../../support/random.ts';
import { type Action, actionSchema, move, run } from '../../../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../../../core/activity.ts';
import { listenChoice } from '../../../core/media.ts';
import { isFiller, means, takeAside } from '../../../core/small-talk.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { saveWordCard } from '../../../memory/cards.ts';
import { gradeCard } from '../../../memory/fsrs.ts';
import { recordResult } from '../../../memory/results.ts';
import { diffLine } from '../../../questions/verdict-lines.ts';
import { nextChoice } from '../parts.ts';

const wordSchema = z.object({
  word: z.string(),
  meaning: z.string(),
  example: z.string(),
  accept: z.array(z.string()),
});
export type DrillWord = z.infer<typeof wordSchema>;

const drillSchema = z.object({
  topic: z.string(),
  /** Gives more words on the same topic. */
  more: actionSchema,
  total: z.number(),
  known: z.number(),
  /** She has read the words, and is being asked for them. */
  asking: z.boolean(),
  /** A word that she missed comes once more at the end, for practice alone. */
  queue: z.array(wordSchema.extend({ missed: z.boolean() })),
});
type Drill = z.infer<typeof drillSchema>;

const GRADE_NAMES = { right: 'good', close: 'hard', wrong: 'again' } as const;

function show(turn: Turn, { topic, total, asking, queue }: Drill): void {
  const [asked] = queue;
  if (asking && asked) {
    const number = total - queue.filter(({ missed }) => !missed).length + 1;
    const counter = asked.missed ? '🔁 ' : `(${number}/${total}) `;
    turn.reply.say(compose(counter, turn.t('ask-flashcard', { cue: bold(asked.meaning) })));
    turn.reply.offer([turn.choice('button-dont-know', move('pass')), turn.choice('button-end', run('stop'))]);
    return;
  }
  turn.reply.say(
    turn.t('drill-title', { count: total, topic: bold(topic) }),
    ...queue.flatMap(({ word, meaning, example }) => [
      compose(bold(word), ' – ', meaning),
      example && compose('   ', italic(example)),
    ]),
  );
  turn.reply.offer([
    turn.choice('button-drill-start', move('start')),
    listenChoice(turn, queue.map(({ word }) => word).join(', ')),
  ]);
}

function goOn(turn: Turn, state: Drill): void {
  if (state.queue.length > 0) {
    drill.enter(turn, state);
    show(turn, state);
    return;
  }
  endActivity(turn);
  turn.reply.say(turn.t('drill-done', { known: state.known, total: state.total }));
  turn.reply.offer([nextChoice(turn), turn.choice('button-drill-more', state.more)]);
}

const begin = (turn: Turn, state: Drill): void =>
  goOn(turn, { ...state, asking: true, queue: shuffled(state.queue, turn.random) });

function judge(
  { study: { language }, spoken }: Turn,
  { word, accept }: DrillWord,
  text: string,
): { recall: Recall; tags: ErrorTag[] } {
  const expected = { answer: word, accept };
  const recall = gradeRecall(text, expected, { language, form: false });
  const slip = matchAnswer(text, expected, language)?.slip;
  if (recall.verdict === 'right') return { recall, tags: [] };
  // A new word that she has not retained is no habit for `/mistakes` to work on.
  if (recall.verdict === 'wrong') return { recall, tags: slip === 'article' ? ['article'] : [] };
  if (!slip) return { recall, tags: ['article'] };
  return spoken
    ? { recall: { verdict: 'right' }, tags: [] }
    : { recall, tags: [slip === 'accent' ? 'accent' : 'spelling'] };
}

function verdictLine(turn: Turn, recall: Recall, word: string, text: string | null): Line {
  if (text === null) return turn.t('verdict-it-is', { answer: bold(word) });
  if (recall.verdict === 'close')
    return turn.t('verdict-close', { diff: diffLine(text, recall.mended, turn.study.language) });
  return recall.verdict === 'right' ? turn.t('verdict-right') : turn.t('verdict-wrong', { answer: bold(word) });
}

/** A word becomes a card with her first answer. Null is "I don't know". */
async function settle(turn: Turn, state: Drill, text: string | null): Promise<void> {
  const [asked, ...rest] = state.queue;
  if (!asked) return goOn(turn, state);
  const { word, meaning, example, accept, missed } = asked;
  const { recall, tags } =
    text === null ? { recall: { verdict: 'wrong' } as const, tags: [] } : judge(turn, asked, text);
  turn.reply.say(verdictLine(turn, recall, word, text));
  if (missed) return goOn(turn, { ...state, queue: rest });

  const wrong = recall.verdict === 'wrong';
  const { card } = await saveWordCard(turn, word, meaning, { accept, note: example || null });
  await gradeCard(turn, card, GRADE_NAMES[recall.verdict], 'practice');
  await recordResult(turn, {
    kind: 'drill',
    prompt: meaning,
    answer: text ?? '',
    corrected: recall.verdict === 'right' ? null : word,
    tags,
    score: SCORES[recall.verdict],
    words: [{ text: word, wrong }],
  });
  goOn(turn, {
    ...state,
    known: state.known + Number(!wrong),
    queue: wrong ? [...rest, { ...asked, missed: true }] : rest,
  });
}

const isRight = (turn: Turn, { asking, queue: [asked] }: Drill, text: string): boolean =>
  asking && asked !== undefined && judge(turn, asked, text).recall.verdict !== 'wrong';

export const drill = defineActivity<Drill>({
  name: 'word-drill',
  state: drillSchema,
  resumable: true,
  show,
  expects: isRight,
  move: (turn, state) => (state.asking ? settle(turn, state, null) : begin(turn, state)),
  hear(turn, state, text) {
    if (isRight(turn, state, text)) return settle(turn, state, text);
    if (takeAside(turn, text, { asked: true })) return;
    if (!state.asking) return begin(turn, state);
    if (means(turn, text, 'dont-know')) return settle(turn, state, null);
    return isFiller(turn, text) ? show(turn, state) : settle(turn, state, text);
  },
});

export function startDrill(turn: Turn, topic: string, words: DrillWord[], more: Action): void {
  if (!drill.current(turn)) pauseActivity(turn);
  const queue = words.map((word) => ({ ...word, missed: false }));
  goOn(turn, { topic, more, total: words.length, known: 0, asking: false, queue });
}
