import type { z } from 'zod';
import { type Choice, run } from '../../core/action.ts';
import { type Button, defineButton } from '../../core/command.ts';
import type { Turn } from '../../core/turn.ts';
import { accountsOf } from './rights.ts';

export async function isOwner({ db, learner, services }: Turn): Promise<boolean> {
  return (await accountsOf(db, learner.id)).some(services.access.isOwner);
}

/** It outlasts a change of the settings, so whether she is an owner is asked at every press. */
export function ownerButton<Args>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, args: Args) => void | Promise<void>,
): Button<Args> {
  return defineButton(name, schema, async (turn, args) =>
    (await isOwner(turn)) ? press(turn, args) : turn.reply.say(turn.t('access-owners-only')),
  );
}

export const backToPanel = (turn: Turn): Choice => turn.choice('button-access-back', run('access'));
