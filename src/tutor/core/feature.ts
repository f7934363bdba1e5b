import type { RemoteFile, RepliedTo, VoiceMessage } from '../../messages/incoming.ts';
import type { PlaceNews } from '../../messages/places.ts';
import type { Action, Choice } from './action.ts';
import type { Activity, Running } from './activity.ts';
import type { Command } from './command.ts';
import type { JobContext } from './context.ts';
import type { GroupCommand, GroupTurn } from './group-turn.ts';
import type { Job } from './jobs.ts';
import type { Place } from './places.ts';
import type { Turn } from './turn.ts';

/** All that one folder of the tutor adds to it. */
export interface Feature {
  commands?: Command[];
  activities?: Pick<Activity<unknown>, 'name' | 'load'>[];
  jobs?: Job[];
  /** Comes before each command in her own chat. True if it has taken over, and the command is not to run now. */
  beforeCommand?(turn: Turn, command: Command, action: Action): boolean | Promise<boolean>;
  /** Gives the words of a voice message. Null, with the reason given, when they cannot be made out. */
  transcribe?(turn: Turn, message: VoiceMessage, running: Running | null): Promise<string | null>;
  /** Takes a file whose caption says that it is for this feature, whatever its kind. */
  receiveCaptioned?(turn: Turn, file: RemoteFile, caption: string): Promise<boolean>;
  /** Takes a file that she sent, if it is of its kind. Features are asked in order. */
  receiveFile?(turn: Turn, file: RemoteFile): Promise<boolean>;
  /** Takes text that she sent outside any activity, if it is of its kind, such as a link. The rest is conversation. */
  receiveText?(turn: Turn, text: string): Promise<boolean>;
  /** Takes a text that replies to a message, whatever is under way, if that message is of its kind. */
  receiveReply?(turn: Turn, text: string, to: RepliedTo, running: Running | null): Promise<boolean>;
  groupCommands?: GroupCommand[];
  /** Takes text that is said in a shared place, if an activity of its own is under way there. */
  hearInGroup?(
    turn: GroupTurn,
    said: { text: string; pick?: number; repliedTo?: RepliedTo | undefined },
  ): Promise<boolean>;
  /** Learns what has happened to a place or its members. The place's row is up to date by then; `wasAway` tells whether the bot was out of it before. */
  hearNews?(turn: GroupTurn, news: PlaceNews, wasAway: boolean): Promise<void>;
  /** What it could do in a place, as offered to the person who has just added the bot there. */
  usesFor?(turn: Turn, place: Place): Choice[] | Promise<Choice[]>;
  /** Runs each minute, in every process: finds what has fallen due, and enqueues it once. */
  enqueueDue?(jobContext: JobContext): Promise<void>;
  /** Runs each hour: deletes what has expired. */
  tidy?(jobContext: JobContext): Promise<void>;
}
