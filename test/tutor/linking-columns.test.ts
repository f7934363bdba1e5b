import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { quoted } from '../../src/store/catalogue.ts';
import { learnerTables } from '../../src/store/learners/tables.ts';
import { seededRandom } from '../../src/support/random.ts';
import { replay } from '../../src/tutor/memory/fsrs.ts';
import { useSchool } from '../support/school.ts';

// Fills every column of every table that holds a learner's rows with random values, for two accounts, and joins them.

const school = useSchool();
const SEEDS = [1, 2, 3, 4, 5, 6];

const is = (expected) => (merged, rows) => isDeepStrictEqual(merged, expected(rows));
const olders = is(({ older }) => older);
const typists = is(({ typist }) => typist);
/** The older account's, unless it has left the column at its default. */
const setting = is(({ older, newer, unset }) => (isDeepStrictEqual(older, unset) ? newer : older));
const filled = is(({ typist, other, unset }) => (isDeepStrictEqual(typist, unset) ? other : typist));
const sorted = ({ older, newer }) => [older, newer].filter((each) => each !== null).sort();
const earliest = is((values) => sorted(values)[0] ?? null);
const latest = is((values) => sorted(values).at(-1) ?? null);
/** Every string in either value stands in the merged one. */
const both = (merged, { older, newer }) =>
  (JSON.stringify([older, newer]).match(/text\d+/g) ?? []).every((text) => JSON.stringify(merged).includes(text));
/** It goes with other columns: all come from the row that `choose` picks. */
const from = (choose) => is(({ rows, column }) => choose(rows)[column]);
const withCourse = from(({ older, newer }) => (older.courseKey ? older : newer));
const withLevel = from(({ older, newer }) => (older.level ? older : newer));
const withMistake = from(({ typist, other }) => (typist.mistake === null && other.mistake !== null ? other : typist));
const withLatestNote = from(({ typist, other }) => (other.notedAt > typist.notedAt ? other : typist));
const withNative = from(({ older, newer }) => (older.nativeChosen || !newer.nativeChosen ? older : newer));
/** The turn that joins them sets it. */
const afresh = () => true;
/** The test looks at it against the card's reviews. */
const replayed = () => true;

/** The tables in which both accounts can have the same thing, and what becomes of each column outside its key. */
const MERGED = {
  Learner: {
    ...{ id: typists, name: setting, native: withNative, nativeChosen: withNative, target: setting, timeZone: setting },
    ...{ dailyCards: setting, retention: setting, strictness: setting, readAloud: setting, toldGuided: setting },
    ...{ remindMinute: setting, remindedFor: latest, holidayUntil: latest, createdAt: olders, closure: typists },
    remindersOn: is(({ older, newer, rows }) => older && (newer || rows.older.remindMinute !== null)),
    ...{ homeId: typists, homeChosen: afresh, remindAt: afresh, remindersIgnored: afresh, lastActiveAt: afresh },
    ...{ activity: afresh, step: afresh, lastPress: afresh, midnightDaysUntil: latest },
  },
  Study: {
    ...{ level: withLevel, levelEstimate: withLevel, levelOfferedAt: withLevel },
    ...{ courseKey: withCourse, topicId: withCourse, paused: setting, reviewsPutOffAt: latest, dialect: setting },
  },
  Card: {
    ...{
      id: typists,
      kind: typists,
      front: both,
      back: typists,
      accept: both,
      note: both,
      reminder: both,
      media: both,
    },
    ...{
      sentence: withMistake,
      mistake: withMistake,
      meaning: filled,
      tag: withMistake,
      word: filled,
      noteKey: filled,
      suspended: filled,
    },
    ...{ createdAt: earliest, memory: replayed, dueAt: replayed, lastReviewAt: replayed },
  },
  Note: { id: typists, subject: withLatestNote, text: withLatestNote, words: withLatestNote, notedAt: latest },
  Mark: { markedAt: earliest },
  Reading: { openedAt: earliest },
  OwnCourse: { title: typists, language: typists, course: typists, media: both },
};
/** The tables whose rows all arrive as they were, but for their owner and the card that they name. */
const MOVED = [
  ...['Account', 'Appeal', 'Attempt', 'Channel', 'Deck', 'CardOrigin', 'Enrolment', 'Lesson', 'ModelCall', 'Review'],
  ...[
    'Material',
    'Adaptation',
    'MaterialKey',
    'Post',
    'RawSource',
    'PlayedScene',
    'Result',
    'ResultWord',
    'Translation',
  ],
];
/** The tables that have a test of their own, in linking.test.ts or own-data.test.ts. */
const APART = ['LinkCode', 'OwnChat'];
/** The ids without a foreign key, which the catalogue cannot follow, and the tables that they name. */
const LOOSE = { 'Appeal.cardId': 'Card', 'Appeal.attemptId': 'Attempt', 'CardOrigin.cardId': 'Card' };

/** For the columns in which the product expects more than their type. */
const VALUES = {
  'Learner.native': ['en', 'es'],
  'Learner.target': ['es'],
  'Learner.timeZone': ['Europe/Rome', 'America/Lima'],
  'Learner.retention': [80, 95],
  'Learner.activity': [null],
  'Learner.closure': [null],
  'Study.level': ['A2', 'B1'],
  'Study.paused': (text) => ({ name: text(), state: {}, resumable: true }),
  'Card.kind': ['word'],
  'Card.memory': [null],
  'Card.media': (text) => ({ front: [{ kind: 'image', name: 'a', mime: 'image/png', blob: text() }], back: [] }),
  'Review.grade': [1, 2, 3, 4],
  'OwnCourse.course': [{ title: 'The same course' }],
  'OwnCourse.media': (text) => ({ [text()]: text() }),
};

async function readCatalogue(db) {
  const columns = await db.$queryRaw`
    SELECT t.relname::text AS "table", a.attname::text AS name, a.atttypid::regtype::text AS type, NOT a.attnotnull AS nullable,
      pg_get_expr(d.adbin, d.adrelid) AS "default",
      (SELECT p.relname::text FROM pg_constraint c JOIN pg_class p ON p.oid = c.confrelid
        WHERE c.conrelid = t.oid AND c.contype = 'f' AND c.conkey[1] = a.attnum) AS parent,
      ARRAY(SELECT indexrelid::text FROM pg_index WHERE indrelid = t.oid AND indisunique AND a.attnum = ANY(indkey)) AS indexes
    FROM pg_class t JOIN pg_attribute a ON a.attrelid = t.oid LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (t.oid, a.attnum)
    WHERE t.relkind = 'r' AND t.relnamespace = 'public'::regnamespace AND a.attnum > 0 AND NOT a.attisdropped`;
  for (const column of columns) {
    column.parent ??= LOOSE[`${column.table}.${column.name}`];
    column.serial = column.default?.startsWith('nextval');
    const sql = `SELECT to_jsonb(${column.default}) AS unset`;
    column.unset = column.default && !column.serial ? (await db.$queryRawUnsafe(sql))[0].unset : null;
  }
  const of = (table) => columns.filter((column) => column.table === table);
  /** The columns that, with the learner, make two rows the same. Undefined if no two can be. */
  function keyOf(table) {
    const owner = of(table).find(({ parent, indexes }) => parent === 'Learner' && indexes.length > 0);
    return owner && of(table).filter((each) => each !== owner && each.indexes.includes(owner.indexes[0]));
  }
  return { of, keyOf, tables: await learnerTables(db) };
}

test('every table and column of a learner has its rule for /link', async () => {
  const { of, keyOf, tables } = await readCatalogue(school.store.db);
  const lacking = tables.flatMap(({ name: table }) => {
    if (APART.includes(table)) return [];
    const loose = of(table)
      .filter(({ name, type, parent }) => name.endsWith('Id') && /int/.test(type) && !parent)
      .map(({ name }) => `${table}.${name} has no foreign key: name its table in LOOSE, and let the merge follow it`);
    if (table !== 'Learner' && !keyOf(table))
      return MOVED.includes(table) ? loose : [`${table}: if its rows just change owner, add it to MOVED`];
    const unruled = of(table).filter(
      (column) => column.parent !== 'Learner' && !keyOf(table)?.includes(column) && !MERGED[table]?.[column.name],
    );
    return [
      ...loose,
      ...unruled.map(
        ({ name }) =>
          `${table}.${name}: both accounts may have a value. Say in MERGED which must survive ("setting" for a setting), ` +
          'and if the other test here then fails, make src/tutor/features/linking do so',
      ),
    ];
  });
  expect(lacking).toEqual([]);
});

let counter = 100_000;

function rowMaker(db, { of }, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const text = () => `text${counter++}`;
  const BY_TYPE = {
    text,
    'text[]': () => [text(), text()],
    jsonb: () => ({ value: text() }),
    boolean: () => random() < 0.5,
    integer: () => 1 + Math.floor(random() * 400),
    'double precision': () => pick([0.5, 1.5, 2.25]),
    'timestamp with time zone': () => new Date(Date.UTC(2026, 0, 1) + Math.floor(random() * 3e7) * 1000),
    uuid: () => `00000000-0000-4000-8000-${String(counter++).padStart(12, '0')}`,
    bytea: text,
    tsvector: text,
  };
  function randomValue({ table, name, type, nullable, default: fallback, unset }) {
    if ((nullable || fallback) && type !== 'text[]' && random() < 0.35) return unset;
    const values = VALUES[`${table}.${name}`] ?? BY_TYPE[type];
    if (!values) throw new Error(`no random values for ${table}.${name}: add its type to BY_TYPE`);
    return Array.isArray(values) ? pick(values) : values(text);
  }
  /** Inserts a row, or with `id` overwrites one. Its parents are those in `own`, or else new. */
  async function make(table, own, fixed = {}, id = null) {
    const row = { ...fixed };
    for (const column of of(table).filter(({ name, serial }) => !serial && !(name in fixed))) {
      const { name, parent } = column;
      row[name] = parent ? (own[parent] ?? (await make(parent, own))).id : randomValue(column);
    }
    const names = Object.keys(row).map(quoted).join(', ');
    const values = `SELECT ${names} FROM jsonb_populate_record(NULL::${quoted(table)}, $1::text::jsonb)`;
    const sql = id
      ? `UPDATE ${quoted(table)} t SET (${names}) = (${values}) WHERE id = ${id}`
      : `INSERT INTO ${quoted(table)} AS t (${names}) ${values}`;
    return (await db.$queryRawUnsafe(`${sql} RETURNING to_jsonb(t) AS made`, JSON.stringify(row)))[0].made;
  }
  return make;
}

async function rowsOf(db, tables, learnerId) {
  const rows = {};
  for (const { name, condition } of tables) {
    const sql = `SELECT to_jsonb(t) AS row FROM ${quoted(name)} t WHERE ${condition}`;
    rows[name] = (await db.$queryRawUnsafe(sql, learnerId)).map(({ row }) => row);
  }
  return rows;
}

/** Gives each learner a row of her own in every table, and in those of MERGED one that the other has too. */
async function fill(make, { keyOf }, learners) {
  const [own, shared] = [0, 1].map(() => learners.map((Learner) => ({ Learner })));
  for (const table of Object.keys(MERGED).filter((name) => name !== 'Learner')) {
    for (const side of [0, 1]) own[side][table] = await make(table, own[side]);
    const ownerless = { Learner: { id: null } };
    const key = { Study: { language: 'es' }, Reading: { materialId: (await make('Material', ownerless)).id } }[table];
    const first = await make(table, shared[0], key);
    const same = keyOf(table).map(({ name }) => [name, first[name]]);
    const twin = await make(table, shared[1], { ...Object.fromEntries(same), ...(first.back && { back: first.back }) });
    [shared[0][table], shared[1][table]] = [first, twin];
  }
  for (const parents of [...own, ...shared]) {
    // Of two appeals about one card, only one can go on naming it.
    for (const table of MOVED.filter((name) => name !== 'Appeal' || parents !== shared[0]))
      parents[table] = await make(table, parents);
  }
}

test.each(SEEDS)('/link keeps all that either account had, in either direction (seed %i)', async (seed) => {
  const { db } = school.store;
  const catalogue = await readCatalogue(db);
  const make = rowMaker(db, catalogue, seededRandom(seed));
  const people = [school.person(), school.person()];
  for (const person of people) await person.say('/help');
  const [typing, showing] = seed % 2 ? people : people.toReversed();
  await typing.say(/\/link \S+/.exec((await showing.say('/link')).text)[0]);
  const learners = [];
  for (const person of people) {
    const { id, homeId, step, createdAt } = await person.row();
    learners.push(await make('Learner', {}, { homeId, step, createdAt }, id));
  }
  await fill(make, catalogue, learners);
  const [older, newer] = await Promise.all(learners.map(({ id }) => rowsOf(db, catalogue.tables, id)));
  const [typist, other] = seed % 2 ? [older, newer] : [newer, older];
  const [{ id }] = typist.Learner;

  await typing.press('Yes');
  const after = await rowsOf(db, catalogue.tables, id);
  expect(await db.learner.count({ where: { id: other.Learner[0].id } })).toBe(0);

  const twinOf = (table, row, side) =>
    side[table].find((each) => (catalogue.keyOf(table) ?? []).every(({ name }) => each[name] === row[name]));
  function arrived(table, row) {
    const cardNow = (cardId) =>
      twinOf(
        'Card',
        [...older.Card, ...newer.Card].find((card) => card.id === cardId),
        after,
      ).id;
    const changes = catalogue.of(table).flatMap(({ name, parent }) => {
      if (parent === 'Card') return [[name, cardNow(row[name])]];
      return parent === 'Learner' ? [[name, id]] : [];
    });
    return { ...row, ...Object.fromEntries(changes) };
  }
  const inOrder = (rows) => rows.map((row) => JSON.stringify(row)).sort();
  for (const table of MOVED) {
    const expected = [...older[table], ...newer[table]].map((row) => arrived(table, row));
    expect.soft(inOrder(after[table]), table).toEqual(inOrder(expected));
  }
  for (const [table, rules] of Object.entries(MERGED)) {
    const single = [...older[table], ...newer[table]].filter(
      (row) => !twinOf(table, row, older) || !twinOf(table, row, newer),
    );
    expect.soft(after[table], table).toEqual(expect.arrayContaining(single.map((row) => arrived(table, row))));
    expect.soft(after[table], table).toHaveLength(single.length + 1);
    const row = older[table].find((each) => twinOf(table, each, newer));
    const at = (pick) =>
      Object.fromEntries(
        Object.entries({ older, newer, typist, other }).map(([side, all]) => [side, pick(twinOf(table, row, all))]),
      );
    for (const { name, unset } of catalogue.of(table).filter((column) => rules[column.name])) {
      const [merged, values] = [twinOf(table, row, after)[name], at((each) => each[name])];
      const holds = rules[name](merged, { ...values, unset, column: name, rows: at((each) => each) });
      expect.soft(holds, `${table}.${name} became ${JSON.stringify(merged)} from ${JSON.stringify(values)}`).toBe(true);
    }
  }
  const sharedId = typist.Card.find((card) => twinOf('Card', card, other)).id;
  const card = await db.card.findUnique({
    where: { id: sharedId },
    include: { reviews: { orderBy: { reviewedAt: 'asc' } } },
  });
  const schedule = await replay(card.reviews, card.createdAt, after.Learner[0].retention);
  expect(card).toMatchObject({ ...schedule, memory: { ...schedule.memory, cardId: expect.any(String) } });
});
