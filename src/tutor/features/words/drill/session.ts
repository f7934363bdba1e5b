import { z } from 'zod';
import { SCORES } from '../../../../content/exercises/grader.ts';
import { bold, italic } from '../../../../messages/reply.ts';
import { shuffled } from '../../../../support/random.ts';
import { type Action, actionSchema, move, run } from '../../../core/action.ts';
import { endActivity, pauseActivity } from '../../../core/activity.ts';
import { listenChoice } from '../../../core/media.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { findWordCard, saveWordCard } from '../../../memory/cards.ts';
import { defineQuestions, type Graded, judgedOnce } from '../../../questions/engine.ts';
import { type GradedWord, gradeNameOf, gradeWord } from '../../../questions/grading.ts';
import { verdictLine } from '../../../questions/verdict-lines.ts';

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

/** Her card for the word, if she has one, knows the answers that she has appealed. */
async function judgeWord(
  turn: Turn,
  { queue }: Drill,
  { word, meaning, accept }: DrillWord,
  text: string,
): Promise<GradedWord> {
  const { card } = await findWordCard(turn, { front: meaning, back: word });
  const others = queue.map((other) => ({ front: other.meaning, back: other.word, accept: other.accept }));
  return gradeWord(turn, { answer: word, accept: [...accept, ...(card?.accept ?? [])], prompt: meaning, others }, text);
}

const UNKNOWN: GradedWord = { recall: { verdict: 'wrong' }, tags: [] };

/** A word becomes a card with her first answer. Null is "I don't know". */
async function grade(
  turn: Turn,
  state: Drill,
  asked: Drill['queue'][number],
  text: string | null,
  { recall, tags } = UNKNOWN,
): Promise<Graded> {
  const { word, meaning, example, accept, missed } = asked;
  const wrong = recall.verdict === 'wrong';
  const conclude = (): void => {
    turn.reply.say(verdictLine(turn, recall, text, bold(word)));
    const again = wrong && !missed ? [{ ...asked, missed: true }] : [];
    goOn(turn, {
      ...state,
      known: state.known + Number(!wrong && !missed),
      queue: [...state.queue.slice(1), ...again],
    });
  };
  const { card } = await saveWordCard(turn, word, meaning, { accept, note: example || null });
  const disputable = wrong && text !== null && !turn.spoken && { card, answer: text };
  if (missed) return { disputable, conclude };
  return {
    disputable,
    review: { card, grade: gradeNameOf(recall), source: 'practice' },
    result: {
      kind: 'drill',
      prompt: meaning,
      answer: text ?? '',
      corrected: recall.verdict === 'right' ? null : word,
      tags,
      score: SCORES[recall.verdict],
      words: [{ text: word, wrong }],
    },
    conclude,
  };
}

export const drill = defineQuestions<Drill>({
  name: 'word-drill',
  state: drillSchema,
  resumable: true,
  question(turn, state) {
    const [asked] = state.queue;
    if (!asked) return null;
    const judge = judgedOnce((text) => judgeWord(turn, state, asked, text));
    return {
      ask: () => show(turn, state),
      fits: async (text) => (await judge(text)).recall.verdict !== 'wrong',
      choiceFor: !state.asking && (() => 'start'),
      grade: async (text) => grade(turn, state, asked, text, await judge(text)),
      choose: () => (state.asking ? grade(turn, state, asked, null) : begin(turn, state)),
      giveUp: () => grade(turn, state, asked, null),
    };
  },
  skip: goOn,
});

export function startDrill(turn: Turn, topic: string, words: DrillWord[], more: Action): void {
  if (!drill.current(turn)) pauseActivity(turn);
  const queue = words.map((word) => ({ ...word, missed: false }));
  goOn(turn, { topic, more, total: words.length, known: 0, asking: false, queue });
}
