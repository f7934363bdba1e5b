import { z } from 'zod';
import { activityJsonSchema } from '../../../../content/exercises/schema.ts';
import type { Lesson } from '../../../../content/lessons/lesson.ts';
import { type Button, defineButton } from '../../../core/command.ts';
import type { Turn } from '../../../core/turn.ts';

export const lessonIdSchema = z.object({ id: z.int() });
export type LessonId = z.infer<typeof lessonIdSchema>;

/** A button about a stored lesson, which is gone once its teacher is. */
export function onLesson<Args extends LessonId>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, lesson: Lesson, args: Args) => void | Promise<void>,
): Button<Args> {
  return defineButton(name, schema, async (turn, args) => {
    const row = await turn.db.lesson.findUnique({ where: { id: args.id } });
    return row ? press(turn, activityJsonSchema.parse(row.content), args) : turn.reply.say(turn.t('reading-gone'));
  });
}
