import { applyEdits } from '../../content/corrections/text-edit.ts';
import type { Line } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';
import { byGravity, keepEdits } from './correct.ts';
import { diffLine } from './diff-line.ts';

/** The checker explains only its gravest finding, so more than this would be noise at any level. */
const MAX_EDITS_SHOWN = 2;

/** What the offline checker finds in her own words. No lines means nothing found, which is not the same as correct. */
export async function correctOffline(turn: Turn, original: string): Promise<Line[]> {
  const { language } = turn.study;
  const key = JSON.stringify(['check', language, original]);
  const { corrected, edits } = turn.detour(key, () => turn.services.checker.check(original, language));
  // A dictionary can only guess which word she meant, and a guess must not be drilled.
  const sure = edits.filter(({ tag }) => tag !== 'spelling');
  if (sure.length === 0)
    return edits.length > 0 ? [turn.t('correction-maybe', { sentence: diffLine(original, corrected, language) })] : [];
  const gravest = byGravity(sure).slice(0, MAX_EDITS_SHOWN);
  const shown = sure.filter((edit) => gravest.includes(edit));
  const correction = { original, corrected: applyEdits(original, sure), explanation: null, minor: false };
  return (await keepEdits(turn, correction, sure, shown)).lines;
}

/** For a free answer in an exercise, which the model judges whenever there is one. */
export async function correctIfGuided(turn: Turn, answer: string): Promise<Line[]> {
  return turn.guided ? correctOffline(turn, answer) : [];
}
