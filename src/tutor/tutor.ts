import type { Menu } from '../messages/adapter.ts';
import type { Incoming } from '../messages/incoming.ts';
import type { Db } from '../store/engine.ts';
import type { Chat } from '../store/generated/client.ts';
import type { ChatEvent } from '../store/inbox.ts';
import { addReply } from '../store/outbox.ts';
import { leadOn, takeActions } from './actions.ts';
import { actionSchema, type Offer } from './core/action.ts';
import { languageOf, Profile } from './core/profile.ts';
import type { Services } from './core/services.ts';
import { type Surroundings, Turn } from './core/turn.ts';
import { dispatch, followFromPlace } from './dispatch.ts';
import { hearInPlace, takeCue } from './places/respond.ts';
import { COMMANDS } from './registry.ts';
import { noteActivity, remind, scheduleReminder } from './reminders/remind.ts';
import { plainText } from './wording/compose.ts';
import { Phrasebook } from './wording/phrasebook.ts';

type Occasion = Surroundings & { chat: Chat; event: ChatEvent };

/** The one core behind every platform. */
export class Tutor {
  readonly services: Services;

  constructor(services: Services) {
    this.services = services;
  }

  get menus(): Menu[] {
    return this.services.locales.languages.map((language) => {
      const words = new Phrasebook(language, this.services, new Date(0));
      const daily = COMMANDS.filter(({ shelf }) => shelf === 'daily');
      return {
        language,
        commands: daily.map(({ name }) => ({ name, description: plainText(words.line(`help-${name}`)) })),
      };
    });
  }

  /** Answers one event inside its transaction: it changes what the event changes, and puts the reply in the outbox. */
  async respond(occasion: Occasion): Promise<void> {
    const { db, chat, event, now } = occasion;
    const desk = { ...occasion, services: this.services };
    if (event.kind === 'cue') return takeCue(desk, event.placeId, actionSchema.parse(event.action));
    if (event.kind === 'incoming' && event.incoming.group) return hearInPlace(desk, event.incoming);
    const turn =
      event.kind === 'incoming' ? await this.#hear(occasion, event.incoming) : await this.#visit(occasion, event);
    if (!turn) return;
    await leadOn(turn);
    turn.awaitTranslations();
    await turn.profile.save();

    const { reply, learner } = turn;
    if (reply.isEmpty) return;
    const offer: Offer = {
      learnerId: learner.id,
      step: learner.step,
      actions: reply.choices.map(({ action }) => action),
    };
    await addReply(db, chat.id, { reply: reply.toReply(), offer, expiresAt: reply.expiresAt }, now);
  }

  /** For an event that could not be answered. It leans on as little as it can, since anything may be what is broken. */
  async apologise(db: Db, chat: Chat, event: ChatEvent, now: Date): Promise<void> {
    // What is said in a shared place was mostly not said to the bot.
    if (event.kind !== 'incoming' || (event.incoming.group && !event.incoming.addressed)) return;
    const { sender } = event.incoming;
    const accounts = { some: { platform: chat.platform, userId: sender.id } };
    const learner = await db.learner.findFirst({ where: { accounts }, select: { native: true } });
    await this.#notify(db, chat, learner?.native ?? languageOf(sender), 'apology', now);
  }

  async #hear(occasion: Occasion, { sender, content }: Incoming): Promise<Turn | null> {
    const { db, chat, now } = occasion;
    const reachable = content.kind !== 'closed';
    if (chat.reachable !== reachable) await db.chat.update({ where: { id: chat.id }, data: { reachable } });
    if (content.kind === 'closed' || content.kind === 'news') return null;
    const turn = new Turn(occasion, this.services, await Profile.ofSender(db, chat, sender, now), sender);
    await dispatch(turn, chat.id, content);
    await takeActions(turn);
    noteActivity(turn, chat.id);
    return turn;
  }

  /** A turn that she did not ask for. */
  async #visit(occasion: Occasion, event: Exclude<ChatEvent, { kind: 'incoming' | 'cue' }>): Promise<Turn | null> {
    const { db, chat } = occasion;
    if (event.kind === 'summons') return this.#receive(occasion, event);
    const profile = await Profile.load(db, event.learnerId);
    if (!profile || (event.kind === 'reminder' && profile.learner.homeId !== chat.id)) return null;
    const turn = new Turn(occasion, this.services, profile, null);
    if (event.kind === 'reminder') await remind(turn, chat.reachable);
    else turn.follow(actionSchema.parse(event.action));
    await takeActions(turn);
    return turn;
  }

  /** The first turn in a chat that the bot has opened, which becomes her home. */
  async #receive(occasion: Occasion, { sender, action }: Extract<ChatEvent, { kind: 'summons' }>): Promise<Turn> {
    const { db, chat, now } = occasion;
    const turn = new Turn(occasion, this.services, await Profile.ofSender(db, chat, sender, now), null);
    turn.learner.homeId = chat.id;
    followFromPlace(turn, actionSchema.parse(action));
    await takeActions(turn);
    scheduleReminder(turn.learner, now);
    return turn;
  }

  async #notify(db: Db, chat: Chat, language: string, messageId: string, now: Date): Promise<void> {
    const lines = [new Phrasebook(language, this.services, now).line(messageId)];
    await addReply(db, chat.id, { reply: { lines, choices: [], attachments: [] }, offer: null, expiresAt: null }, now);
  }
}
