import type { Feature } from '../core/feature.ts';
import { addCommand, reviewCommand, undoCommand } from './commands.ts';
import { review } from './session.ts';

export const reviewFeature: Feature = { commands: [reviewCommand, addCommand, undoCommand], activities: [review] };
