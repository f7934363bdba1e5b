import { bold } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import { endActivity, resumeActivity } from '../core/activity.ts';
import type { Command } from '../core/command.ts';
import { continueCourse, sayLocked } from '../course/lessons.ts';
import { Standing } from '../course/standing.ts';
import { reviewsComeFirst } from '../review/due.ts';

/** The right next thing: what she is in the middle of, her reviews, what she left, her course, a conversation. */
export const nextCommand: Command = {
  name: 'next',
  shelf: 'daily',
  async run(turn, _args, running) {
    if (running && !running.endless) return running.show(turn, true);
    endActivity(turn);
    if (await reviewsComeFirst(turn)) return turn.follow(run('review'));

    if (resumeActivity(turn)) {
      turn.reply.say(turn.t('resuming'));
      return turn.follow(run('next'));
    }

    const standing = await Standing.current(turn);
    if (standing && (await continueCourse(turn, standing))) return;
    if (standing) {
      const waiting = standing.course.topics.find((topic) => standing.progress.isHeldBack(topic));
      if (waiting) sayLocked(turn, standing, waiting);
      else turn.reply.say(turn.t('course-finished', { title: bold(standing.course.title) }));
      turn.reply.offer([
        turn.choice('button-talk', run('talk')),
        turn.choice('button-review', run('review')),
        turn.choice('button-course', run('course')),
      ]);
    } else if (turn.services.model) {
      turn.follow(run('talk'));
    } else {
      turn.reply.say(turn.t('course-none-guided', { language: turn.languageName(turn.study.language) }));
      turn.reply.offer([turn.choice('button-set-learn', run('learn')), turn.choice('button-review', run('review'))]);
    }
  },
};

export const stopCommand: Command = {
  name: 'stop',
  shelf: 'daily',
  beforeLanguage: true,
  async run(turn, _args, running) {
    endActivity(turn);
    await running?.stop(turn);
    if (turn.reply.isEmpty) turn.reply.say(turn.t(running ? 'stopped' : 'nothing-to-stop'));
  },
};
