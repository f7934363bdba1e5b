import { z } from 'zod';
import { activityJsonSchema } from '../../../../content/exercises/schema.ts';
import type { Lesson } from '../../../../content/lessons/lesson.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { pauseActivity } from '../../../core/activity.ts';
import { type Button, defineButton } from '../../../core/command.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { saveWordCard } from '../../../memory/cards.ts';
import { isStudying } from '../reading/language.ts';
import { pagesOf, readingPractice } from '../reading/pages.ts';
import { titleLine } from '../views.ts';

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

function pagesIn(turn: Turn, { texts = [], level = 'A1' }: Lesson): Line[][] {
  return texts.flatMap(({ title = '', text, adapted }) => {
    const heading = [titleLine({ title }), ...(adapted ? [turn.t('reading-adapted', { level })] : []), []];
    return pagesOf(text).map((page, at) => [...(at === 0 ? heading : []), [page]]);
  });
}

/** Its articles, and the dictionaries that its glosses are from. */
export function sourcesLine(
  turn: Turn,
  { sources = [] }: Lesson,
  id: 'lesson-credits' | 'lesson-export-sources',
): Line | false {
  return sources.length > 0 && turn.t(id, { sources: sources.map(({ title }) => title).join('; ') });
}

/** Shows the lesson's glossed words, and keeps them as her cards. */
async function teachWords(turn: Turn, lesson: Lesson): Promise<void> {
  const { words = [], glossLanguage } = lesson;
  const lines: Line[] = [];
  for (const { text, gloss, example = null } of words) {
    if (!gloss) continue;
    const meaning = turn.gloss(gloss, glossLanguage, text);
    await saveWordCard(turn, text, meaning, { note: example });
    lines.push(compose('• ', bold(text), ' – ', meaning));
  }
  if (lines.length > 0)
    turn.reply.say(...lines, sourcesLine(turn, lesson, 'lesson-credits'), turn.t('correction-saved'));
}

/** The lesson's texts a page at a time, and after the last page its words and exercises. */
export const takeLesson: Button<LessonId & { page: number }> = onLesson(
  'lesson-page',
  lessonIdSchema.extend({ page: z.int() }),
  async (turn, lesson, { id, page }) => {
    if (!isStudying(turn, lesson.language, takeLesson.with({ id, page }))) return;
    pauseActivity(turn);
    const pages = pagesIn(turn, lesson);
    const lines = pages[page];
    if (lines) {
      const next = { page: page + 2, pages: pages.length };
      const label = next.page > next.pages ? 'button-exercises' : 'button-read-on';
      turn.reply.say(...lines);
      return turn.reply.offer([turn.choice(label, takeLesson.with({ id, page: page + 1 }), next)]);
    }
    await teachWords(turn, lesson);
    const sheet = { intro: [], exercises: lesson.exercises, glossLanguage: lesson.glossLanguage };
    await readingPractice.start(turn, sheet, { subject: `lesson:${id}`, discussion: null });
  },
);
