import { z } from 'zod';
import type { Card } from '../../../store/generated/client.ts';
import { Profile } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';

const askingSchema = z.object({ cardId: z.number() });

/** Deletes anyone's card. If she is being asked it at this moment, that review ends. */
export async function removeCard(turn: Turn, { id, learnerId }: Card): Promise<void> {
  const profile = learnerId === turn.learner.id ? turn.profile : await Profile.load(turn.db, learnerId);
  if (profile && askingSchema.safeParse(profile.learner.activity?.state).data?.cardId === id) {
    Object.assign(profile.learner, { activity: null, step: profile.learner.step + 1 });
    await profile.save();
  }
  await turn.db.card.deleteMany({ where: { id } });
}
