import type { Sender } from '../../messages/incoming.ts';
import type { Line } from '../../messages/reply.ts';
import type { Chat } from '../../store/generated/client.ts';
import { addReply, type StoredReply } from '../../store/outbox.ts';
import type { Action, Choice } from './action.ts';
import { type PayerContext, payerOf, type TutorContext } from './context.ts';
import { languageOf } from './profile.ts';
import { type Args, plainText } from './wording/compose.ts';
import { Phrasebook } from './wording/phrasebook.ts';

/** Wording in one language, for the length of one transaction. */
export class Translator extends Phrasebook {
  readonly #context: PayerContext;

  constructor(context: PayerContext, language: string) {
    super(language, context.services, context.now);
    this.#context = context;
  }

  choice(id: string, action: Action, args?: Args): Choice {
    return { label: plainText(this.t(id, args)), action };
  }

  /** Has the transaction run again with the translations that it has lacked so far. */
  awaitTranslations(): void {
    const { missing, language } = this;
    const { detour, services } = this.#context;
    if (missing.length === 0) return;
    const payer = payerOf(this.#context);
    detour(JSON.stringify([language, missing]), () => services.translations.fetch(missing, language, payer));
  }
}

/** Sends one line to someone who gets no turn. It needs no learner, and asks the model for no translation. */
export async function notify(
  { db, chat, services, now }: Pick<TutorContext, 'db' | 'services' | 'now'> & { chat: Chat },
  sender: Sender,
  messageId: string,
  args?: Args,
): Promise<void> {
  const accounts = { some: { platform: chat.platform, userId: sender.id } };
  const learner = await db.learner.findFirst({ where: { accounts }, select: { native: true } });
  const reply = replyOf(new Phrasebook(learner?.native ?? languageOf(sender), services, now).t(messageId, args));
  await addReply(db, chat.id, { reply, offer: null, expiresAt: null }, now);
}

export const replyOf = (line: Line): StoredReply => ({ lines: [line], choices: [], attachments: [] });
