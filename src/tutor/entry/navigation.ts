import { bold, command, type Line } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import { endActivity, pauseActivity, resumeActivity } from '../core/activity.ts';
import type { Command } from '../core/command.ts';
import { inRows } from '../core/draft.ts';
import type { Feature } from '../core/feature.ts';
import { nextChoice, type Turn } from '../core/turn.ts';
import { compose, plainText } from '../core/wording/compose.ts';
import { LearnerCourse } from '../features/course/learner-course.ts';
import { continueCourse, sayLocked } from '../features/course/lessons.ts';
import { reviewsComeFirst } from '../memory/due.ts';

/** The right next thing: what she is in the middle of, her reviews, what she left, her course, a conversation. */
export const nextCommand: Command = {
  name: 'next',
  section: 'daily',
  async run(turn, _args, running) {
    if (running && !running.endless) return running.show(turn, true);
    endActivity(turn);
    if (await reviewsComeFirst(turn)) return turn.follow(run('review'));

    if (resumeActivity(turn)) {
      turn.reply.say(turn.t('resuming'));
      return turn.follow(run('next'));
    }

    const learnerCourse = await LearnerCourse.current(turn);
    if (learnerCourse && (await continueCourse(turn, learnerCourse))) return;
    if (learnerCourse) {
      const waiting = learnerCourse.course.topics.find((topic) => learnerCourse.progress.isHeldBack(topic));
      if (waiting) sayLocked(turn, learnerCourse, waiting);
      else turn.reply.say(turn.t('course-finished', { title: bold(learnerCourse.course.title) }));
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
  section: 'daily',
  beforeLanguage: true,
  async run(turn, _args, running) {
    endActivity(turn);
    await running?.stop(turn);
    if (turn.reply.isEmpty) turn.reply.say(turn.t(running ? 'stopped' : 'nothing-to-stop'));
  },
};

const SECTIONS: Command['section'][] = ['daily', 'words', 'practice', 'setup', 'teach'];

/** Shows one section of commands, with the others a tap away. */
export function helpCommand(commands: () => Command[]): Command {
  const linesOf = (turn: Turn, section: string): Line[] =>
    commands()
      .filter((each) => each.section === section)
      .map(({ name }) => compose(command(name), ' – ', turn.t(`help-${name}`)));
  return {
    name: 'help',
    section: 'daily',
    beforeLanguage: true,
    run(turn, args) {
      const namesOf = (section: string): string[] => [
        section,
        plainText(turn.t(`button-section-${section}`)).toLowerCase(),
      ];
      const section = SECTIONS.find((each) => namesOf(each).includes(args.toLowerCase())) ?? 'daily';
      turn.reply.say(turn.t(`section-${section}`), ...linesOf(turn, section));
      if (section === 'daily') turn.reply.say(turn.t(turn.services.transcribe ? 'help-sending-voice' : 'help-sending'));
      const others = SECTIONS.filter((each) => each !== section).map((each) =>
        turn.choice(`button-section-${each}`, run('help', each)),
      );
      turn.reply.offer([nextChoice(turn)], ...inRows(others));
    },
  };
}

/** For a list or a link that she sent while a question was open. */
export function passOnCommand(features: () => Feature[]): Command {
  return {
    name: 'pass-on',
    section: 'internal',
    async run(turn, text) {
      for (const { receiveText } of features()) {
        if (!(await receiveText?.(turn, text))) continue;
        // Its choices take the question's place on her screen, so her next text must not be graded.
        if (turn.reply.hasOffer) pauseActivity(turn);
        return;
      }
      turn.reply.say(turn.t('answer-nudge'));
    },
  };
}
