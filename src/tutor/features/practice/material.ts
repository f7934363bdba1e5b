import type { Topic } from '../../../content/course/schema.ts';
import type { Audience } from '../../../language/tasks/practice.ts';
import type { Turn } from '../../core/turn.ts';
import { due } from '../../memory/due.ts';
import { LearnerCourse } from '../course/learner-course.ts';
import { pairOf } from '../words/parts.ts';

const DUE_CARDS_READ = 30;
const MAX_DUE_WORDS = 8;

export function audienceOf(turn: Turn): Audience {
  return { ...pairOf(turn), level: turn.level, dialect: turn.study.dialect ?? undefined };
}

/** The words of the cards that have waited longest. */
export async function dueWords(turn: Turn): Promise<string[]> {
  const cards = await turn.db.card.findMany({
    where: due(turn),
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    select: { word: true },
    take: DUE_CARDS_READ,
  });
  return [...new Set(cards.flatMap(({ word }) => word ?? []))].slice(0, MAX_DUE_WORDS);
}

/** What practice may draw on: a locked topic gives nothing away. */
export async function openTopics(turn: Turn): Promise<{ topics: Topic[]; glossLanguage: string }> {
  const learnerCourse = await LearnerCourse.current(turn, { orAny: true });
  return {
    topics: learnerCourse?.course.topics.filter((topic) => learnerCourse.progress.isOpen(topic)) ?? [],
    glossLanguage: learnerCourse?.course.glossLanguage ?? turn.learner.native,
  };
}
