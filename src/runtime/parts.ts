import type { Store } from '../store/store.ts';
import type { Clock } from '../support/clock.ts';
import type { Log } from '../support/log.ts';
import type { Tutor } from '../tutor/entry/tutor.ts';

/** Is told what the runtime does, to count it. */
export interface Observer {
  turn(platform: string, outcome: 'answered' | 'failed' | 'set_aside' | 'slowed', seconds: number): void;
  send(platform: string, outcome: 'sent' | 'limited' | 'failed' | 'given_up'): void;
}

export interface RuntimeParts {
  store: Store;
  tutor: Tutor;
  clock: Clock;
  log: Log;
  observer?: Observer;
  /** How many messages a minute one person may send before she is slowed. Without it, nobody is. */
  messagesPerMinute?: number;
}
