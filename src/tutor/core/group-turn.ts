import type { Sender } from '../../messages/incoming.ts';
import type { Chat } from '../../store/generated/client.ts';
import type { Random } from '../../support/random.ts';
import type { Action, SharedOffer } from './action.ts';
import type { PayerContext } from './context.ts';
import type { Draft } from './draft.ts';
import { sendToAccount } from './internal-events.ts';
import type { Place } from './places.ts';
import type { Translator } from './translator.ts';

/** One event in a shared place being answered. It changes no learner: what concerns one is sent to her own chat. */
export interface GroupTurn extends PayerContext {
  place: Place;
  /** The place's own chat, or one of its threads. */
  chat: Chat;
  /** Null for an internal event. */
  sender: Sender | null;
  /** The same in every run of this turn, and in no other turn. */
  id: number;
  random: Random;
  /** The sender's language, unless a feature knows the place's. */
  translator: Translator;
  /** Nothing is said if it stays empty. */
  reply: Draft;
  /** Where the reply's choices are taken: in the place, they name group commands. */
  takenIn: SharedOffer['takenIn'];
}

export interface GroupCommand {
  name: string;
  /** It cannot be typed, and comes only from a button or an internal event. */
  internal?: true;
  run(turn: GroupTurn, args: string): void | Promise<void>;
}

/** Has an action taken in someone's own chat. */
export function tellPrivately(turn: GroupTurn, sender: Sender, action: Action): Promise<void> {
  const key = `${turn.id} ${'command' in action ? action.command : action.move}`;
  return sendToAccount(turn, { platform: turn.chat.platform, sender, action, key });
}
