import { z } from 'zod';
import { bold, type Line } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';
import { compose, listed } from '../../core/wording/compose.ts';

const goalSchema = z.object({ text: z.string(), met: z.boolean() });
export type Goal = z.infer<typeof goalSchema>;

/** What a role-play is about. All but the title and the names is in her own language. */
export const stageSchema = z.object({
  title: z.string(),
  setting: z.string(),
  learnerRole: z.string(),
  tutorRole: z.string(),
  /** For the model: what the tutor's character is like. */
  character: z.string(),
  /** What has happened since its first goals were met. */
  twist: z.string().optional(),
  goals: z.array(goalSchema),
});
export type Stage = z.infer<typeof stageSchema>;

export function goalsLine(goals: Goal[]): Line {
  return listed(
    goals.map(({ text, met }) => compose(met ? '✔ ' : '▫ ', text)),
    '\n',
  );
}

export function stageLines(turn: Turn, { title, setting, learnerRole, tutorRole, twist, goals }: Stage): Line[] {
  return [
    compose('🎭 ', bold(title)),
    [setting],
    turn.t('scene-roles', { learner: learnerRole, tutor: tutorRole }),
    ...(twist ? [compose('🌀 ', twist)] : []),
    goalsLine(goals),
  ];
}
