import type { Adapter } from '../../messages/adapter.ts';
import type { RemoteFile } from '../../messages/incoming.ts';
import type { PlaceNews } from '../../messages/places.ts';
import type { Store } from '../../store/store.ts';
import type { Clock } from '../../support/clock.ts';
import type { Log } from '../../support/log.ts';
import type { Choice } from './action.ts';
import type { Activity } from './activity.ts';
import type { Command } from './command.ts';
import type { GroupCommand, GroupTurn } from './group-turn.ts';
import type { Place } from './places.ts';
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
  /**
   * For a job that is set aside: makes sure that it is not queued again, and resolves to the learner who waits for it,
   * who then gets an apology. Without this, that is the `learnerId` or `teacherId` in its data.
   */
  giveUp?(workshop: Workshop, data: unknown): Promise<number | null>;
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
  groupCommands?: GroupCommand[];
  /** Takes text that is said in a shared place, if an activity of its own is under way there. */
  hearInGroup?(turn: GroupTurn, said: { text: string; pick?: number }): Promise<boolean>;
  /** Learns what has happened to a place or its members. The place's row is up to date by then. */
  hearNews?(turn: GroupTurn, news: PlaceNews): Promise<void>;
  /** What it could do in a place, as offered to the person who has just added the bot there. */
  usesFor?(turn: Turn, place: Place): Choice[] | Promise<Choice[]>;
  /** Runs each minute, in every process: finds what has fallen due, and enqueues it once. */
  enqueueDue?(workshop: Workshop): Promise<void>;
  /** Runs each hour: deletes what has expired. */
  tidy?(workshop: Workshop): Promise<void>;
}
