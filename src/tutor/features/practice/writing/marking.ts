import { applyEdits, type Range, textIn } from '../../../../language/corrections/edits.ts';
import { judgeCorrection } from '../../../../language/corrections/judge.ts';
import { sentenceRanges } from '../../../../language/sentences.ts';
import type { Assessment } from '../../../../language/tasks/practice.ts';
import { wordsIn } from '../../../../language/words.ts';
import { boundedScore } from '../../../../language/writing-score.ts';
import type { Turn } from '../../../core/turn.ts';
import { type Mistakes, mistakesIn } from '../../../memory/mistakes.ts';
import type { ProposedWord } from '../../../memory/word-links.ts';
import { checkOffline } from '../../../questions/corrections.ts';

const MAX_PROPOSED_WORDS = 6;
const MAX_WORD_CHARACTERS = 60;
const MAX_MEANING_CHARACTERS = 120;

/** The part of an assessment that has passed code's checks. */
export interface Marking {
  /** The sentences with mistakes, in the order of the text. */
  faulty: (Range & Mistakes)[];
  /** Spellings that a dictionary doubts. */
  guesses: { from: string; to: string }[];
  /** Nothing was found, by a judge that would have found it. */
  faultless: boolean;
  natural: string | null;
  feedback: string | null;
  rule: string | null;
  score: number | null;
  words: ProposedWord[];
}

/** `onTask`: whether to take it as an answer to what was asked. */
export function markByModel(turn: Turn, text: string, assessment: Assessment, onTask: boolean): Marking {
  const { language } = turn.study;
  const judged = sentenceRanges(text).flatMap((range, at) => {
    const proposed = assessment.corrections.find(({ sentence }) => sentence === at + 1);
    if (!proposed) return [];
    const checked = [{ text: proposed.corrected }];
    const proposal = { ...proposed, original: textIn(text, range), explanation: proposed.why, checked, language };
    const { verdict, edits } = judgeCorrection(proposal);
    return [{ range, verdict, to: proposed.corrected, mistakes: mistakesIn(turn, proposal, edits) }];
  });
  const faulty = judged.flatMap(({ range, mistakes }) => (mistakes ? [{ ...range, ...mistakes }] : []));
  const rewritten = judged.filter(({ verdict }) => verdict === 'natural');
  const misplaced = assessment.corrections.length - judged.length;
  const doubts = rewritten.length + misplaced;
  const faultless = faulty.length + doubts === 0;
  // If code has rejected all of the model's corrections, its feedback is about mistakes that she has not made.
  const isOverruled = faultless && assessment.corrections.length > 0;
  const faults = faulty.flatMap(({ edits }) => edits.map(({ tag }) => tag));
  const evidence = { words: wordsIn(text, language).length, faults, rewritten: doubts, offTask: !onTask };
  const rewrite = applyEdits(
    text,
    judged.map(({ range, to }) => ({ ...range, to })),
  );
  return {
    faulty,
    guesses: [],
    faultless,
    natural: assessment.natural?.trim() || (rewritten.length > 0 ? rewrite : null),
    feedback: isOverruled ? null : assessment.feedback.trim() || null,
    rule: faultless ? null : assessment.rule?.trim() || null,
    score: boundedScore(assessment.score, evidence),
    words: assessment.words
      .filter(({ word, meaning }) => word.length <= MAX_WORD_CHARACTERS && meaning.length <= MAX_MEANING_CHARACTERS)
      .slice(0, MAX_PROPOSED_WORDS)
      .map(({ word, form, meaning }) => ({ text: word.trim(), forms: [form], meaning: meaning.trim() })),
  };
}

/** The checker misses most mistakes, so it gives no score and calls nothing faultless. */
export function markOffline(turn: Turn, text: string): Marking {
  const { sure, guesses } = checkOffline(turn, text);
  const faulty = sentenceRanges(text).flatMap((range) => {
    const original = textIn(text, range);
    const edits = sure
      .filter(({ start, end }) => start >= range.start && end <= range.end)
      .map((edit) => ({ ...edit, start: edit.start - range.start, end: edit.end - range.start }));
    const proposal = { original, corrected: applyEdits(original, edits), explanation: null, checked: [] };
    const mistakes = mistakesIn(turn, proposal, edits);
    return mistakes ? [{ ...range, ...mistakes }] : [];
  });
  return { faulty, guesses, faultless: false, natural: null, feedback: null, rule: null, score: null, words: [] };
}
