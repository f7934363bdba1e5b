import { compareTexts } from '../../content/corrections/edits.ts';
import { ERROR_TAGS, type ErrorTag, isSlip } from '../../content/corrections/error-tags.ts';
import { gapFrom } from '../../content/corrections/gap.ts';
import { judgeCorrection } from '../../content/corrections/judge.ts';
import { applyEdits, severityOf, type TextEdit } from '../../content/corrections/text-edit.ts';
import { italic, type Line } from '../../messages/reply.ts';
import { offerAppeal } from '../classroom/appeals.ts';
import type { Turn } from '../core/turn.ts';
import { saveGapCard } from '../review/cards.ts';
import { compose, listed, plainText } from '../wording/compose.ts';
import { diffLine } from './diff-line.ts';

export interface Correction {
  original: string;
  corrected: string;
  explanation: string | null;
  /** A slip of spelling rather than of language. */
  minor: boolean;
  /** What its proposer calls the main mistake. */
  tag?: ErrorTag | null;
}

export interface Corrected {
  lines: Line[];
  saved: boolean;
  /** Her text with the edits that she was shown. */
  text: string;
}

export const byGravity = (edits: TextEdit[]): TextEdit[] =>
  edits.toSorted((a, b) => ERROR_TAGS.indexOf(a.tag) - ERROR_TAGS.indexOf(b.tag));

/**
 * Words a correction and keeps it as a card. Only edits that are really there count: with none, there are no lines.
 * A rewrite is passed on as a suggestion, and makes no card.
 */
export async function correct(turn: Turn, correction: Correction): Promise<Corrected> {
  const { original, corrected, tag } = correction;
  const proposal = { original, corrected, tag, language: turn.study.language };
  const { verdict, edits } = judgeCorrection(proposal);
  if (verdict === 'natural')
    return { lines: [turn.t('correction-natural', { sentence: italic(corrected) })], saved: false, text: original };
  return keepEdits(turn, correction, edits, judgeCorrection({ ...proposal, level: turn.level }).edits);
}

/** Shows some of the edits. The gravest becomes the gap of a card, whose sentence has all the others made. */
export async function keepEdits(
  turn: Turn,
  { original, corrected, explanation, minor, tag: proposed }: Correction,
  edits: TextEdit[],
  shown: TextEdit[],
): Promise<Corrected> {
  const { language } = turn.study;
  const [main] = byGravity(edits);
  if (!main) return { lines: [], saved: false, text: original };
  const mended = applyEdits(original, edits);
  // The proposer's capitals and punctuation are welcome, as long as no other word comes with them.
  const whole = compareTexts(mended, corrected, language).edits.length === 0 ? corrected : mended;
  const text = shown.length === edits.length ? whole : applyEdits(original, shown);
  const diff = compose(minor || severityOf(shown) === 'minor' ? '🔸 ' : '✏️ ', diffLine(original, text, language));
  // Among several edits code names each by its letters, which cannot tell an irregular form from another word.
  const isGuess = main.tag === 'other' || main.tag === 'word-choice';
  const tag = isGuess && proposed && !isSlip(proposed) ? proposed : main.tag;
  const note = explanation?.trim() || plainText(turn.t(`explain-${tag}`));

  const others = edits.filter((edit) => edit !== main);
  const gap = gapFrom(compareTexts(applyEdits(original, others), whole, language), language);
  if (!gap) return { lines: [diff, [note]], saved: false, text };
  const { card } = await saveGapCard(turn, gap, original, note, tag);
  offerAppeal(turn, card);
  return { lines: [diff, listed([note, turn.t('correction-saved')], ' ')], saved: true, text };
}
