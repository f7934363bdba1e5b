import { ITEM_KINDS, itemsOf } from '../../../content/course/items.ts';
import { bold } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { barOf } from './bar.ts';
import type { Standing } from './standing.ts';

export async function reportCourse(turn: Turn, { key, course, progress }: Standing): Promise<void> {
  const items = course.topics.flatMap(itemsOf);
  const { points, total, percent } = progress.score(items);
  turn.reply.say(
    compose('📘 ', bold(course.title)),
    compose(`${barOf(percent)} · `, turn.t('progress-points', { points, total })),
  );
  turn.reply.say(
    ...ITEM_KINDS.map((kind) => {
      const ofKind = items.filter((item) => item.kind === kind);
      const counts = {
        done: ofKind.filter((item) => progress.has(item)).length,
        total: ofKind.length,
        points: progress.score(ofKind).points,
      };
      return counts.done > 0 && turn.t('progress-row', { kind: turn.t(`progress-${kind}`), ...counts });
    }),
  );
  const { _avg, _count } = await turn.db.attempt.aggregate({
    where: { learnerId: turn.learner.id, courseKey: key },
    _avg: { score: true },
    _count: { score: true },
  });
  turn.reply.say(
    _avg.score !== null && turn.t('progress-answers', { count: _count.score, score: Math.round(_avg.score) }),
  );
}
