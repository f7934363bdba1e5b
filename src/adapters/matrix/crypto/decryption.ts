import {
  DecryptionErrorCode,
  DecryptionSettings,
  MegolmDecryptionError,
  type OlmMachine,
  RoomId,
  TrustRequirement,
} from '@matrix-org/matrix-sdk-crypto-wasm';
import { type RoomEvent, roomEvents } from '../events.ts';
import type { Happening } from '../receiving/timeline.ts';

const KEEP_MS = 24 * 3_600_000;
/** The list is saved whole, so nobody may fill it. */
const MAX_WAITING = 500;
const MAX_WAITING_PER_SENDER = 20;

/** A message whose key has not come. It goes on waiting after its sender has been told. */
export interface Waiting {
  happening: Happening;
  sinceMs: number;
  told: boolean;
}

interface Batch {
  fresh: Happening[];
  waiting: Waiting[];
  keysCame: boolean;
  nowMs: number;
}

interface Sorted {
  readable: Happening[];
  /** Whose senders are to be told now: one for each direct room. In a group it may not have been meant for the bot. */
  unreadable: Happening[];
  waiting: Waiting[];
}

type Attempt = RoomEvent | 'no key yet' | 'never';

function hasRoom(waiting: Waiting[], { person }: Happening): boolean {
  const hers = waiting.filter(({ happening }) => happening.person.id === person.id);
  return waiting.length < MAX_WAITING && hers.length < MAX_WAITING_PER_SENDER;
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
  patienceMs(waiting: Waiting[], nowMs: number): number {
    const dueMs = waiting.filter(({ told }) => !told).map(({ sinceMs }) => sinceMs + this.#keyWaitMs);
    return Math.max(0, Math.min(...dueMs) - nowMs);
  }

  async sort({ fresh, waiting: old, keysCame, nowMs }: Batch): Promise<Sorted> {
    const readable: Happening[] = [];
    const unreadable = new Map<string, Happening>();
    const waiting: Waiting[] = [];
    const arrivals = fresh.map((happening) => ({ happening, sinceMs: nowMs, told: false }));

    for (const [index, { happening, sinceMs, told }] of [...old, ...arrivals].entries()) {
      const attempt = keysCame || index >= old.length ? await this.#decrypt(happening) : 'no key yet';
      if (typeof attempt === 'object') {
        readable.push({ ...happening, event: attempt });
        continue;
      }
      const waitedMs = nowMs - sinceMs;
      const keep = attempt === 'no key yet' && waitedMs < KEEP_MS && hasRoom(waiting, happening);
      const tell = !told && (!keep || waitedMs >= this.#keyWaitMs);
      if (tell && !happening.group) unreadable.set(happening.roomId, happening);
      if (keep) waiting.push({ happening, sinceMs, told: told || tell });
    }
    return { readable, unreadable: [...unreadable.values()], waiting };
  }

  async #decrypt({ roomId, event }: Happening): Promise<Attempt> {
    const isRedacted = Object.keys(event.content).length === 0;
    if (event.type !== 'm.room.encrypted' || isRedacted) return event;
    try {
      const settings = new DecryptionSettings(TrustRequirement.Untrusted);
      const decrypted = await this.#machine.decryptRoomEvent(JSON.stringify(event), new RoomId(roomId), settings);
      // Only these two come from the sender's plain text; the rest is the homeserver's word.
      const { type, content } = JSON.parse(decrypted.event);
      return roomEvents.parse([{ ...event, type, content }])[0] ?? 'never';
    } catch (error) {
      const lacksKey = [DecryptionErrorCode.MissingRoomKey, DecryptionErrorCode.UnknownMessageIndex];
      return error instanceof MegolmDecryptionError && lacksKey.includes(error.code) ? 'no key yet' : 'never';
    }
  }
}
