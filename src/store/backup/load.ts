import { DAY_MS, later, msBetween } from '../../support/clock.ts';
import { SetupError } from '../../support/errors.ts';
import { collectGarbageAfter } from '../../support/v8.ts';
import { dataTables, quoted, type Table } from '../catalogue.ts';
import { listDictionaries, type StoredDictionary } from '../dictionaries.ts';
import type { Db, Engine } from '../engine.ts';
import { knownMigrations, migrationScript } from '../migrate.ts';
import type { Queues } from '../queue.ts';
import { type Counts, count, type Rows, type WaitingJob } from './format.ts';
import { type Backup, type BackupFile, readEntries } from './read-file.ts';
import { LONG_TRANSACTION, settleFormats } from './snapshot.ts';

export interface Loaded {
  counts: Counts;
  /** Tables that someone else had put in Tertulia's database. */
  leftOut: string[];
  /** Those that the store had. A backup does not hold their words. */
  dictionaries: StoredDictionary[];
}

const PIECE_BYTES = 2 ** 20;

const isLarge = (value: string | null | undefined): value is string => (value?.length ?? 0) > PIECE_BYTES;

/** A transaction takes one statement at a time, and EXECUTE takes many. */
async function runScript(tx: Db, sql: string): Promise<void> {
  await tx.$executeRawUnsafe(`DO $block$ BEGIN EXECUTE $script$${sql}$script$; END $block$`);
}

async function dropOwnTables(tx: Db, scripts: string[]): Promise<void> {
  const own = (await dataTables(tx))
    .map(({ name }) => quoted(name))
    .filter((name) => scripts.some((sql) => sql.includes(`TABLE ${name}`)));
  await tx.$executeRawUnsafe(`DROP TABLE IF EXISTS ${['"_Migration"', ...own].join(', ')} CASCADE`);
}

/** Rows then load in any order, without a superuser's rights, and are all checked when the keys come back. */
async function withoutForeignKeys(tx: Db, work: () => Promise<void>): Promise<void> {
  const keys = await tx.$queryRaw<Record<'drop' | 'add', string>[]>`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I;', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::text::regnamespace`;
  await runScript(tx, keys.map(({ drop }) => drop).join('\n'));
  await work();
  await runScript(tx, keys.map(({ add }) => add).join('\n'));
}

/** Sends a large value ahead in pieces, and gives the SQL that joins them. */
async function sendInPieces(tx: Db, at: number, text: string, type: string): Promise<string> {
  const bytes = type === 'bytea' ? Buffer.from(text.slice('\\x'.length), 'hex') : Buffer.from(text);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const base64 = bytes.toString('base64', start, start + PIECE_BYTES);
    await tx.$executeRaw`INSERT INTO pg_temp.restored_piece VALUES (${at}, ${start}, decode(${base64}, 'base64'))`;
  }
  const joined = `(SELECT string_agg(bytes, '') FROM (SELECT bytes FROM pg_temp.restored_piece WHERE place = ${at} ORDER BY start) pieces)`;
  return type === 'bytea' ? joined : `convert_from(${joined}, 'UTF8')::${type}`;
}

async function insert(tx: Db, table: Table, { columns, rows }: Rows): Promise<void> {
  const types = columns.map((name) => {
    const column = table.columns.find((each) => each.name === name);
    if (!column)
      throw new SetupError(`The backup's table ${table.name} has a column, ${name}, that no migration makes.`);
    return column.type;
  });
  collectGarbageAfter(rows.flat().reduce((sum, value) => sum + (value?.length ?? 0), 0));
  const plain = types.map((type, at) => `(row->>${at})::${type}`);
  const insertAs = (values: string[], batch: Rows['rows']): Promise<number> =>
    tx.$executeRawUnsafe(
      `INSERT INTO ${quoted(table.name)} (${columns.map(quoted).join(', ')}) OVERRIDING SYSTEM VALUE
       SELECT ${values.join(', ')} FROM jsonb_array_elements($1::text::jsonb) AS batch(row)`,
      JSON.stringify(batch),
    );
  await insertAs(
    plain,
    rows.filter((row) => !row.some(isLarge)),
  );
  for (const row of rows.filter((each) => each.some(isLarge))) {
    const values = [...plain];
    for (const [at, type] of types.entries())
      if (isLarge(row[at])) values[at] = await sendInPieces(tx, at, row[at], type);
    await insertAs(values, [row.map((value) => (isLarge(value) ? null : value))]);
    await tx.$executeRaw`TRUNCATE pg_temp.restored_piece`;
  }
}

async function loadRows(tx: Db, file: BackupFile, tables: Table[]): Promise<Omit<Loaded, 'dictionaries'>> {
  const counts: Counts = new Map();
  const leftOut = new Set<string>();
  await tx.$executeRaw`CREATE TEMP TABLE restored_piece (place int, start int, bytes bytea) ON COMMIT DROP`;
  await withoutForeignKeys(tx, async () => {
    // A migration may have put rows there, which the backup has too.
    await runScript(tx, tables.map(({ name }) => `DELETE FROM ${quoted(name)};`).join('\n'));
    for await (const entry of readEntries(file)) {
      if ('sequence' in entry) {
        await tx.$executeRaw`SELECT setval(to_regclass(${quoted(entry.sequence)}), ${entry.last}::text::bigint)`;
      } else if ('table' in entry) {
        const table = tables.find(({ name }) => name === entry.table);
        if (table) await insert(tx, table, entry);
        else leftOut.add(entry.table);
        count(counts, entry);
      }
    }
  });
  return { counts, leftOut: [...leftOut] };
}

/** The bot may have gone on after the backup, and people's chats remember that. */
async function allowForLostTime(tx: Db, madeAt: Date, now: Date): Promise<void> {
  // A button names its reply by number. One from the lost time must not come to mean a new reply's choice.
  const skipped = Math.max(0, msBetween(madeAt, now));
  await tx.$executeRaw`
    SELECT setval(sequence, nextval(sequence) + ${String(skipped)}::text::bigint)
    FROM pg_get_serial_sequence('"Outbox"', 'id') AS sequence`;
  // A reply that was waiting has probably gone since, and a day later it would only puzzle.
  await tx.$executeRaw`
    UPDATE "Outbox" SET "expiresAt" = least("expiresAt", ${later(madeAt, DAY_MS)}) WHERE "settledAt" IS NULL`;
}

async function addJobs(tx: Db, queues: Queues, jobs: WaitingJob[], now: Date): Promise<void> {
  await tx.$executeRaw`DELETE FROM pgboss.job`;
  for (const { job, data, platform, owner, startAfter } of jobs) {
    const delaySeconds = Math.max(0, Math.ceil(msBetween(now, new Date(startAfter)) / 1000));
    await queues.addJob(tx, {
      name: job,
      data,
      platform: platform ?? undefined,
      owner: owner ?? undefined,
      delaySeconds,
    });
  }
}

/** Builds the tables as they were, fills them and migrates them, in one transaction that also drops what was there. */
export async function loadBackup(
  engine: Engine,
  queues: Queues,
  { header, jobs, ...file }: Backup,
  now: Date,
): Promise<Loaded> {
  const known = await knownMigrations();
  const scriptsOf = (names: string[]): Promise<string[]> => Promise.all(names.map((name) => migrationScript(name)));
  const before = await scriptsOf(known.filter((name) => header.migrations.includes(name)));
  const since = await scriptsOf(known.filter((name) => !header.migrations.includes(name)));
  for (const platform of new Set(jobs.map((job) => job.platform))) if (platform) await queues.declareFor(platform);

  return engine.db.$transaction(async (tx) => {
    await settleFormats(tx);
    await dropOwnTables(tx, [...before, ...since]);
    const foreign = (await dataTables(tx)).map(({ name }) => name);
    for (const sql of before) await runScript(tx, sql);
    const loaded = await loadRows(
      tx,
      file,
      (await dataTables(tx)).filter(({ name }) => !foreign.includes(name)),
    );
    for (const sql of since) await runScript(tx, sql);
    await allowForLostTime(tx, new Date(header.madeAt), now);
    await addJobs(tx, queues, jobs, now);
    await runScript(tx, (await dataTables(tx)).map(({ name }) => `ANALYZE ${quoted(name)};`).join('\n'));
    return { ...loaded, dictionaries: await listDictionaries(tx) };
  }, LONG_TRANSACTION);
}
