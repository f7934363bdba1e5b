import type { Feature } from '../core/feature.ts';
import { recall, recallCommand } from '../recall/session.ts';
import { chatCommand, talkCommand } from './commands.ts';
import { twistCommand } from './invent.ts';
import { dialectCommand, strictnessCommand } from './preferences.ts';
import { conversation } from './scene.ts';

export const conversationFeature: Feature = {
  commands: [talkCommand, chatCommand, twistCommand, recallCommand, dialectCommand, strictnessCommand],
  activities: [conversation, recall],
  enqueueDue: async ({ services, clock }) => (services.model ? services.ledger.refresh(clock()) : undefined),
  tidy: ({ services, clock }) => services.ledger.tidy(clock()),
};
