import { ITEM_KINDS, itemsOf } from '../../content/course/items.ts';
import { bold } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import type { Turn } from '../core/turn.ts';
import { countDue } from '../review/due.ts';
import { compose } from '../wording/compose.ts';
import { barOf } from './bar.ts';
import { Standing } from './standing.ts';

async function reportCourse(turn: Turn, { key, course, progress }: Standing): Promise<void> {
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
      return ofKind.length > 0 && turn.t('progress-row', { kind: turn.t(`progress-${kind}`), ...counts });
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

export const progressCommand: Command = {
  name: 'progress',
  shelf: 'daily',
  async run(turn) {
    const standing = await Standing.current(turn);
    if (standing) await reportCourse(turn, standing);
    const cards = await turn.db.card.count({ where: { learnerId: turn.learner.id, language: turn.study.language } });
    const due = await countDue(turn);
    turn.reply.say(turn.t('progress-cards', { cards, due }));
    turn.reply.offer([turn.choice('button-next', run('next')), due > 0 && turn.choice('button-review', run('review'))]);
  },
};
