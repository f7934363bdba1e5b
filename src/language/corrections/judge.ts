import type { Level } from '../levels.ts';
import { caselessWords } from '../words.ts';
import { type Change, changesBetween, isMove, spliceOf } from './align.ts';
import { lookRelated, tagOf } from './classify.ts';
import { applyEdits, severityOf, type TextEdit } from './edits.ts';
import { ERROR_TAGS, type ErrorTag, isSlip } from './error-tags.ts';
import { withoutHarmless } from './harmless.ts';
import { isRewrite } from './meaning.ts';

export interface Proposal {
  original: string;
  corrected: string;
  language: string;
  /** Without one, every edit is shown. */
  level?: Level | null | undefined;
  /** What the proposer calls the main mistake. It counts where the letters alone do not tell. */
  tag?: ErrorTag | null | undefined;
}

export interface Judgement {
  /** `natural` is a rewrite: at most a suggestion, and never a mistake or a card. */
  verdict: 'none' | 'natural' | 'minor' | 'error';
  /** What to show: her text with `edits` applied, or the rewrite. */
  text: string;
  edits: TextEdit[];
  /** How many more edits there are than a beginner is shown. */
  withheld: number;
}

const EDITS_SHOWN: Partial<Record<Level, number>> = { A1: 2, A2: 2 };
const GUESSES: ErrorTag[] = ['other', 'word-choice', 'spelling', 'verb-form'];

/** Decides how much of a proposed correction is a mistake of hers. */
export function judgeCorrection({ original, corrected, language, level, tag }: Proposal): Judgement {
  const changes = changesBetween(original, corrected, language).flatMap((change) =>
    withoutHarmless(change, original, corrected, language),
  );
  if (changes.length === 0 || !/[\p{L}\p{N}]/u.test(corrected))
    return { verdict: 'none', text: original, edits: [], withheld: 0 };
  if (isRewrite(changes, original, corrected, language))
    return { verdict: 'natural', text: corrected, edits: [], withheld: 0 };

  const edits = changes.map((change): TextEdit => {
    const { start, end, to } = spliceOf(change, original, corrected, language);
    const kind = kindOf(change, language, changes.length === 1 ? tag : null);
    return { start, end, from: original.slice(start, end), to, tag: kind };
  });
  const mostSevere = edits
    .toSorted((a, b) => ERROR_TAGS.indexOf(a.tag) - ERROR_TAGS.indexOf(b.tag))
    .slice(0, level ? EDITS_SHOWN[level] : undefined);
  const shown = edits.filter((edit) => mostSevere.includes(edit));
  return {
    verdict: severityOf(shown),
    text: applyEdits(original, shown),
    edits: shown,
    withheld: edits.length - shown.length,
  };
}

function kindOf(change: Change, language: string, proposed: ErrorTag | null | undefined): ErrorTag {
  if (isMove(change, language)) return 'word-order';
  const [removed, added] = [caselessWords(change.removed, language), caselessWords(change.added, language)];
  const seen = tagOf(removed, added, language);
  if (!proposed || !GUESSES.includes(seen)) return seen;
  return isSlip(proposed) && !lookRelated(removed.join(' '), added.join(' '), language) ? seen : proposed;
}
