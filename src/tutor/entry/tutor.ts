import type { Menu } from '../../messages/adapter.ts';
import type { Chat } from '../../store/generated/client.ts';
import type { ChatEvent } from '../../store/inbox.ts';
import { actionSchema } from '../core/action.ts';
import type { Services } from '../core/services.ts';
import type { Surroundings } from '../core/turn.ts';
import { plainText } from '../core/wording/compose.ts';
import { Phrasebook } from '../core/wording/phrasebook.ts';
import { hear, receive, runErrand, sendReminder } from './own-chat.ts';
import { COMMANDS } from './registry.ts';
import { hearInPlace, takeCue } from './shared-chat.ts';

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
    const { event } = occasion;
    const door = { ...occasion, services: this.services };
    switch (event.kind) {
      case 'cue':
        return takeCue(door, event.placeId, actionSchema.parse(event.action));
      case 'incoming':
        return event.incoming.group ? hearInPlace(door, event.incoming) : hear(door, event.incoming);
      case 'summons':
        return receive(door, event.sender, actionSchema.parse(event.action));
      case 'errand':
        return runErrand(door, event.learnerId, actionSchema.parse(event.action));
      case 'reminder':
        return sendReminder(door, event.learnerId);
    }
  }
}
