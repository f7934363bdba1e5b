import type { Adapter } from '../../messages/adapter.ts';
import type { RemoteFile } from '../../messages/incoming.ts';
import type { Store } from '../../store/store.ts';
import type { Clock } from '../../support/clock.ts';
import type { Log } from '../../support/log.ts';
import type { Activity } from './activity.ts';
import type { Command } from './command.ts';
import type { Services } from './services.ts';
import type { Turn } from './turn.ts';

/** What work outside a turn has at hand. */
export interface Workshop {
  store: Store;
  services: Services;
  /** Those that this process runs, by platform. */
  adapters: ReadonlyMap<string, Adapter>;
  clock: Clock;
  log: Log;
}

/** Slow work that runs from the queue. It may run twice, so its effects must bear repeating. */
export interface Job {
  /** Stored with waiting jobs, so it must never change. */
  name: string;
  run(workshop: Workshop, data: unknown): Promise<void>;
}

/** All that one folder of the tutor adds to it. */
export interface Feature {
  commands?: Command[];
  activities?: Pick<Activity<unknown>, 'name' | 'load'>[];
  jobs?: Job[];
  /** Takes a file that she sent, if it is of its kind. Features are asked in order. */
  receiveFile?(turn: Turn, file: RemoteFile): Promise<boolean>;
  /** Takes text that she sent outside any activity, if it is of its kind, such as a link. The rest is conversation. */
  receiveText?(turn: Turn, text: string): Promise<boolean>;
  /** Runs each minute, in every process: finds what has fallen due, and enqueues it once. */
  enqueueDue?(workshop: Workshop): Promise<void>;
  /** Runs each hour: deletes what has expired. */
  tidy?(workshop: Workshop): Promise<void>;
}
