import { accessFeature } from './access/feature.ts';
import { articlesFeature } from './articles/feature.ts';
import { classroomFeature } from './classroom/feature.ts';
import { conversationFeature } from './conversation/feature.ts';
import type { Command } from './core/command.ts';
import type { Feature } from './core/feature.ts';
import { courseFeature } from './course/feature.ts';
import { decksFeature } from './decks/feature.ts';
import { linkingFeature } from './linking/feature.ts';
import { helpCommand } from './navigation/help.ts';
import { nextCommand, stopCommand } from './navigation/next.ts';
import { notesFeature } from './notes/feature.ts';
import { ownDataFeature } from './own-data/feature.ts';
import { placesFeature } from './places/feature.ts';
import { practiceFeature } from './practice/feature.ts';
import { reportsFeature } from './reports/feature.ts';
import { reviewFeature } from './review/feature.ts';
import { setupFeature } from './setup/feature.ts';
import { speechFeature } from './speech/feature.ts';
import { wordsFeature } from './words/feature.ts';

/** The whole tutor. Commands appear in the menu and in `/help` in this order. */
export const FEATURES: Feature[] = [
  { commands: [nextCommand] },
  conversationFeature,
  reviewFeature,
  wordsFeature,
  practiceFeature,
  notesFeature,
  speechFeature,
  classroomFeature,
  courseFeature,
  reportsFeature,
  decksFeature,
  articlesFeature,
  placesFeature(() => FEATURES),
  setupFeature,
  linkingFeature,
  ownDataFeature,
  accessFeature,
  { commands: [stopCommand, helpCommand(() => COMMANDS)] },
];

export const COMMANDS: Command[] = FEATURES.flatMap(({ commands = [] }) => commands);
export const GROUP_COMMANDS = FEATURES.flatMap(({ groupCommands = [] }) => groupCommands);
export const ACTIVITIES = FEATURES.flatMap(({ activities = [] }) => activities);
export const JOBS = FEATURES.flatMap(({ jobs = [] }) => jobs);
