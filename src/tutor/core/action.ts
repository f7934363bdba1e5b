import { z } from 'zod';

export const actionSchema = z.union([
  /** Does what typing the command would. */
  z.object({ command: z.string(), args: z.string() }),
  /** A move in the activity that is under way. */
  z.object({ move: z.string() }),
]);
export type Action = z.infer<typeof actionSchema>;

export interface Choice {
  label: string;
  action: Action;
}

/** What a reply's choices do, kept beside the reply. They are good for this learner, in this step. */
export const offerSchema = z.object({ learnerId: z.number(), step: z.number(), actions: z.array(actionSchema) });
export type Offer = z.infer<typeof offerSchema>;

/** What the choices of a message in a shared place do. They are for anyone, and are taken there or in her own chat. */
export const sharedOfferSchema = z.object({ takenIn: z.enum(['place', 'own-chat']), actions: z.array(actionSchema) });
export type SharedOffer = z.infer<typeof sharedOfferSchema>;

export const run = (command: string, args = ''): Action => ({ command, args });
export const move = (name: string): Action => ({ move: name });
