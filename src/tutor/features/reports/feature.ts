import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { nextChoice } from '../../core/turn.ts';
import { LearnerCourse } from '../course/learner-course.ts';
import { reportCourse } from '../course/overview.ts';
import { figuresOf } from './figures.ts';
import { attachPicture } from './picture.ts';
import { weakSpotsCommand } from './weak-spots.ts';

const progressCommand: Command = {
  name: 'progress',
  section: 'daily',
  async run(turn) {
    // Kept across the detour for drawing, so that her figures are not counted twice.
    const figures = await turn.detour.once('progress figures', () => figuresOf(turn));
    await attachPicture(turn, figures);
    const { streak, activity, words, cards, ahead } = figures;
    const [due = 0] = ahead;
    turn.reply.say(
      streak > 0 && turn.t(activity.at(-1) ? 'progress-streak' : 'progress-streak-open', { count: streak }),
      words.known + words.learning > 0 && turn.t('progress-words', { known: words.known, learning: words.learning }),
      turn.t('progress-cards', { cards, due }),
    );
    const learnerCourse = await LearnerCourse.current(turn);
    if (learnerCourse) await reportCourse(turn, learnerCourse);
    turn.reply.offer(
      [nextChoice(turn), due > 0 && turn.choice('button-review', run('review'))],
      [turn.choice('button-progress-weak-spots', run('weak-spots')), turn.choice('button-cards-mine', run('words'))],
    );
  },
};

export const reportsFeature: Feature = { commands: [progressCommand, weakSpotsCommand] };
