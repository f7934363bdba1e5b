import { SetupError } from '../../support/errors.ts';
import { release } from '../../support/release.ts';
import { type Column, quoted, stretchesOf } from '../catalogue.ts';
import type { StoreSettings } from '../connect.ts';
import type { Engine } from '../engine.ts';
import { appliedMigrations } from '../migrate.ts';
import { type Counts, count, type Entry, FORMAT, type Header, type Rows, VERSION } from './format.ts';
import { type FrozenTable, type Snapshot, withEmbeddedSnapshot, withServerSnapshot } from './snapshot.ts';
import { readStoreKey } from './store-key.ts';
import { writeBackupFile } from './write-file.ts';

const BATCH_BYTES = 2 ** 20;

/** Neither function reads a large value: its size is stored with the row. */
function sizeOf({ name, type }: Column): string {
  return `coalesce(${['bytea', 'text'].includes(type) ? 'octet_length' : 'pg_column_size'}(${quoted(name)}), 0)::bigint`;
}

/** The table's rows, in batches of about a megabyte and one row. */
async function* rowsOf({ db, read }: Snapshot, { name, columns, relation, from }: FrozenTable): AsyncGenerator<Rows> {
  const values = columns.map((column) => `${quoted(column.name)}::text`).join(', ');
  for await (const stretch of stretchesOf(db, relation)) {
    const batches = await db.$queryRawUnsafe<{ places: string }[]>(`
      SELECT array_agg(place)::text AS places FROM (
        SELECT t.ctid AS place, div(sum(${columns.map(sizeOf).join(' + ')}) OVER (ORDER BY t.ctid), ${BATCH_BYTES}) AS batch
        FROM ${from} WHERE ${stretch}) sized GROUP BY batch ORDER BY batch`);
    for (const { places } of batches) {
      const sql = `SELECT coalesce(json_agg(ARRAY[${values}]), '[]')::text AS rows FROM ${from} WHERE t.ctid = ANY($1::text::tid[])`;
      const [batch] = await read((tx) => tx.$queryRawUnsafe<{ rows: string }[]>(sql, places));
      yield { table: name, columns: columns.map((column) => column.name), rows: JSON.parse(batch?.rows ?? '[]') };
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
    await writeBackupFile(path, header, entriesOf(snapshot, counts), signal);
  });
  return counts;
}
