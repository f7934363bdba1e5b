import type { Feature } from '../../core/feature.ts';
import { chatCommand, talkCommand } from './commands.ts';
import { twistCommand } from './invent.ts';
import { dialectCommand, strictnessCommand } from './preferences.ts';
import { scenarioCommand, scriptedScene } from './scenarios.ts';
import { conversation } from './scene.ts';

export const conversationFeature: Feature = {
  commands: [talkCommand, chatCommand, twistCommand, scenarioCommand, dialectCommand, strictnessCommand],
  activities: [conversation, scriptedScene],
  enqueueDue: async ({ services, clock }) => (services.model ? services.ledger.refresh(clock()) : undefined),
  tidy: ({ services, clock }) => services.ledger.tidy(clock()),
};
