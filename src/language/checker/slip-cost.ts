import { withoutAccents } from '../words.ts';

const SOUND_ALIKE = /^(?:[aeiouy]{2}|[csz]{2}|[ckq]{2}|[bv]{2}|[gj]{2})$/;

function swapCost(typed: string, meant: string): number {
  if (typed === meant) return 0;
  const [a, b] = [withoutAccents(typed), withoutAccents(meant)];
  if (a === b) return 0.1;
  return SOUND_ALIKE.test(a + b) ? 0.7 : 1;
}

function gapCost(word: string, at: number): number {
  const letter = word.charAt(at);
  if (letter === "'") return 0.2;
  if (letter === word[at - 1]) return 0.4;
  return /[aeiouh]/.test(letter) ? 0.7 : 0.9;
}

/** An edit distance in which what learners do is cheap: accents, doubled letters, letters that sound alike. */
export function slipCost(typed: string, meant: string): number {
  const width = meant.length + 1;
  const costs = [0];
  const cost = (i: number, j: number): number => (i < 0 || j < 0 ? Infinity : (costs[i * width + j] ?? Infinity));
  for (let cell = 1; cell < (typed.length + 1) * width; cell++) {
    const [i, j] = [Math.floor(cell / width), cell % width];
    const isTransposed = typed[i - 1] === meant[j - 2] && typed[i - 2] === meant[j - 1];
    costs[cell] = Math.min(
      cost(i - 1, j - 1) + swapCost(typed.charAt(i - 1), meant.charAt(j - 1)),
      cost(i - 1, j) + gapCost(typed, i - 1),
      cost(i, j - 1) + gapCost(meant, j - 1),
      isTransposed ? cost(i - 2, j - 2) + 0.6 : Infinity,
    );
  }
  const startsAlike = withoutAccents(typed.charAt(0)) === withoutAccents(meant.charAt(0));
  return cost(typed.length, meant.length) + (startsAlike ? 0 : 0.3);
}
