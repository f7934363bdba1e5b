import type { Feature } from '../../core/feature.ts';
import { MEDIA_BUTTONS } from './card-media.ts';
import { addCommand, reviewCommand, undoCommand } from './commands.ts';
import { reminderJob, restCardCommand } from './hard-cards.ts';
import { review } from './session.ts';

export const reviewFeature: Feature = {
  commands: [reviewCommand, addCommand, undoCommand, ...MEDIA_BUTTONS, restCardCommand],
  activities: [review],
  jobs: [reminderJob],
};
