import type { Database, SqlJsStatic } from 'sql.js';
import initSqlJs from 'sql.js';
import { z } from 'zod';
import type { CardKind, FileCard } from '../deck.ts';
import type { Template } from './faces.ts';
import { Message } from './protobuf.ts';

export interface NoteType {
  name: string;
  isCloze: boolean;
  fields: string[];
  templates: Template[];
}

const CLOZE_KIND = 1;

const oldNoteTypes = z.record(
  z.string(),
  z.object({
    name: z.string(),
    type: z.number().nullish(),
    flds: z.array(z.object({ name: z.string() })),
    tmpls: z.array(z.object({ name: z.string(), qfmt: z.string(), afmt: z.string() })),
  }),
);
const oldDecks = z.record(z.string(), z.object({ name: z.string() }));

let sqlite: Promise<SqlJsStatic> | undefined;

export async function openDatabase(bytes?: Uint8Array): Promise<Database> {
  sqlite ??= initSqlJs();
  return new (await sqlite).Database(bytes);
}

/** The rows of a query, one at a time. */
export function* rowsOf<Row extends unknown[]>(db: Database, sql: string): Generator<Row> {
  const statement = db.prepare(sql);
  while (statement.step()) yield statement.get() as Row;
  statement.free();
}

export function countOf(db: Database, table: string): number {
  return [...rowsOf<[number]>(db, `SELECT count(*) FROM ${table}`)][0]?.[0] ?? 0;
}

export async function openCollection(bytes: Uint8Array): Promise<Database> {
  // The header may ask for a write-ahead log, which a database in memory cannot have.
  const db = await openDatabase(bytes.fill(1, 18, 20));
  // Anki sorts names by a collation of its own, without which SQLite will not read their tables.
  db.run(`PRAGMA writable_schema = ON;
    UPDATE sqlite_master SET sql = replace(sql, 'unicase', 'nocase') WHERE sql LIKE '%unicase%';
    PRAGMA writable_schema = RESET`);
  return db;
}

/** Until schema 15, note types and decks were JSON in the table `col`. */
const hasTables = (db: Database): boolean => countOf(db, "sqlite_master WHERE name = 'notetypes'") > 0;
const jsonIn = (db: Database, column: string): unknown =>
  JSON.parse([...rowsOf<[string]>(db, `SELECT ${column} FROM col`)][0]?.[0] ?? '');

export function noteTypesOf(db: Database): Map<number, NoteType> {
  const types = new Map<number, NoteType>();
  if (!hasTables(db)) {
    for (const [id, { name, type, flds, tmpls }] of Object.entries(oldNoteTypes.parse(jsonIn(db, 'models')))) {
      const templates = tmpls.map((each) => ({ name: each.name, question: each.qfmt, answer: each.afmt }));
      types.set(Number(id), { name, isCloze: type === CLOZE_KIND, fields: flds.map((each) => each.name), templates });
    }
    return types;
  }
  for (const [id, name, config] of rowsOf<[number, string, Uint8Array]>(db, 'SELECT id, name, config FROM notetypes'))
    types.set(id, { name, isCloze: new Message(config).number(1) === CLOZE_KIND, fields: [], templates: [] });
  for (const [id, name] of rowsOf<[number, string]>(db, 'SELECT ntid, name FROM fields ORDER BY ntid, ord'))
    types.get(id)?.fields.push(name);
  const templates = 'SELECT ntid, name, config FROM templates ORDER BY ntid, ord';
  for (const [id, name, bytes] of rowsOf<[number, string, Uint8Array]>(db, templates)) {
    const config = new Message(bytes);
    types.get(id)?.templates.push({ name, question: config.text(1), answer: config.text(2) });
  }
  return types;
}

export function deckNamesOf(db: Database): Map<number, string> {
  if (hasTables(db))
    return new Map(rowsOf<[number, string]>(db, "SELECT id, replace(name, char(31), '::') FROM decks"));
  return new Map(Object.entries(oldDecks.parse(jsonIn(db, 'decks'))).map(([id, { name }]) => [Number(id), name]));
}

/** An exported note says in its id and its tag which card it was, so that it is known when it comes back. */
export const ownGuid = (language: string, key: string): string => `tertulia/${language}/${key}`;
export const ownTag = (kind: string): string => `tertulia::${kind}`;

export function ownCardOf(guid: string, tags: string): FileCard['own'] {
  const key = /^tertulia\/[\w-]+\/([!-~]{1,200})$/.exec(guid)?.[1];
  const kinds: CardKind[] = ['word', 'gap'];
  return key ? { key, kind: kinds.find((kind) => tags.split(' ').includes(ownTag(kind))) ?? 'deck' } : undefined;
}
