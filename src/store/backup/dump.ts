import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers/promises';
import { SetupError } from '../../support/errors.ts';
import { release } from '../../support/package-root.ts';
import { collectGarbageAfter } from '../../support/v8.ts';
import { type Column, pageRangesOf, quoted } from '../catalogue.ts';
import type { StoreSettings } from '../connect.ts';
import type { Engine } from '../engine.ts';
import { appliedMigrations } from '../migrate.ts';
import { type Counts, count, type Entry, FORMAT, type Header, type Rows, VERSION } from './format.ts';
import { type Snapshot, type SnapshotTable, withEmbeddedSnapshot, withServerSnapshot } from './snapshot.ts';
import { readStoreKey } from './store-key.ts';
import { writeBackupFile } from './write-file.ts';

const BATCH_BYTES = 2 ** 20;

/** Only JSON is read for this, since it may be stored packed to a hundredth. Other sizes are kept with the row. */
function sizeOf({ name, type }: Column): string {
  const value = quoted(name);
  if (type.startsWith('json')) return `coalesce(octet_length(${value}::text), 0)::bigint`;
  return `coalesce(${['bytea', 'text'].includes(type) ? 'octet_length' : 'pg_column_size'}(${value}), 0)::bigint`;
}

/** One value of a large row as text, read a piece at a time. Undefined if the row is gone. */
async function largeValue(
  { read }: Snapshot,
  from: string,
  place: string,
  { name, type }: Column,
): Promise<string | null | undefined> {
  const bytes = type === 'bytea' ? quoted(name) : `convert_to(${quoted(name)}::text, 'UTF8')`;
  const sql = `SELECT encode(substring(${bytes} FROM $2::int FOR ${BATCH_BYTES}), 'base64') AS base64
    FROM ${from} WHERE t.ctid = ANY($1::text::tid[])`;
  const [decoder, parts] = [new StringDecoder(type === 'bytea' ? 'hex' : 'utf8'), [type === 'bytea' ? '\\x' : '']];
  for (let start = 1; ; start += BATCH_BYTES) {
    const [piece] = await read((tx) => tx.$queryRawUnsafe<{ base64: string | null }[]>(sql, place, start));
    if (typeof piece?.base64 !== 'string') return piece?.base64;
    const stretch = Buffer.from(piece.base64, 'base64');
    parts.push(decoder.write(stretch));
    collectGarbageAfter(piece.base64.length + stretch.length);
    if (stretch.length < BATCH_BYTES) return parts.join('');
    await setImmediate();
  }
}

async function largeRow(snapshot: Snapshot, { columns, from }: SnapshotTable, place: string): Promise<Rows['rows']> {
  const row: (string | null)[] = [];
  for (const column of columns) {
    const value = await largeValue(snapshot, from, place, column);
    if (value === undefined) return [];
    row.push(value);
  }
  return [row];
}

async function smallRows({ read }: Snapshot, { columns, from }: SnapshotTable, places: string): Promise<Rows['rows']> {
  const values = columns.map((column) => `${quoted(column.name)}::text`).join(', ');
  const sql = `SELECT coalesce(json_agg(ARRAY[${values}]), '[]')::text AS rows FROM ${from} WHERE t.ctid = ANY($1::text::tid[])`;
  const [batch] = await read((tx) => tx.$queryRawUnsafe<{ rows: string }[]>(sql, places));
  collectGarbageAfter(batch?.rows.length ?? 0);
  return JSON.parse(batch?.rows ?? '[]');
}

/** The table's rows, in batches of about a megabyte. A row that is larger than that comes alone. */
async function* rowsOf(snapshot: Snapshot, table: SnapshotTable): AsyncGenerator<Rows> {
  const { name, columns, relation, from } = table;
  for await (const stretch of pageRangesOf(snapshot.db, relation)) {
    const batches = await snapshot.db.$queryRawUnsafe<{ places: string; isLarge: boolean }[]>(`
      SELECT array_agg(place)::text AS places, "isLarge" FROM (
        SELECT place, size > ${BATCH_BYTES} AS "isLarge", div(sum(size) OVER (ORDER BY place), ${BATCH_BYTES}) AS batch
        FROM (SELECT t.ctid AS place, ${columns.map(sizeOf).join(' + ')} AS size FROM ${from} WHERE ${stretch} OFFSET 0) sized
      ) batched GROUP BY batch, "isLarge" ORDER BY batch, "isLarge" DESC`);
    for (const { places, isLarge } of batches) {
      const rows = await (isLarge ? largeRow : smallRows)(snapshot, table, places);
      yield { table: name, columns: columns.map((column) => column.name), rows };
      await setImmediate();
    }
  }
}

async function* entriesOf(snapshot: Snapshot, counts: Counts): AsyncGenerator<Entry> {
  for (const table of snapshot.tables) {
    for await (const rows of rowsOf(snapshot, table)) {
      count(counts, rows);
      yield rows;
    }
    const [frozen] = await snapshot.db.$queryRawUnsafe<{ rows: number }[]>(
      `SELECT count(*)::float8 AS rows FROM ${table.relation}`,
    );
    if (frozen?.rows !== (counts.get(table.name) ?? 0))
      throw new SetupError('Media was deleted while the backup was being made. Make it again.');
  }
  yield* snapshot.sequencesAndJobs;
}

/** Writes the whole store, as it is at one moment, to a file. The bot may go on meanwhile. */
export async function writeBackup(
  engine: Pick<Engine, 'db' | 'transaction'>,
  settings: StoreSettings,
  path: string,
  { now, signal }: { now: Date; signal?: AbortSignal },
): Promise<Counts> {
  const counts: Counts = new Map();
  const matrixStoreKey = settings.matrixStoreKey ?? (await readStoreKey(settings.dataDir));
  const withSnapshot = settings.databaseUrl ? withServerSnapshot : withEmbeddedSnapshot;
  await withSnapshot(engine, async (snapshot) => {
    const migrations = await appliedMigrations(snapshot.db);
    const header: Header = {
      format: FORMAT,
      version: VERSION,
      release: release(),
      madeAt: now.toISOString(),
      migrations,
      matrixStoreKey,
    };
    await writeBackupFile(path, header, entriesOf(snapshot, counts), { passphrase: settings.backupPassphrase, signal });
  });
  return counts;
}
