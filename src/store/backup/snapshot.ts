import { randomBytes } from 'node:crypto';
import { DAY_MS } from '../../support/clock.ts';
import { dataTables, quoted, type Table, tableExists } from '../catalogue.ts';
import { IMPORTS_TABLE, PIECES_TABLE } from '../dictionaries.ts';
import type { Db, Engine } from '../engine.ts';
import type { Entry, WaitingJob } from './format.ts';

/** Where a table's rows, as they were at one moment, can be read. */
export interface SnapshotTable extends Table {
  relation: string;
  /** The FROM clause, in which the relation is named `t`. */
  from: string;
}

export interface Snapshot {
  /** Runs a read with values written the same way on every server. */
  read<T>(work: (db: Db) => Promise<T>): Promise<T>;
  db: Db;
  tables: SnapshotTable[];
  sequencesAndJobs: Entry[];
}

type WithSnapshot = <T>(
  engine: Pick<Engine, 'db' | 'transaction'>,
  work: (snapshot: Snapshot) => Promise<T>,
) => Promise<T>;

export const LONG_TRANSACTION = { timeout: DAY_MS };

export async function settleFormats(tx: Db): Promise<void> {
  await tx.$executeRaw`
    SELECT set_config(name, value, true) FROM (VALUES ('DateStyle', 'ISO'), ('IntervalStyle', 'iso_8601'),
      ('TimeZone', 'UTC'), ('bytea_output', 'hex'), ('extra_float_digits', '3'), ('statement_timeout', '0'),
      ('idle_in_transaction_session_timeout', '0')) AS settings(name, value)`;
}

async function waitingJobs(tx: Db): Promise<WaitingJob[]> {
  if (!(await tableExists(tx, 'pgboss.job'))) return [];
  return tx.$queryRaw<WaitingJob[]>`
    SELECT data->>'name' AS job, data->'data' AS data, substring(name FROM '^jobs/(.+)') AS platform,
      group_id AS owner, to_jsonb(start_after) AS "startAfter"
    FROM pgboss.job WHERE name ~ '^jobs(/|$)' AND state < 'completed' ORDER BY created_on`;
}

async function sequencesAndJobs(tx: Db): Promise<Entry[]> {
  const sequences = await tx.$queryRaw<Entry[]>`
    SELECT sequencename::text AS sequence, last_value::text AS last FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`;
  return [...sequences, ...(await waitingJobs(tx))];
}

/**
 * A dictionary's pieces are large and can be fetched again. Its row stays, so that a restore can say how. An import under
 * way may have a token in its address, and a restore must not start a download.
 */
async function tablesToBackUp(tx: Db): Promise<Table[]> {
  return (await dataTables(tx)).filter(({ name }) => name !== PIECES_TABLE && name !== IMPORTS_TABLE);
}

/** A server keeps one transaction's view still, while others write. */
export const withServerSnapshot: WithSnapshot = (engine, work) =>
  engine.db.$transaction(
    async (tx) => {
      await settleFormats(tx);
      const tables = (await tablesToBackUp(tx)).map((table) => ({
        ...table,
        relation: quoted(table.name),
        from: `${quoted(table.name)} t`,
      }));
      return work({ db: tx, read: (reading) => reading(tx), tables, sequencesAndJobs: await sequencesAndJobs(tx) });
    },
    { ...LONG_TRANSACTION, isolationLevel: 'RepeatableRead' },
  );

/** The tables of blobs, with the columns that name one of their rows. */
const BLOB_KEYS: Record<string, string[]> = { Blob: ['hash'], BlobPiece: ['hash', 'position'] };

/**
 * Blobs are most of a store, and never change under their hash: they are read where they lie. Only the files of decks
 * are copied, since each is deleted as soon as its import ends.
 */
async function copyOf(tx: Db, table: Table, copy: string, all: Table[]): Promise<SnapshotTable> {
  const [name, keys] = [quoted(table.name), BLOB_KEYS[table.name]];
  const columns = table.columns
    .filter((column) => !(keys && column.name === 'bytes'))
    .map((column) => quoted(column.name));
  if (keys) {
    const hasDeckFiles = all.some(
      (each) => each.name === 'Deck' && each.columns.some((column) => column.name === 'fileBlob'),
    );
    const isCopied = hasDeckFiles ? 'hash IN (SELECT "fileBlob" FROM "Deck")' : 'false';
    columns.push(`CASE WHEN ${isCopied} THEN bytes END AS copied`);
  }
  await tx.$executeRawUnsafe(`CREATE TEMP TABLE ${copy} AS SELECT ${columns.join(', ')} FROM ${name}`);
  if (!keys) return { ...table, relation: copy, from: `${copy} t` };
  const isSame = keys.map((key) => `b.${key} = t.${key}`).join(' AND ');
  const bytes = `SELECT coalesce(t.copied, (SELECT b.bytes FROM ${name} b WHERE ${isSame})) AS bytes OFFSET 0`;
  return { ...table, relation: copy, from: `${copy} t JOIN LATERAL (${bytes}) media ON media.bytes IS NOT NULL` };
}

/** Drops one snapshot's copies, and those of any backup command that was killed more than a day before it. */
async function dropCopies(db: Db, prefix: string, startedMs: number): Promise<void> {
  const copies = await db.$queryRaw<{ name: string }[]>`
    SELECT relname::text AS name FROM pg_class WHERE relnamespace = pg_my_temp_schema() AND relkind = 'r'
      AND (starts_with(relname, ${prefix}) OR substring(relname FROM '^backup_([0-9]+)')::float8 < ${startedMs - DAY_MS})`;
  if (copies.length > 0)
    await db.$executeRawUnsafe(`DROP TABLE IF EXISTS ${copies.map(({ name }) => quoted(name)).join(', ')}`);
}

/**
 * PGlite has one connection, so a long transaction would stop every chat. The tables are copied as they are in a short
 * one, and the slow work of turning rows into text is done from the copies, between turns.
 */
export const withEmbeddedSnapshot: WithSnapshot = async (engine, work) => {
  const startedMs = Date.now();
  const prefix = `backup_${startedMs}_${randomBytes(4).toString('hex')}_`;
  const read: Snapshot['read'] = (reading) =>
    engine.transaction(async (tx) => {
      await settleFormats(tx);
      return reading(tx);
    });
  try {
    const frozen = await engine.transaction(async (tx) => {
      const tables: SnapshotTable[] = [];
      const all = await tablesToBackUp(tx);
      for (const table of all) tables.push(await copyOf(tx, table, `${prefix}${tables.length}`, all));
      return { tables, sequencesAndJobs: await sequencesAndJobs(tx) };
    });
    return await work({ db: engine.db, read, ...frozen });
  } finally {
    await dropCopies(engine.db, prefix, startedMs);
  }
};
