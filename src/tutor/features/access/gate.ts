import type { Content, Sender } from '../../../messages/incoming.ts';
import type { Chat } from '../../../store/generated/client.ts';
import { findOffer } from '../../../store/outbox.ts';
import { DAY_MS } from '../../../support/clock.ts';
import { type Action, sharedOfferSchema } from '../../core/action.ts';
import type { TutorContext } from '../../core/context.ts';
import { notify } from '../../core/translator.ts';
import { admitByClass } from './classes.ts';
import { codeIn, redeem } from './invites.ts';
import { type Admission, accountsOf, admissionAt, rightsOf } from './rights.ts';
import { countUp } from './tally.ts';

/** A private chat. Deciding who gets in creates no learner and calls no model. */
export type ChatContext = TutorContext & { chat: Chat };

const REFUSALS = { name: 'refusals', periodMs: DAY_MS };

async function actionOfPost({ db, chat }: ChatContext, content: Content): Promise<Action | null> {
  if (content.kind !== 'press' || !('key' in content.reply)) return null;
  const offer = sharedOfferSchema.safeParse((await findOffer(db, chat.id, content.reply))?.offer).data;
  return offer?.actions[content.index] ?? null;
}

/** Whether someone who writes in her own chat gets in. `invited`: by this very message. `answered`: no, and she knows. */
export async function admitSender(
  context: ChatContext,
  sender: Sender,
  content: Content,
): Promise<Admission | 'invited' | 'answered'> {
  const account = { platform: context.chat.platform, userId: sender.id };
  const admission = await admissionAt(context, account);
  if (admission !== 'stranger' || context.services.access.mode !== 'invite') return admission;
  if (await admitByClass(context, account, await actionOfPost(context, content))) return 'in';
  const code = content.kind === 'text' ? codeIn(content.text) : null;
  if (!code) return admission;
  const outcome = await redeem(context, account, code);
  if (outcome === 'admitted') return 'invited';
  if (outcome !== 'ignored') await notify(context, sender, `access-code-${outcome}`);
  return 'answered';
}

/** Whether someone gets in whose chat the bot has opened after she acted in a shared place. */
export async function admitAccount(context: ChatContext, sender: Sender, action: Action): Promise<Admission> {
  const account = { platform: context.chat.platform, userId: sender.id };
  const admission = await admissionAt(context, account);
  return admission === 'stranger' && (await admitByClass(context, account, action)) ? 'in' : admission;
}

/** Whether a reminder or an internal event may reach a learner. */
export async function mayVisit(context: TutorContext, learnerId: number, action: Action | null): Promise<boolean> {
  const { access, revocations } = context.services;
  if (access.mode === 'open' && !revocations.any) return true;
  const accounts = await accountsOf(context.db, learnerId);
  const { admission } = await rightsOf(context, accounts);
  if (admission === 'stranger')
    for (const account of accounts) if (await admitByClass(context, account, action)) return true;
  return admission === 'in';
}

/** Says why not, once a day. */
export async function refuse(context: ChatContext, sender: Sender, admission: Exclude<Admission, 'in'>): Promise<void> {
  const why = admission === 'revoked' ? admission : context.services.access.mode;
  const counter = { ...REFUSALS, name: `${REFUSALS.name} ${why}` };
  if ((await countUp(context, counter, { platform: context.chat.platform, userId: sender.id })) > 1) return;
  await notify(context, sender, `access-refused-${why}`, { id: { style: 'code', text: sender.id } });
}
