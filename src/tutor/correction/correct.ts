import { compareTexts } from '../../content/corrections/edits.ts';
import { gapFrom } from '../../content/corrections/gap.ts';
import { wordsIn } from '../../content/text/words.ts';
import { italic, type Line } from '../../messages/reply.ts';
import { offerAppeal } from '../classroom/appeals.ts';
import type { Turn } from '../core/turn.ts';
import { saveGapCard } from '../review/cards.ts';
import { compose, listed } from '../wording/compose.ts';
import { diffLine } from './diff-line.ts';

export interface Correction {
  original: string;
  corrected: string;
  explanation: string | null;
  /** A slip of spelling rather than of language. */
  minor: boolean;
}

/** Beyond this share of changed words, a longer sentence has been rewritten rather than corrected. */
const REWRITE_SHARE = 0.65;
const REWRITE_MIN_WORDS = 5;

/**
 * Words a correction and keeps it as a card. Only edits that are really there count: with none, there are no lines.
 * A rewrite is passed on as a suggestion, and makes no card.
 */
export async function correct(turn: Turn, correction: Correction): Promise<{ lines: Line[]; saved: boolean }> {
  const { original, corrected, explanation, minor } = correction;
  const { language } = turn.study;
  const comparison = compareTexts(original, corrected, language);
  const gap = gapFrom(comparison, language);
  if (!gap) return { lines: [], saved: false };
  if (comparison.changed > REWRITE_SHARE && wordsIn(original, language).length >= REWRITE_MIN_WORDS) {
    return { lines: [turn.t('correction-natural', { sentence: italic(corrected) })], saved: false };
  }

  const { card } = await saveGapCard(turn, gap, original, explanation);
  offerAppeal(turn, card);
  const notes = [...(explanation ? [explanation] : []), turn.t('correction-saved')];
  return {
    lines: [compose(minor ? '🔸 ' : '✏️ ', diffLine(original, corrected, language)), listed(notes, ' ')],
    saved: true,
  };
}
