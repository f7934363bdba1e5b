import type { Feature } from '../../core/feature.ts';
import { noteCommand, notesCommand } from './commands.ts';

export const notesFeature: Feature = { commands: [notesCommand, noteCommand] };
