import type { Hash } from 'node:crypto';
import { z } from 'zod';

/** A backup is gzipped JSON Lines: a header, the entries, and the SHA-256 of the lines before it. */
export const FORMAT = 'tertulia-backup';
export const VERSION = 1;

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.number(),
  release: z.string(),
  madeAt: z.iso.datetime(),
  migrations: z.array(z.string()),
  matrixStoreKey: z.string().nullable(),
});

/** Each value as PostgreSQL writes it in text, which every version of it reads back exactly. */
const rowsSchema = z.object({
  table: z.string(),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.string().nullable())),
});

const sequenceSchema = z.object({ sequence: z.string(), last: z.string() });

/** In Tertulia's terms and not in the queue's, whose tables change with its releases. */
const jobSchema = z.object({
  job: z.string(),
  data: z.custom<object>(),
  platform: z.string().nullable(),
  owner: z.string().nullish(),
  startAfter: z.string(),
});

export const entrySchema = z.union([rowsSchema, sequenceSchema, jobSchema]);

export type Header = z.infer<typeof headerSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type Rows = z.infer<typeof rowsSchema>;
export type WaitingJob = z.infer<typeof jobSchema>;

export const closingLine = (hash: Hash): string => `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;

/** How many rows of each table a backup holds. */
export type Counts = Map<string, number>;

export function count(counts: Counts, entry: Entry): void {
  if ('table' in entry) counts.set(entry.table, (counts.get(entry.table) ?? 0) + entry.rows.length);
}
