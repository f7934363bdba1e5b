import type { Feature } from '../core/feature.ts';
import { cardMediaCommand } from './card-media.ts';
import { addCommand, reviewCommand, undoCommand } from './commands.ts';
import { reminderJob, restCardCommand } from './hard-cards.ts';
import { review } from './session.ts';

export const reviewFeature: Feature = {
  commands: [reviewCommand, addCommand, undoCommand, cardMediaCommand, restCardCommand],
  activities: [review],
  jobs: [reminderJob],
};
