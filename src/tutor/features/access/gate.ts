import type { Content, Sender } from '../../../messages/incoming.ts';
import type { Chat } from '../../../store/generated/client.ts';
import { findOffer } from '../../../store/outbox.ts';
import { DAY_MS } from '../../../support/clock.ts';
import { type Action, sharedOfferSchema } from '../../core/action.ts';
import type { Desk } from '../../core/context.ts';
import { notify } from '../../core/notify.ts';
import { admitByClass } from './classes.ts';
import { codeIn, redeem } from './invites.ts';
import { type Admission, accountsOf, admissionAt, rightsOf } from './rights.ts';
import { countUp } from './tally.ts';

/** A private chat. Nothing that is decided at it makes a learner or calls the model. */
export type Door = Desk & { chat: Chat };

const REFUSALS = { name: 'refusals', periodMs: DAY_MS };

async function actionOfPost({ db, chat }: Door, content: Content): Promise<Action | null> {
  if (content.kind !== 'press' || !('key' in content.reply)) return null;
  const offer = sharedOfferSchema.safeParse((await findOffer(db, chat.id, content.reply))?.offer).data;
  return offer?.actions[content.index] ?? null;
}

/** Whether someone who writes in her own chat gets in. `invited`: by this very message. `answered`: no, and she knows. */
export async function admitSender(
  door: Door,
  sender: Sender,
  content: Content,
): Promise<Admission | 'invited' | 'answered'> {
  const account = { platform: door.chat.platform, userId: sender.id };
  const admission = await admissionAt(door, account);
  if (admission !== 'stranger' || door.services.access.mode !== 'invite') return admission;
  if (await admitByClass(door, account, await actionOfPost(door, content))) return 'in';
  const code = content.kind === 'text' ? codeIn(content.text) : null;
  if (!code) return admission;
  const outcome = await redeem(door, account, code);
  if (outcome === 'admitted') return 'invited';
  if (outcome !== 'ignored') await notify(door, sender, `access-code-${outcome}`);
  return 'answered';
}

/** Whether someone gets in who has been sent for from a shared place. */
export async function admitSummoned(door: Door, sender: Sender, action: Action): Promise<Admission> {
  const account = { platform: door.chat.platform, userId: sender.id };
  const admission = await admissionAt(door, account);
  return admission === 'stranger' && (await admitByClass(door, account, action)) ? 'in' : admission;
}

/** Whether a reminder or an errand may reach a learner. */
export async function mayVisit(desk: Desk, learnerId: number, action: Action | null): Promise<boolean> {
  const { access, revocations } = desk.services;
  if (access.mode === 'open' && !revocations.any) return true;
  const accounts = await accountsOf(desk.db, learnerId);
  const { admission } = await rightsOf(desk, accounts);
  if (admission === 'stranger')
    for (const account of accounts) if (await admitByClass(desk, account, action)) return true;
  return admission === 'in';
}

/** Says why not, once a day. */
export async function refuse(door: Door, sender: Sender, admission: Exclude<Admission, 'in'>): Promise<void> {
  const why = admission === 'revoked' ? admission : door.services.access.mode;
  const counter = { ...REFUSALS, name: `${REFUSALS.name} ${why}` };
  if ((await countUp(door, counter, { platform: door.chat.platform, userId: sender.id })) > 1) return;
  await notify(door, sender, `access-refused-${why}`, { id: { style: 'code', text: sender.id } });
}
