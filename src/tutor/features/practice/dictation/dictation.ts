import { z } from 'zod';
import { applyEdits } from '../../../../language/corrections/edits.ts';
import { type Marked, markDictation, wordByWord } from '../../../../language/dictation.ts';
import { isUnspaced } from '../../../../language/words.ts';
import { bold, italic, type Line, strike } from '../../../../messages/reply.ts';
import type { Card } from '../../../../store/generated/client.ts';
import { move, run } from '../../../core/action.ts';
import { endActivity, pauseActivity } from '../../../core/activity.ts';
import type { Command } from '../../../core/command.ts';
import { attachSpeech } from '../../../core/media.ts';
import { isFiller } from '../../../core/small-talk.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { compose, listed, plainText } from '../../../core/wording/compose.ts';
import { saveMistake } from '../../../memory/mistakes.ts';
import { type Dictation, dictationSchema, dropRepeat, PASS_SCORE } from '../../../memory/repeats.ts';
import { type LinkedWord, linkWords } from '../../../memory/word-links.ts';
import { defineQuestions, type Graded } from '../../../questions/engine.ts';
import { counterOf, finishRound, newRound, type Round, roundSchema, sayAverage, withScore } from '../round.ts';
import { saySaved, scoreLine } from '../writing/feedback.ts';
import { sentencesToDictate } from './sentences.ts';

/** Below this so little is alike that the differences would only hide the sentence, and no one word is to blame. */
const LEAST_COMPARED_SCORE = 20;

const stateSchema = z.object({ round: roundSchema, present: dictationSchema, rest: z.array(dictationSchema) });
type State = z.infer<typeof stateSchema>;

/** The sentence, with each word that she missed in bold, after what she had there. */
function differences(sentence: string, { words }: Marked): Line {
  const space = isUnspaced(sentence) ? '' : ' ';
  const line: Line = [];
  let at = 0;
  for (const { expected, typed, slip } of words) {
    if (slip === 'none') {
      line.push(sentence.slice(at, expected?.end));
    } else if (expected) {
      line.push(sentence.slice(at, expected.start), ...(typed ? [strike(typed), space] : []), bold(expected.text));
    } else if (typed) {
      line.push(...(at > 0 ? [space, strike(typed)] : [strike(typed), space]));
    }
    at = expected?.end ?? at;
  }
  return [...line, sentence.slice(at)].filter((span) => span !== '');
}

/** The first word that she misspelt. One that she did not catch at all could not be found from its gap. */
async function saveMisspelt(
  turn: Turn,
  { text: sentence, translation }: Dictation,
  typed: string,
  marked: Marked,
  words: LinkedWord[],
): Promise<Card[]> {
  const { expected, typed: mistake, slip } = marked.words.find(({ slip }) => slip !== null && slip !== 'none') ?? {};
  if (!expected || !mistake || marked.words.length === 1 || marked.score < PASS_SCORE) return [];
  const tag = slip === 'accent' || slip === 'article' ? slip : 'spelling';
  const { start } = expected;
  const edit = { start, end: start + mistake.length, from: mistake, to: expected.text, tag } as const;
  const original = applyEdits(sentence, [{ ...expected, to: mistake }]);
  const checked = [{ text: sentence, meaning: translation ?? undefined }];
  const proposal = { original, corrected: sentence, explanation: null, checked };
  const note = plainText(turn.t(`explain-${tag}`));
  const card = await saveMistake(turn, { proposal, edits: [edit], note, tags: [tag] }, words, typed);
  return card ? [card] : [];
}

function sayNoAudio(turn: Turn): void {
  turn.reply.say(turn.t('practice-no-audio', { language: turn.languageName(turn.study.language) }));
  turn.reply.offer([turn.choice('button-questions', run('questions')), turn.choice('button-write', run('write'))]);
}

function ask(turn: Turn, { round }: State): void {
  turn.reply.say(compose(counterOf(round), turn.t('practice-dictation-ask')));
  turn.reply.offer(
    [turn.choice('button-hear-again', move('again')), turn.choice('button-word-by-word', move('slowly'))],
    [
      round.more
        ? turn.choice('button-show-answer', move('reveal'))
        : turn.choice('button-drop-exercise', move('drop')),
      turn.choice('button-end', run('stop')),
    ],
  );
}

async function play(turn: Turn, state: State, slowly = false): Promise<void> {
  const { text } = state.present;
  if (await attachSpeech(turn, slowly ? wordByWord(text, turn.study.language) : text)) return ask(turn, state);
  endActivity(turn);
  sayNoAudio(turn);
}

async function advance(turn: Turn, state: State, score: number | null): Promise<void> {
  const round = withScore(state.round, score);
  const [present, ...rest] = state.rest;
  if (!present) return finishRound(turn, round);
  dictation.enter(turn, { round, present, rest });
  return play(turn, { round, present, rest });
}

async function mark(turn: Turn, state: State, typed: string): Promise<Graded> {
  const { present } = state;
  const { text, translation } = present;
  const marked = markDictation(typed, text, turn.study.language, turn.spoken);
  const { score, tags } = marked;
  const missed = marked.words.flatMap(({ expected, slip }) =>
    expected && slip !== 'none' ? [{ ...expected, to: '' }] : [],
  );
  const words = await linkWords(turn, applyEdits(text, score < LEAST_COMPARED_SCORE ? [] : missed), text);
  const itIs = turn.t('verdict-it-is', { answer: bold(text) });
  return {
    result: {
      kind: 'dictation',
      prompt: text,
      answer: typed,
      corrected: text,
      tags,
      score,
      words,
      assignment: present,
    },
    async conclude(recorded) {
      const headline =
        score === 100 ? listed([scoreLine(turn, score), turn.t('practice-faultless')], ' · ') : scoreLine(turn, score);
      const sentence = score < LEAST_COMPARED_SCORE ? itIs : differences(text, marked);
      turn.reply.say(typed !== '' && headline, sentence, translation && italic(translation));
      saySaved(turn, await saveMisspelt(turn, present, typed, marked, words), recorded);
      return advance(turn, state, score);
    },
  };
}

export const dictation = defineQuestions<State>({
  name: 'dictation',
  state: stateSchema,
  resumable: true,
  question: (turn, state) => ({
    ask: (recap) => (recap ? play(turn, state) : ask(turn, state)),
    fits: (text) => markDictation(text, state.present.text, turn.study.language).score >= PASS_SCORE,
    answersNothing: (text) => isFiller(turn, text) || !/\p{L}/u.test(text),
    grade: (text) => mark(turn, state, text),
    async choose(name) {
      if (name === 'reveal') return mark(turn, state, '');
      if (name !== 'drop') return play(turn, state, name === 'slowly');
      await dropRepeat(turn, state.present);
      turn.reply.say(turn.t('practice-dropped'));
      return advance(turn, state, null);
    },
    giveUp: () => mark(turn, state, ''),
    explain: () => play(turn, state, true),
  }),
  stop: (turn, { round }) => sayAverage(turn, round),
});

/** False where no audio can be made: she is then left in what she was doing. */
export async function startDictation(
  turn: Turn,
  round: Round,
  present: Dictation,
  rest: Dictation[] = [],
): Promise<boolean> {
  if (!(await attachSpeech(turn, present.text))) return false;
  if (!dictation.current(turn)) pauseActivity(turn);
  dictation.enter(turn, { round, present, rest });
  ask(turn, { round, present, rest });
  return true;
}

export const dictationCommand: Command = {
  name: 'dictation',
  section: 'practice',
  async run(turn) {
    const [first, ...rest] = await sentencesToDictate(turn);
    if (!first) {
      turn.reply.say(turn.t('practice-no-sentences'));
      turn.reply.offer([turn.choice('button-write', run('write')), nextChoice(turn)]);
    } else if (!(await startDictation(turn, newRound(rest.length + 1, run('dictation')), first, rest)))
      sayNoAudio(turn);
  },
};
