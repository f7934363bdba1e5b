import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import pg from 'pg';
import { codeOf } from '../../support/errors.ts';
import type { Log } from '../../support/log.ts';
import type { Claim } from '../engine.ts';

const HEARTBEAT_MS = 2000;
const RECONNECT_MS = 200;
/** A process that has not heard from the server for this long lets go of all that it claimed. */
const DOUBT_MS = 10_000;
/**
 * The server ends the session of a process that froze or lost its network, which frees its locks.
 * This is longer than `DOUBT_MS`, so the process has let go first.
 */
const SILENCE_MS = 15_000;
/** After a restart of the server, those who had claims get this long to take them back. */
const GRACE_MS = 1500;

const CHANGE_LOCKS = `
  SELECT name, CASE WHEN take THEN pg_try_advisory_lock(hashtextextended(name, 0))
    ELSE pg_advisory_unlock(hashtextextended(name, 0)) IS NULL END AS held
  FROM unnest($1::text[], $2::boolean[]) AS changes(name, take)`;

/** Advisory locks on a connection of their own, which the server frees when this process dies. */
export class Claims {
  readonly #config: pg.ClientConfig;
  readonly #log: Log;
  readonly #held = new Map<string, AbortController>();
  readonly #wanted = new Set<string>();
  readonly #changes = new Map<string, boolean>();
  readonly #oneAtATime = pLimit(1);
  readonly #closing = new AbortController();
  #client: pg.Client | null = null;
  #nextBatch: Promise<void> | null = null;
  #heardAt = 0;
  #openAt = 0;
  #keeping: Promise<void> | undefined;

  constructor(config: pg.ClientConfig, log: Log) {
    this.#config = { ...config, query_timeout: DOUBT_MS / 2, connectionTimeoutMillis: DOUBT_MS / 2 };
    this.#log = log;
  }

  async open(): Promise<void> {
    await this.#connect();
    this.#keeping = this.#keepAlive();
  }

  async ifUnclaimed(name: string, work: (claim: Claim) => Promise<void>): Promise<boolean> {
    // PostgreSQL would grant a session a lock that it already holds, so this process's own claims are checked here.
    if (this.#wanted.has(name) || performance.now() < this.#openAt) return false;
    this.#wanted.add(name);
    try {
      if (!(await this.#change(name, true))) return false;
      const { signal: lost } = this.#held.get(name) ?? { signal: AbortSignal.abort() };
      // If letting go fails the session is ended, which frees the lock too.
      await work({ lost, confirm: () => this.#confirm(lost) }).finally(() => this.#change(name, false).catch(() => {}));
      return true;
    } finally {
      this.#wanted.delete(name);
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#keeping;
    await this.#client?.end();
  }

  /** Takes or frees a lock, and tells whether it is now held. Changes that wait for the connection go together. */
  async #change(name: string, take: boolean): Promise<boolean> {
    this.#changes.set(name, take);
    this.#nextBatch ??= this.#oneAtATime(() => {
      const changes = [...this.#changes].filter(([name, take]) => take || this.#held.delete(name));
      this.#changes.clear();
      this.#nextBatch = null;
      return this.#apply(changes).then((taken) => {
        for (const name of taken) this.#held.set(name, new AbortController());
      });
    });
    await this.#nextBatch;
    return this.#held.has(name);
  }

  /** Resolves to the names that were taken. */
  async #apply(changes: [name: string, take: boolean][]): Promise<string[]> {
    const values = [changes.map(([name]) => name), changes.map(([, take]) => take)];
    const rows = await this.#query({ name: 'claims', text: CHANGE_LOCKS, values });
    return rows.filter(({ held }) => held).map(({ name }) => name);
  }

  async #query(query: pg.QueryConfig): Promise<{ name: string; held: boolean }[]> {
    const client = this.#client;
    if (!client) throw Object.assign(new Error('not connected to the database'), { code: 'ENOTCONN' });
    const askedAt = performance.now();
    try {
      const { rows } = await client.query(query);
      this.#heardAt = askedAt;
      return rows;
    } catch (error) {
      this.#drop(client, error);
      throw error;
    }
  }

  #ping(): Promise<unknown> {
    return this.#oneAtATime(() => this.#query({ text: 'SELECT 1' }));
  }

  async #confirm(lost: AbortSignal): Promise<void> {
    if (!this.#client || performance.now() - this.#heardAt > DOUBT_MS) await this.#ping();
    lost.throwIfAborted();
  }

  #drop(client: pg.Client, error: unknown): void {
    if (this.#client !== client) return;
    this.#client = null;
    this.#log.warn({ code: codeOf(error) }, 'database connection lost');
    client.end().catch(() => {});
  }

  #lose(name: string): void {
    this.#held.get(name)?.abort();
    this.#held.delete(name);
  }

  async #connect(): Promise<void> {
    const client = new pg.Client(this.#config);
    client.on('error', (error) => this.#drop(client, error));
    await client.connect();
    this.#client = client;
    await this.#query({ text: `SET idle_session_timeout = ${SILENCE_MS}` });
  }

  async #reconnect(): Promise<void> {
    // Meanwhile another process may have come and gone, and changed what the claim stood for.
    if (performance.now() - this.#heardAt > DOUBT_MS) for (const name of this.#held.keys()) this.#lose(name);
    await this.#connect();
    this.#openAt = performance.now() + GRACE_MS;
    const kept = await this.#apply([...this.#held.keys()].map((name) => [name, true]));
    for (const name of this.#held.keys()) if (!kept.includes(name)) this.#lose(name);
    this.#log.info({}, 'database connection is back');
  }

  async #keepAlive(): Promise<void> {
    const { signal } = this.#closing;
    while (await sleep(RECONNECT_MS, true, { signal, ref: false }).catch(() => false)) {
      const isQuiet = performance.now() - this.#heardAt > HEARTBEAT_MS;
      if (!this.#client) await this.#oneAtATime(() => this.#reconnect()).catch(() => {});
      else if (isQuiet) await this.#ping().catch(() => {});
    }
  }
}
