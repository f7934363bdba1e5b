import { setImmediate as breathe } from 'node:timers/promises';
import type { Db } from '../../store/engine.ts';
import { pagesOfRows, type Row } from '../../store/learners/rows.ts';
import { learnerTables } from '../../store/learners/tables.ts';
import { accountsOf, passesOf } from '../access/rights.ts';
import { GROUP_TASK } from '../classroom/together/task.ts';

/** A live code, and what only serves to look things up. */
const WITHHELD_TABLES = ['LinkCode', 'MaterialKey', 'OwnChat'];

function readable(table: string, row: Row): Row {
  // A deck's file is held only until it is imported.
  if (table === 'Deck') return { ...row, file: undefined };
  // The prompt of a group's scene holds her classmates' lines.
  return table === 'ModelCall' && row.task === GROUP_TASK ? { ...row, bodies: null } : row;
}

async function* listOf(name: string, pages: AsyncIterable<Row[]> | Row[][]): AsyncGenerator<string> {
  yield `,\n  ${JSON.stringify(name)}: [`;
  let separator = '';
  for await (const rows of pages) {
    yield separator + rows.map((row) => `\n    ${JSON.stringify(readable(name, row))}`).join(',');
    separator = ',';
    // The embedded store answers without ever leaving the microtask queue, which would starve the other chats.
    await breathe();
  }
  yield separator ? '\n  ]' : ']';
}

/** One JSON document in pieces: a list for each table, and in it a row a line. */
export async function* archiveOf(db: Db, learnerId: number, now: Date): AsyncGenerator<string> {
  yield `{\n  "format": "tertulia-export",\n  "version": 1,\n  "exportedAt": "${now.toISOString()}"`;
  for (const table of await learnerTables(db))
    if (!WITHHELD_TABLES.includes(table.name)) yield* listOf(table.name, pagesOfRows(db, table, learnerId));
  const passes = await passesOf(db, await accountsOf(db, learnerId));
  yield* listOf('Pass', passes.length > 0 ? [passes] : []);
  yield '\n}\n';
}
