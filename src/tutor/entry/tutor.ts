import type { Menu } from '../../messages/adapter.ts';
import type { Chat } from '../../store/generated/client.ts';
import type { ChatEvent } from '../../store/inbox.ts';
import { actionSchema } from '../core/action.ts';
import type { Services } from '../core/services.ts';
import type { TurnContext } from '../core/turn.ts';
import { plainText } from '../core/wording/compose.ts';
import { Phrasebook } from '../core/wording/phrasebook.ts';
import { hear, runForAccount, runForLearner, sendReminder } from './own-chat.ts';
import { COMMANDS } from './registry.ts';
import { hearInPlace, runInPlace } from './shared-chat.ts';

type EventContext = TurnContext & { chat: Chat; event: ChatEvent };

/** The one core behind every platform. */
export class Tutor {
  readonly services: Services;

  constructor(services: Services) {
    this.services = services;
  }

  get menus(): Menu[] {
    return this.services.locales.languages.map((language) => {
      const words = new Phrasebook(language, this.services, new Date(0));
      const daily = COMMANDS.filter(({ section }) => section === 'daily');
      return {
        language,
        commands: daily.map(({ name }) => ({ name, description: plainText(words.t(`help-${name}`)) })),
      };
    });
  }

  /** Answers one event inside its transaction: it changes what the event changes, and puts the reply in the outbox. */
  async respond(given: EventContext): Promise<void> {
    const { event } = given;
    const context = { ...given, services: this.services };
    switch (event.kind) {
      case 'cue':
        return runInPlace(context, event.placeId, actionSchema.parse(event.action));
      case 'incoming':
        return event.incoming.group ? hearInPlace(context, event.incoming) : hear(context, event.incoming);
      case 'summons':
        return runForAccount(context, event.sender, actionSchema.parse(event.action));
      case 'errand':
        return runForLearner(context, event.learnerId, actionSchema.parse(event.action));
      case 'reminder':
        return sendReminder(context, event.learnerId);
    }
  }
}
