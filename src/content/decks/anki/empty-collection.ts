/** Always the same, so that Anki takes a second export for an update of the first. */
export const NOTE_TYPE_ID = 1_790_000_000_000;

/** A column is an integer unless it is named with another type. */
function table(name: string, columns: string): string {
  const typed = columns.split(', ').map((column) => (column.includes(' ') ? column : `${column} integer`));
  return `CREATE TABLE ${name} (${typed.join(', ')});`;
}

const ID = 'id integer PRIMARY KEY';

/** Anki's schema 11. */
export const TABLES = [
  table('col', `${ID}, crt, mod, scm, ver, dty, usn, ls, conf text, models text, decks text, dconf text, tags text`),
  table('notes', `${ID}, guid text, mid, mod, usn, tags text, flds text, sfld, csum, flags, data text`),
  table(
    'cards',
    `${ID}, nid, did, ord, mod, usn, type, queue, due, ivl, factor, reps, lapses, left, odue, odid, flags, data text`,
  ),
  table('revlog', `${ID}, cid, usn, ease, ivl, lastIvl, factor, time, type`),
  table('graves', 'usn, oid, type'),
].join('');

const UNCHANGED = { mod: 0, usn: 0 };

const NOTE_TYPE = {
  ...UNCHANGED,
  id: NOTE_TYPE_ID,
  name: 'Tertulia',
  type: 0,
  sortf: 0,
  did: 1,
  flds: ['Front', 'Back', 'Note'].map((name, ord) => ({
    name,
    ord,
    sticky: false,
    rtl: false,
    font: 'Arial',
    size: 20,
  })),
  tmpls: [
    {
      name: 'Card',
      ord: 0,
      qfmt: '<div dir="auto">{{Front}}</div>',
      afmt: '{{FrontSide}}<hr id=answer><div dir="auto">{{Back}}</div>{{#Note}}<p dir="auto"><i>{{Note}}</i></p>{{/Note}}',
    },
  ],
  css: '.card { font: 22px sans-serif; text-align: center }',
  req: [[0, 'any', [0]]],
};

const OPTIONS = {
  ...UNCHANGED,
  id: 1,
  name: 'Default',
  maxTaken: 60,
  autoplay: true,
  replayq: true,
  timer: 0,
  new: { delays: [1, 10], ints: [1, 4, 0], initialFactor: 2500, order: 1, perDay: 20 },
  rev: { ease4: 1.3, ivlFct: 1, maxIvl: 36_500, perDay: 200 },
  lapse: { delays: [10], leechAction: 1, leechFails: 8, minInt: 1, mult: 0 },
};

function deckOf(id: number, name: string): object {
  const today = { newToday: [0, 0], revToday: [0, 0], lrnToday: [0, 0], timeToday: [0, 0] };
  return { ...UNCHANGED, ...today, id, name, desc: '', dyn: 0, conf: 1, collapsed: false };
}

/** The JSON columns of the table `col`: conf, models, decks and dconf. */
export function collectionRow(deckId: number, title: string): string[] {
  const decks = { 1: deckOf(1, 'Default'), [deckId]: deckOf(deckId, title) };
  return [{ schedVer: 2 }, { [NOTE_TYPE_ID]: NOTE_TYPE }, decks, { 1: OPTIONS }].map((value) => JSON.stringify(value));
}
