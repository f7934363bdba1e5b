import type { Focus } from './focus.ts';
import type { Gap } from './gaps/gap.ts';

/** The types of exercise that need no model. */
export const LESSON_TYPES = ['choice', 'blank', 'order', 'matching'] as const;
export type LessonType = (typeof LESSON_TYPES)[number];

type GapsByType = Record<LessonType, Gap[]>;

const COUNTS: Record<LessonType, number> = { choice: 5, blank: 5, order: 3, matching: 5 };

const kindOf = ({ focus }: Gap): string => (/^(?:prepositions|articles|vocabulary)$/.test(focus) ? focus : 'tenses');

/**
 * Shares gaps out among the types in turns, so that a short text has some for each. The lesson's focus comes first,
 * and then variety. No sentence or point is used twice, since one exercise would answer another.
 */
export function assignGaps(types: readonly LessonType[], focus: Focus[], candidates: GapsByType): GapsByType {
  const assigned: GapsByType = { choice: [], blank: [], order: [], matching: [] };
  const orderable = new Set(types.includes('order') ? candidates.order.map(({ sentence }) => sentence) : []);
  for (let turn = 0; turn < Math.max(...Object.values(COUNTS)); turn++) {
    for (const type of LESSON_TYPES.filter((each) => types.includes(each) && turn < COUNTS[each])) {
      const taken = Object.values(assigned).flat();
      const cost = (gap: Gap): number =>
        (focus.includes(gap.focus) ? 0 : 100) +
        assigned[type].filter((other) => kindOf(other) === kindOf(gap)).length +
        // Few sentences can be put in order, so the other types take those last.
        (orderable.has(gap.sentence) ? 0.5 : 0);
      const [gap] = candidates[type]
        .filter(({ sentence, point }) => taken.every((other) => other.sentence !== sentence && other.point !== point))
        .sort((a, b) => cost(a) - cost(b));
      if (gap) assigned[type].push(gap);
    }
  }
  return assigned;
}
