import { isDeepStrictEqual } from 'node:util';
import pLimit from 'p-limit';
import type { PlatformHost } from '../../../messages/adapter.ts';
import { pause } from '../../../support/signals.ts';
import { apiPath, cancellable } from '../client.ts';
import type { Connection } from '../connection.ts';
import { failureFields, retryDelayMs, statusOf } from '../errors.ts';
import { type RoomUpdate, type SyncResponse, syncResponse } from '../events.ts';
import { Decryption, type Waiting } from './decryption.ts';
import { newEvents } from './history.ts';
import { interpret } from './interpret.ts';
import { Invitations } from './invitations.ts';
import { newsOf, type TimelineEntry, timelineEntries, toIncoming } from './timeline.ts';

const POLL_MS = 30_000;
const POLL_GRACE_MS = 60_000;
const REQUESTS_AT_ONCE = 8;

const NOTHING = { not_types: ['*'] };

function filterOf(room: object): string {
  return JSON.stringify({ presence: NOTHING, account_data: NOTHING, room: { ephemeral: NOTHING, ...room } });
}

const FILTER = filterOf({ timeline: { limit: 50 } });
/** The very first sync is read only for invitations: its messages are from before the bot's time. */
const FIRST_FILTER = filterOf({ timeline: { limit: 1 }, state: NOTHING });

interface Cursor {
  since: string | null;
  /** A sync shows an invitation once, so it is kept until the room is seen joined or left. */
  invited: string[];
}

/** An upgrade invites nobody, so the bot tries the new room by itself. */
function successorsIn(joined: Record<string, RoomUpdate>): string[] {
  return Object.values(joined)
    .flatMap(({ timeline }) => timeline.events)
    .filter(({ type, state_key }) => type === 'm.room.tombstone' && state_key === '')
    .map(({ content }) => content.replacement_room)
    .filter((roomId) => typeof roomId === 'string')
    .filter((roomId) => !(roomId in joined));
}

/** The sync loop. The SDK's own saves its token before the events are safe, and skips gaps. */
export class Receiver {
  readonly #connection: Connection;
  readonly #host: PlatformHost;
  readonly #signal: AbortSignal;
  readonly #invitations: Invitations;
  readonly #decryption: Decryption;
  readonly #limit = pLimit(REQUESTS_AT_ONCE);
  readonly #names: Record<'cursor' | 'waiting', string>;
  #cursor: Cursor = { since: null, invited: [] };
  #waiting: Waiting[] = [];

  constructor(connection: Connection, host: PlatformHost, signal: AbortSignal, keyWaitMs: number) {
    const { session, keys } = connection;
    this.#connection = connection;
    this.#host = host;
    this.#signal = signal;
    this.#invitations = new Invitations(session.client, host.log, signal);
    this.#decryption = new Decryption(keys.machine, keyWaitMs);
    this.#names = { cursor: `${session.scope}/cursor`, waiting: `${session.scope}/waiting` };
  }

  /** Picks up where the last run ended, or marks the point from which a first run answers. */
  async open(): Promise<void> {
    const saved = await this.#host.load(this.#names.cursor);
    if (!saved) return this.#step(0);
    this.#cursor = JSON.parse(saved);
    this.#waiting = (await this.#connection.secretStore.load(this.#names.waiting)) ?? [];
    this.#invitations.accept(this.#cursor.invited, this.#cursor.invited);
    // What is sent right after the start should reach the devices that were added meanwhile. `run` retries a failure.
    await this.#step(0).catch(() => {});
  }

  /** Resolves when stopped, and rejects when signed out. After any other failure it asks for the same events again. */
  async run(): Promise<void> {
    for (let failures = 0; !this.#signal.aborted; ) {
      try {
        await this.#step(Math.min(POLL_MS, this.#decryption.msUntilNextNotice(this.#waiting, Date.now())));
        failures = 0;
      } catch (error) {
        if (this.#signal.aborted) return;
        if (statusOf(error) === 401) throw error;
        this.#host.log.warn(failureFields(error), 'Could not receive from Matrix; trying again');
        await pause(retryDelayMs(error, failures++), this.#signal);
      }
    }
  }

  async #step(waitMs: number): Promise<void> {
    const { rooms, keys, secretStore } = this.#connection;
    const sync = await this.#poll(waitMs);
    rooms.forgetChanged(sync.rooms);
    await keys.receive(sync);
    const { readable, unreadable, waiting } = await this.#decryption.sort({
      fresh: await this.#read(sync.rooms),
      waiting: this.#waiting,
      keysCame: sync.to_device.events.length > 0,
      nowMs: Date.now(),
    });
    const events = [
      ...unreadable.map((each) => ({
        // Under another id, so that the message is not dropped as a repeat if its key still comes.
        ...toIncoming(each, { kind: 'unsupported', what: 'encrypted' }),
        id: `${each.event.event_id}/unreadable`,
      })),
      ...(await this.#limit.map(readable, (each) => interpret(this.#connection, each))).filter(
        (event) => event !== null,
      ),
    ];

    const { invite, join, leave } = sync.rooms;
    const unanswered = this.#cursor.invited.filter((roomId) => !(roomId in join || roomId in leave));
    const renewed = [...Object.keys(invite), ...successorsIn(join)];
    const cursor = { since: sync.next_batch, invited: [...new Set([...unanswered, ...renewed])] };
    this.#signal.throwIfAborted();
    await keys.commit(events, {
      ...(isDeepStrictEqual(cursor, this.#cursor) ? {} : { [this.#names.cursor]: JSON.stringify(cursor) }),
      ...(isDeepStrictEqual(waiting, this.#waiting) ? {} : secretStore.seal(this.#names.waiting, waiting)),
    });
    this.#cursor = cursor;
    this.#waiting = waiting;
    this.#invitations.accept(cursor.invited, renewed);
    keys.maintain().catch((error) => this.#host.log.warn(failureFields(error), 'Could not exchange Matrix keys'));
  }

  async #poll(waitMs: number): Promise<SyncResponse> {
    const { since } = this.#cursor;
    const query = cancellable({ since, timeout: waitMs, filter: since ? FILTER : FIRST_FILTER }, this.#signal);
    const { client } = this.#connection.session;
    return syncResponse.parse(await client.doRequest('GET', apiPath('sync'), query, null, waitMs + POLL_GRACE_MS));
  }

  async #read({ join, leave }: SyncResponse['rooms']): Promise<TimelineEntry[]> {
    if (!this.#cursor.since) return [];
    const read = (updates: Record<string, RoomUpdate>): Promise<TimelineEntry[][]> =>
      this.#limit.map(Object.entries(updates), ([roomId, update]) => this.#readRoom(roomId, update));
    const closings = (await read(leave)).flat().filter(({ change, news }) => change === 'closed' || news === 'removed');
    return [...closings, ...(await read(join)).flat()];
  }

  async #readRoom(roomId: string, update: RoomUpdate): Promise<TimelineEntry[]> {
    const { session, rooms } = this.#connection;
    const { since, invited } = this.#cursor;
    const events = await newEvents(session, roomId, update, invited.includes(roomId) ? null : since);
    const room = events.length > 0 ? await rooms.get(roomId) : null;
    if (!room) return [];
    const heard = timelineEntries(roomId, room, events, session.userId);
    return [...heard, ...newsOf(roomId, room, events, session.userId, heard)];
  }
}
