import type { Command } from '../core/command.ts';
import type { Feature } from '../core/feature.ts';
import { accessFeature } from '../features/access/feature.ts';
import { articlesFeature } from '../features/articles/feature.ts';
import { classroomFeature } from '../features/classroom/feature.ts';
import { conversationFeature } from '../features/conversation/feature.ts';
import { courseFeature } from '../features/course/feature.ts';
import { decksFeature } from '../features/decks/feature.ts';
import { dictionariesFeature } from '../features/dictionaries/feature.ts';
import { linkingFeature } from '../features/linking/feature.ts';
import { notesFeature } from '../features/notes/feature.ts';
import { ownDataFeature } from '../features/own-data/feature.ts';
import { placesFeature } from '../features/places/feature.ts';
import { practiceFeature } from '../features/practice/feature.ts';
import { recallFeature } from '../features/recall/session.ts';
import { reportsFeature } from '../features/reports/feature.ts';
import { reviewFeature } from '../features/review/feature.ts';
import { setupFeature } from '../features/setup/feature.ts';
import { speechFeature } from '../features/speech/feature.ts';
import { wordsFeature } from '../features/words/feature.ts';
import { helpCommand, nextCommand, passOnCommand, stopCommand } from './navigation.ts';

/** The whole tutor. Commands appear in the menu and in `/help` in this order. */
export const FEATURES: Feature[] = [
  { commands: [nextCommand] },
  conversationFeature,
  recallFeature,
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
  dictionariesFeature,
  accessFeature,
  { commands: [stopCommand, helpCommand(() => COMMANDS), passOnCommand(() => FEATURES)] },
];

export const COMMANDS: Command[] = FEATURES.flatMap(({ commands = [] }) => commands);
export const GROUP_COMMANDS = FEATURES.flatMap(({ groupCommands = [] }) => groupCommands);
export const ACTIVITIES = FEATURES.flatMap(({ activities = [] }) => activities);
export const JOBS = FEATURES.flatMap(({ jobs = [] }) => jobs);
