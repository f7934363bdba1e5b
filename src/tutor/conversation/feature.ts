import type { Feature } from '../core/feature.ts';
import { chatCommand, talkCommand } from './commands.ts';
import { conversation } from './scene.ts';

export const conversationFeature: Feature = {
  commands: [talkCommand, chatCommand],
  activities: [conversation],
  enqueueDue: async ({ services, clock }) => (services.model ? services.ledger.refresh(clock()) : undefined),
  tidy: ({ services, clock }) => services.ledger.tidy(clock()),
};
