import { bold, command, type Line } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import { endActivity, resumeActivity } from '../core/activity.ts';
import type { Command } from '../core/command.ts';
import { inRows } from '../core/draft.ts';
import type { Feature } from '../core/feature.ts';
import type { Turn } from '../core/turn.ts';
import { compose, plainText } from '../core/wording/compose.ts';
import { continueCourse, sayLocked } from '../features/course/lessons.ts';
import { Standing } from '../features/course/standing.ts';
import { reviewsComeFirst } from '../memory/due.ts';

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

const SHELVES: Command['shelf'][] = ['daily', 'words', 'practice', 'setup', 'teach'];

/** Shows one shelf of commands, with the others a tap away. */
export function helpCommand(commands: () => Command[]): Command {
  const linesOf = (turn: Turn, shelf: string): Line[] =>
    commands()
      .filter((each) => each.shelf === shelf)
      .map(({ name }) => compose(command(name), ' – ', turn.t(`help-${name}`)));
  return {
    name: 'help',
    shelf: 'daily',
    beforeLanguage: true,
    run(turn, args) {
      const namesOf = (shelf: string): string[] => [shelf, plainText(turn.t(`button-shelf-${shelf}`)).toLowerCase()];
      const shelf = SHELVES.find((each) => namesOf(each).includes(args.toLowerCase())) ?? 'daily';
      turn.reply.say(turn.t(`shelf-${shelf}`), ...linesOf(turn, shelf));
      if (shelf === 'daily') turn.reply.say(turn.t(turn.services.transcribe ? 'help-sending-voice' : 'help-sending'));
      const others = SHELVES.filter((each) => each !== shelf).map((each) =>
        turn.choice(`button-shelf-${each}`, run('help', each)),
      );
      turn.reply.offer([turn.choice('button-next', run('next'))], ...inRows(others));
    },
  };
}

/** For a list or a link that she sent while a question was open. */
export function passOnCommand(features: () => Feature[]): Command {
  return {
    name: 'pass-on',
    shelf: 'internal',
    async run(turn, text) {
      for (const { receiveText } of features()) if (await receiveText?.(turn, text)) return;
      turn.reply.say(turn.t('answer-nudge'));
    },
  };
}
