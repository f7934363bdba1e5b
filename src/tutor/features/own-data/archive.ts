import { StringDecoder } from 'node:string_decoder';
import { setImmediate as breathe } from 'node:timers/promises';
import { loadBlob } from '../../../store/blobs.ts';
import type { Db } from '../../../store/engine.ts';
import { pagesOfRows, type Row } from '../../../store/learners/rows.ts';
import { learnerTables } from '../../../store/learners/tables.ts';
import { accountsOf, passesOf } from '../access/rights.ts';
import { GROUP_TASK } from '../classroom/group-play/task.ts';
import { courseBlobSchema } from '../course/library/library.ts';

/** A live code, and what only serves to look things up. */
const WITHHELD_TABLES = ['LinkCode', 'MaterialKey', 'OwnChat'];
const STRETCH_BYTES = 2 ** 18;

function readable(table: string, row: Row): Row {
  // A deck's file is held only until it is imported.
  if (table === 'Deck') return { ...row, fileBlob: undefined };
  if (table === 'Material') return { ...row, textBlob: undefined };
  // A source's file is given by its size.
  if (table === 'RawSource') return { ...row, bytes: row.sizeBytes, sizeBytes: undefined, blob: undefined };
  // The prompt of a group's scene holds her classmates' lines.
  return table === 'ModelCall' && row.task === GROUP_TASK ? { ...row, bodies: null } : row;
}

/** A row's field that is too large for it and lies in a blob, either as a text or as JSON. */
function largeField(table: string, row: Row): { name: string; blob: string; isText: boolean } | null {
  if (typeof row.textBlob === 'string') return { name: 'text', blob: row.textBlob, isText: true };
  const course = table === 'OwnCourse' && courseBlobSchema.safeParse(row.course).data;
  return course ? { name: 'course', blob: course.blob, isText: false } : null;
}

/** A row whose large field is put back, a stretch at a time. */
async function* jsonOf(db: Db, table: string, row: Row): AsyncGenerator<string> {
  const large = largeField(table, row);
  if (!large) return yield JSON.stringify(readable(table, row));
  const quote = large.isText ? '"' : '';
  yield `${JSON.stringify({ ...readable(table, row), [large.name]: undefined }).slice(0, -1)},"${large.name}":${quote}`;
  const [bytes, decoder] = [await loadBlob(db, large.blob), new StringDecoder()];
  for (let at = 0; at < bytes.length; at += STRETCH_BYTES) {
    const stretch = decoder.write(bytes.subarray(at, at + STRETCH_BYTES));
    yield large.isText ? JSON.stringify(stretch).slice(1, -1) : stretch;
  }
  yield `${quote}}`;
}

async function* listOf(db: Db, name: string, pages: AsyncIterable<Row[]> | Row[][]): AsyncGenerator<string> {
  yield `,\n  ${JSON.stringify(name)}: [`;
  let separator = '';
  for await (const rows of pages) {
    if (rows.some((row) => largeField(name, row))) {
      for (const [at, row] of rows.entries()) {
        yield `${at > 0 ? ',' : separator}\n    `;
        yield* jsonOf(db, name, row);
      }
    } else yield separator + rows.map((row) => `\n    ${JSON.stringify(readable(name, row))}`).join(',');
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
    if (!WITHHELD_TABLES.includes(table.name)) yield* listOf(db, table.name, pagesOfRows(db, table, learnerId));
  const passes = await passesOf(db, await accountsOf(db, learnerId));
  yield* listOf(db, 'Pass', passes.length > 0 ? [passes] : []);
  yield '\n}\n';
}
