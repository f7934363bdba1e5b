import { type ErrorTag, isSlip } from '../../language/corrections/error-tags.ts';
import { judgeCorrection } from '../../language/corrections/judge.ts';
import { applyEdits, severityOf, type TextEdit } from '../../language/corrections/text-edit.ts';
import { italic, type Line } from '../../messages/reply.ts';
import { offerAppeal } from '../classroom/appeals.ts';
import type { Turn } from '../core/turn.ts';
import { linkWords } from '../practice/linking.ts';
import { type LinkedWord, recordResult } from '../practice/results.ts';
import { compose, listed } from '../wording/compose.ts';
import { diffLine } from './diff-line.ts';
import { inTextOrder, mistakesIn, type Proposal, saveMistake } from './mistakes.ts';

export interface Correction extends Proposal {
  /** A slip of spelling rather than of language. */
  minor: boolean;
}

/** What a correction adds to the result of the line or exercise that it was made in. */
export interface Findings {
  corrected: string;
  rule: string;
  tags: ErrorTag[];
  words: LinkedWord[];
}

export interface Corrected {
  lines: Line[];
  saved: boolean;
  /** Her text with the edits that she was shown. */
  text: string;
  findings?: Findings;
}

export const unchanged = (text: string, lines: Line[] = []): Corrected => ({ lines, saved: false, text });

/** Corrects a line of a conversation, and stores the result. */
export async function correct(turn: Turn, correction: Correction): Promise<Corrected> {
  return recordTalk(turn, correction.original, await showCorrection(turn, correction));
}

/** It has no score, since only the lines with a mistake come here. */
export async function recordTalk(turn: Turn, answer: string, corrected: Corrected): Promise<Corrected> {
  const { findings } = corrected;
  if (findings) await recordResult(turn, { kind: 'talk', prompt: null, answer, score: null, ...findings });
  return corrected;
}

/**
 * Words a correction and keeps it as a card. Only edits that are really there count: with none, there are no lines.
 * A rewrite is passed on as a suggestion, and makes no card.
 */
export async function showCorrection(turn: Turn, correction: Correction): Promise<Corrected> {
  const { original, corrected, tag } = correction;
  const proposal = { original, corrected, tag, language: turn.study.language };
  const { verdict, edits } = judgeCorrection(proposal);
  if (verdict === 'natural')
    return unchanged(original, [turn.t('correction-natural', { sentence: italic(corrected) })]);
  return keepEdits(turn, correction, edits, judgeCorrection({ ...proposal, level: turn.level }).edits.length);
}

/** A model may be wrong, and a teacher may overrule. Without either, only what the rules are sure of is corrected. */
async function isWorthDisputing({ guided, db, learner }: Turn): Promise<boolean> {
  return !guided || (await db.enrolment.count({ where: { learnerId: learner.id } })) > 0;
}

/** Shows the gravest edits: as many as are `usual`, unless she has asked for gentle or strict correction. */
export async function keepEdits(
  turn: Turn,
  correction: Correction,
  found: TextEdit[],
  usual: number,
): Promise<Corrected> {
  const { original, minor } = correction;
  const { strictness } = turn.learner;
  const mistakes = mistakesIn(turn, correction, found);
  if (!mistakes || (strictness === 'gentle' && isSlip(mistakes.tags[0]))) return unchanged(original);

  const { edits, whole, note, tags } = mistakes;
  const shown = inTextOrder(edits.slice(0, { gentle: 1, strict: edits.length }[strictness] ?? usual));
  const text = shown.length === found.length ? whole : applyEdits(original, shown);
  const mark = minor || severityOf(shown) === 'minor' ? '🔸 ' : '✏️ ';
  const words = await linkWords(turn, mistakes.blamed, whole);
  const card = await saveMistake(turn, mistakes, words);
  if (card && (await isWorthDisputing(turn))) offerAppeal(turn, card);
  return {
    lines: [
      compose(mark, diffLine(original, text, turn.study.language)),
      card ? listed([note, turn.t('correction-saved')], ' ') : [note],
    ],
    saved: card !== null,
    text,
    findings: { corrected: whole, rule: note, tags, words },
  };
}
