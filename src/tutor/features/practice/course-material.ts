import type { Topic } from '../../../content/course/schema.ts';
import type { Turn } from '../../core/turn.ts';
import { Standing } from '../course/standing.ts';

/** What practice may draw on: a locked topic gives nothing away. */
export async function openTopics(turn: Turn): Promise<{ topics: Topic[]; glossLanguage: string }> {
  const standing = await Standing.current(turn, { orAny: true });
  return {
    topics: standing?.course.topics.filter((topic) => standing.progress.isOpen(topic)) ?? [],
    glossLanguage: standing?.course.glossLanguage ?? turn.learner.native,
  };
}
