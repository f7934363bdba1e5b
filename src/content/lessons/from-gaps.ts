import { inCaseOf } from '../../language/words.ts';
import { type Random, shuffled } from '../../support/random.ts';
import type { Exercise } from '../exercises/schema.ts';
import { answerOf, type Gap, gapped } from './gaps/gap.ts';
import { openingOf, type Target } from './gaps/vocabulary.ts';

const WRONG_OPTIONS = 3;
const MAX_PAIRS = 6;
const MIN_SENTENCE_PAIRS = 3;

function optionsOf(gap: Gap, wrong: string[], random: Random): string[] {
  const answer = answerOf(gap);
  const options = new Set([answer, ...wrong.map((option) => inCaseOf(answer, option))]);
  return shuffled([...options].slice(0, WRONG_OPTIONS + 1), random);
}

/** The lesson's other words, those that end alike first: they are likeliest to be of the same class and form. */
function otherWords(gap: Gap, vocabulary: Gap[]): string[] {
  const answer = answerOf(gap);
  const likeness = (word: string): number => [1, 2, 3].filter((size) => word.endsWith(answer.slice(-size))).length;
  const others = vocabulary.filter(
    (other) => other.point !== gap.point && other.sentence !== gap.sentence && (!gap.hint || other.hint !== gap.hint),
  );
  const words = new Map(others.map((other) => [other.point, answerOf(other)]));
  return [...words.values()].sort((a, b) => likeness(b) - likeness(a));
}

export function choiceOf(gap: Gap, vocabulary: Gap[], random: Random): Exercise[] {
  const options = optionsOf(gap, gap.focus === 'vocabulary' ? otherWords(gap, vocabulary) : gap.wrong, random);
  return options.length > 1
    ? [{ type: 'choice', question: gapped(gap, gap.hint), options, answer: answerOf(gap) }]
    : [];
}

export function blankOf(gap: Gap, random: Random): Exercise {
  const answer = answerOf(gap);
  // The opening letters are shown, because with the gloss alone any synonym would be right.
  const hint =
    gap.focus === 'vocabulary'
      ? [openingOf(answer), gap.hint].filter(Boolean).join(', ')
      : (gap.hint ?? optionsOf(gap, gap.wrong, random).join(' / '));
  return { type: 'blank', sentence: gapped(gap, hint), answer, accept: [] };
}

/** Words with their glosses or, where there are none, with the sentences that they were taken out of. */
export function matchingOf(glossed: Target[], gaps: Gap[], language: string): Exercise[] {
  const unique = glossed.filter((word, at) =>
    glossed.slice(0, at).every((other) => other.gloss !== word.gloss && other.text !== word.text),
  );
  if (unique.length > 1) {
    const pairs = unique.slice(0, MAX_PAIRS).map(({ text, gloss = text }) => ({ left: gloss, right: text }));
    return [{ type: 'matching', pairs }];
  }
  const pairs = gaps.map((gap) => ({ left: { [language]: gapped(gap) }, right: answerOf(gap) }));
  return pairs.length >= MIN_SENTENCE_PAIRS ? [{ type: 'matching', pairs }] : [];
}
