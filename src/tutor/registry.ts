import { articlesFeature } from './articles/feature.ts';
import { classroomFeature } from './classroom/feature.ts';
import { conversationFeature } from './conversation/feature.ts';
import type { Command } from './core/command.ts';
import type { Feature } from './core/feature.ts';
import { courseFeature } from './course/feature.ts';
import { linkingFeature } from './linking/feature.ts';
import { helpCommand } from './navigation/help.ts';
import { nextCommand, stopCommand } from './navigation/next.ts';
import { placesFeature } from './places/feature.ts';
import { reviewFeature } from './review/feature.ts';
import { setupFeature } from './setup/feature.ts';

/** The whole tutor. Commands appear in the menu and in `/help` in this order. */
export const FEATURES: Feature[] = [
  { commands: [nextCommand] },
  conversationFeature,
  reviewFeature,
  courseFeature,
  articlesFeature,
  classroomFeature,
  placesFeature(() => FEATURES),
  setupFeature,
  linkingFeature,
  { commands: [stopCommand, helpCommand(() => COMMANDS)] },
];

export const COMMANDS: Command[] = FEATURES.flatMap(({ commands = [] }) => commands);
export const GROUP_COMMANDS = FEATURES.flatMap(({ groupCommands = [] }) => groupCommands);
export const ACTIVITIES = FEATURES.flatMap(({ activities = [] }) => activities);
export const JOBS = FEATURES.flatMap(({ jobs = [] }) => jobs);
