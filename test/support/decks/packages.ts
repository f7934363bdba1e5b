import { strToU8, zipSync } from 'fflate';
import { openDatabase } from '../../../src/content/decks/anki/collection.ts';
import { TABLES } from '../../../src/content/decks/anki/empty-collection.ts';

const answer = (field) => `{{FrontSide}}<hr id=answer>{{${field}}}`;
const BASIC = { fields: ['Front', 'Back'], templates: [['{{Front}}', answer('Back')]] };
export const REVERSED = { ...BASIC, templates: [...BASIC.templates, ['{{Back}}', answer('Front')]] };
export const CLOZE = {
  cloze: true,
  fields: ['Text', 'Extra'],
  templates: [['{{cloze:Text}}', '{{cloze:Text}}<br>{{Extra}}']],
};

/** A white picture of 2 × 2 pixels. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAFklEQVR4nGP8//8/AwMDEwMDAwMDAwAkBgMB/DXemwAAAABJRU5ErkJggg==',
  'base64',
);
export const MP3 = Buffer.from('ID3\x03\0 a sound');

const BLOCK_BYTES = 2 ** 17;
const FRAME = Buffer.from('28b52ffd0038', 'hex');

function block(type, size, isLast, content) {
  const header = Buffer.alloc(3);
  header.writeUIntLE(size * 8 + type * 2 + Number(isLast), 0, 3);
  return [header, content];
}

/** Valid Zstandard, in blocks that are stored as they are. */
function zstd(bytes) {
  const count = Math.max(1, Math.ceil(bytes.length / BLOCK_BYTES));
  const parts = Array.from({ length: count }, (_, at) => bytes.subarray(at * BLOCK_BYTES, (at + 1) * BLOCK_BYTES));
  return Buffer.concat([FRAME, ...parts.flatMap((part, at) => block(0, part.length, at === count - 1, part))]);
}

/** A few kilobytes that unpack to so many megabytes of zeros. */
export function swellingPackage(megabytes) {
  const blocks = Array.from({ length: megabytes * 8 }, (_, at) =>
    block(1, BLOCK_BYTES, at === megabytes * 8 - 1, Buffer.alloc(1)),
  );
  return zipSync({ 'collection.anki21b': Buffer.concat([FRAME, ...blocks.flat()]) });
}

const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)]);
const field = (number, value) =>
  Buffer.from([number * 8 + 2, ...varint(Buffer.from(value).length), ...Buffer.from(value)]);

function addTypeTables(db, types) {
  db.run(`CREATE TABLE notetypes (id, name, config); CREATE TABLE decks (id, name);
    CREATE TABLE fields (ntid, ord, name text COLLATE nocase, PRIMARY KEY (ntid, ord)) WITHOUT ROWID;
    CREATE UNIQUE INDEX by_name ON fields (name, ntid);
    CREATE TABLE templates (ntid, ord, name, config); INSERT INTO decks VALUES (2, 'Spanish' || char(31) || 'Week 1')`);
  for (const [id, { cloze, fields, templates }] of types.entries()) {
    db.run("INSERT INTO notetypes VALUES (?, 'Type', ?)", [
      id,
      Uint8Array.from([...(cloze ? [8, 1] : []), ...field(3, 'css')]),
    ]);
    for (const [ord, name] of fields.entries()) db.run('INSERT INTO fields VALUES (?, ?, ?)', [id, ord, name]);
    for (const [ord, [q, a]] of templates.entries())
      db.run("INSERT INTO templates VALUES (?, ?, 'Card', ?)", [id, ord, Buffer.concat([field(1, q), field(2, a)])]);
  }
  db.run("PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'nocase', 'unicase')");
}

async function collectionOf(notes, generation) {
  const db = await openDatabase();
  const types = [...new Set(notes.map(({ type = BASIC }) => type))];
  const models = types.map(({ cloze, fields, templates }) => ({
    name: 'Type',
    type: cloze ? 1 : 0,
    flds: fields.map((name) => ({ name })),
    tmpls: templates.map(([qfmt, afmt]) => ({ name: 'Card', qfmt, afmt })),
  }));
  const json = generation === 3 ? ['', ''] : [JSON.stringify({ ...models }), '{"2":{"name":"Spanish::Week 1"}}'];
  db.run(`${TABLES} BEGIN`);
  db.run('INSERT INTO col (models, decks) VALUES (?, ?)', json);
  let cardId = 0;
  for (const [
    id,
    { type = BASIC, fields, guid = fields[0], mod = 1, cards = type.templates.map(() => ({})) },
  ] of notes.entries()) {
    const note = [id, guid, types.indexOf(type), mod, fields.join('\x1f')];
    db.run("INSERT INTO notes (id, guid, mid, mod, flds, tags) VALUES (?, ?, ?, ?, ?, ' verbs ')", note);
    for (const [ord, { queue = 0, reviews = [] }] of cards.entries()) {
      db.run('INSERT INTO cards (id, nid, ord, queue, did, odid, type, due) VALUES (?, ?, ?, ?, 2, 0, 0, 0)', [
        ++cardId,
        id,
        ord,
        queue,
      ]);
      for (const [time, ease, kind = 1, factor = 2500] of reviews)
        db.run('INSERT INTO revlog (id, cid, ease, type, factor) VALUES (?, ?, ?, ?, ?)', [
          new Date(time).getTime(),
          cardId,
          ease,
          kind,
          factor,
        ]);
    }
  }
  db.run('COMMIT');
  if (generation === 3) addTypeTables(db, types);
  const bytes = db.export();
  db.close();
  return bytes;
}

/** An .apkg. A note is `{ fields, type, guid, mod, cards: [{ queue, reviews: [[time, ease, type, factor]] }] }`. */
export async function ankiPackage(notes, { generation = 3, media = {} } = {}) {
  const [names, contents] = [Object.keys(media), Object.values(media)];
  const pack = generation === 3 ? zstd : (bytes) => bytes;
  const list =
    generation === 3
      ? Buffer.concat(names.map((name) => field(1, field(1, name))))
      : strToU8(JSON.stringify({ ...names }));
  return zipSync({
    'collection.anki2': await collectionOf([{ fields: ['Please update Anki.', ''] }], 1),
    [`collection.anki${['2', '21', '21b'][generation - 1]}`]: pack(await collectionOf(notes, generation)),
    media: pack(list),
    ...contents.map(pack),
  });
}
