import type { Feature } from '../../core/feature.ts';
import { invite, showInvites, stillGood } from './invite-buttons.ts';
import { accessCommand } from './panel.ts';
import { PEOPLE_BUTTONS } from './people.ts';
import { askToTeach, sayDecision } from './requests.ts';

export const accessFeature: Feature = {
  commands: [accessCommand, ...PEOPLE_BUTTONS, invite, showInvites, askToTeach, sayDecision],
  enqueueDue: ({ store, services }) => services.revocations.refresh(store.db),
  async tidy({ store: { db }, clock }) {
    await db.invite.deleteMany({ where: { NOT: stillGood(clock()) } });
    await db.tally.deleteMany({ where: { expiresAt: { lte: clock() } } });
  },
};
