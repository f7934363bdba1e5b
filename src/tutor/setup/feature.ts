import type { Feature } from '../core/feature.ts';
import { settingCommands, settingsCommand, startCommand } from './commands.ts';
import { interview } from './interview.ts';

export const setupFeature: Feature = {
  commands: [settingsCommand, startCommand, ...settingCommands],
  activities: [interview],
};
