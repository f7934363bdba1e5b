import type { Finding } from '../../language/checker/check.ts';
import { applyEdits } from '../../language/corrections/text-edit.ts';
import type { Line } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';
import { type Corrected, keepEdits, recordTalk, unchanged } from './correct.ts';
import { diffLine } from './diff-line.ts';

/** The checker explains only its gravest finding, so more than this would be noise at any level. */
const MAX_EDITS_SHOWN = 2;

/** What the checker is sure of, and its guesses: a dictionary cannot know which word she meant, and a guess must not be drilled. */
export function checkOffline(turn: Turn, text: string): { sure: Finding[]; guesses: Finding[] } {
  const { language } = turn.study;
  const key = JSON.stringify(['check', language, text]);
  const { edits } = turn.detour(key, () => turn.services.checker.check(text, language));
  return {
    sure: edits.filter(({ tag }) => tag !== 'spelling'),
    guesses: turn.spoken ? [] : edits.filter(({ tag }) => tag === 'spelling'),
  };
}

async function showFindings(turn: Turn, original: string): Promise<Corrected> {
  const { sure, guesses } = checkOffline(turn, original);
  if (sure.length > 0) {
    const correction = { original, corrected: applyEdits(original, sure), explanation: null, minor: false };
    return keepEdits(turn, correction, sure, MAX_EDITS_SHOWN);
  }
  if (guesses.length === 0 || turn.learner.strictness === 'gentle') return unchanged(original);
  const sentence = diffLine(original, applyEdits(original, guesses), turn.study.language);
  return unchanged(original, [turn.t('correction-maybe', { sentence })]);
}

/** What the offline checker finds in a line of a conversation. No lines means nothing found, which is not the same as correct. */
export async function correctOffline(turn: Turn, original: string): Promise<Line[]> {
  return (await recordTalk(turn, original, await showFindings(turn, original))).lines;
}

/** For a free answer in an exercise, which the model judges whenever there is one. The exercise stores the result. */
export async function correctIfGuided(turn: Turn, answer: string): Promise<Corrected> {
  return turn.guided ? showFindings(turn, answer) : unchanged(answer);
}
