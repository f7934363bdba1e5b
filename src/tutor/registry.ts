import { chatCommand, talkCommand } from './conversation/commands.ts';
import { conversation } from './conversation/scene.ts';
import type { Activity } from './core/activity.ts';
import type { Command } from './core/command.ts';
import { lesson } from './course/activities.ts';
import { playCommand } from './course/lessons.ts';
import { courseCommand } from './course/overview.ts';
import { progressCommand } from './course/report.ts';
import { scriptedScene } from './course/scenarios.ts';
import { placement, testCommand, testOut } from './course/tests.ts';
import { mastery } from './course/words.ts';
import { helpCommand } from './navigation/help.ts';
import { nextCommand, stopCommand } from './navigation/next.ts';
import { addCommand, reviewCommand, undoCommand } from './review/commands.ts';
import { review } from './review/session.ts';
import { settingCommands, settingsCommand, startCommand } from './setup/commands.ts';
import { interview } from './setup/interview.ts';

/** Every command, in the order of the menu and of `/help`. */
export const COMMANDS: Command[] = [
  nextCommand,
  talkCommand,
  reviewCommand,
  courseCommand,
  progressCommand,
  settingsCommand,
  stopCommand,
  helpCommand(() => COMMANDS),
  addCommand,
  undoCommand,
  startCommand,
  ...settingCommands,
  chatCommand,
  playCommand,
  testCommand,
];

/** Everything that she can be in the middle of. */
export const ACTIVITIES: Pick<Activity<unknown>, 'name' | 'load'>[] = [
  interview,
  review,
  conversation,
  mastery,
  lesson,
  scriptedScene,
  testOut,
  placement,
];
