import {
  DecryptionErrorCode,
  DecryptionSettings,
  MegolmDecryptionError,
  type OlmMachine,
  RoomId,
  TrustRequirement,
} from '@matrix-org/matrix-sdk-crypto-wasm';
import { type RoomEvent, roomEvents } from '../events.ts';
import type { TimelineEntry } from './timeline.ts';

const KEEP_MS = 24 * 3_600_000;
/** The whole list is saved at each change, so its length is limited, and so is each sender's share of it. */
const MAX_WAITING = 500;
const MAX_WAITING_PER_SENDER = 20;

/** A message whose key has not come. It goes on waiting after its sender has been told. */
export interface Waiting {
  /** The list is stored under these names. */
  happening: TimelineEntry;
  sinceMs: number;
  told: boolean;
}

interface Batch {
  fresh: TimelineEntry[];
  waiting: Waiting[];
  keysCame: boolean;
  nowMs: number;
}

interface Sorted {
  readable: TimelineEntry[];
  /**
   * Messages whose senders are now told that they cannot be read, one for each direct room.
   * Groups are not told, since the message may not be for the bot.
   */
  unreadable: TimelineEntry[];
  waiting: Waiting[];
}

type Attempt = RoomEvent | 'no key yet' | 'never';

function hasRoom(waiting: Waiting[], { person }: TimelineEntry): boolean {
  const fromSender = waiting.filter((each) => each.happening.person.id === person.id);
  return waiting.length < MAX_WAITING && fromSender.length < MAX_WAITING_PER_SENDER;
}

/** Sorts events into those that can be read, those that wait for a key, and those to explain. */
export class Decryption {
  readonly #machine: OlmMachine;
  readonly #keyWaitMs: number;

  constructor(machine: OlmMachine, keyWaitMs: number) {
    this.#machine = machine;
    this.#keyWaitMs = keyWaitMs;
  }

  /** How long until the next sender is due to be told. */
  msUntilNextNotice(waiting: Waiting[], nowMs: number): number {
    const dueMs = waiting.filter(({ told }) => !told).map(({ sinceMs }) => sinceMs + this.#keyWaitMs);
    return Math.max(0, Math.min(...dueMs) - nowMs);
  }

  async sort({ fresh, waiting: old, keysCame, nowMs }: Batch): Promise<Sorted> {
    const readable: TimelineEntry[] = [];
    const unreadable = new Map<string, TimelineEntry>();
    const waiting: Waiting[] = [];
    const arrivals = fresh.map((entry) => ({ happening: entry, sinceMs: nowMs, told: false }));

    for (const [index, { happening: entry, sinceMs, told }] of [...old, ...arrivals].entries()) {
      const attempt = keysCame || index >= old.length ? await this.#decrypt(entry) : 'no key yet';
      if (typeof attempt === 'object') {
        readable.push({ ...entry, event: attempt });
        continue;
      }
      const waitedMs = nowMs - sinceMs;
      const keep = attempt === 'no key yet' && waitedMs < KEEP_MS && hasRoom(waiting, entry);
      const tell = !told && (!keep || waitedMs >= this.#keyWaitMs);
      if (tell && !entry.group) unreadable.set(entry.roomId, entry);
      if (keep) waiting.push({ happening: entry, sinceMs, told: told || tell });
    }
    return { readable, unreadable: [...unreadable.values()], waiting };
  }

  async #decrypt({ roomId, event }: TimelineEntry): Promise<Attempt> {
    const isRedacted = Object.keys(event.content).length === 0;
    if (event.type !== 'm.room.encrypted' || isRedacted) return event;
    try {
      const settings = new DecryptionSettings(TrustRequirement.Untrusted);
      const decrypted = await this.#machine.decryptRoomEvent(JSON.stringify(event), new RoomId(roomId), settings);
      // Only these two come from the sender's plain text; the rest is taken from the homeserver, so that a
      // sender cannot forge it.
      const { type, content } = JSON.parse(decrypted.event);
      return roomEvents.parse([{ ...event, type, content }])[0] ?? 'never';
    } catch (error) {
      const lacksKey = [DecryptionErrorCode.MissingRoomKey, DecryptionErrorCode.UnknownMessageIndex];
      return error instanceof MegolmDecryptionError && lacksKey.includes(error.code) ? 'no key yet' : 'never';
    }
  }
}
