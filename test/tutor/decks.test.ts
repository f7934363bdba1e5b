import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { importDeckFile } from '../../src/cli/decks/import-file.ts';
import { deckInspector } from '../../src/cli/inspectors/deck.ts';
import { readStudyDeck } from '../../src/content/decks/read-deck.ts';
import { saveUnsharedBlob } from '../../src/store/blobs.ts';
import { importDeck } from '../../src/tutor/features/decks/importing.ts';
import { tidyDecks } from '../../src/tutor/features/decks/job.ts';
import { replay } from '../../src/tutor/memory/fsrs.ts';
import { importFile, pressAndWait } from '../support/decks/chat.ts';
import { ankiPackage, CLOZE, MP3, PNG, REVERSED } from '../support/decks/packages.ts';
import { HOUR, useSchool } from '../support/school.ts';

const school = useSchool();
const jobContext = () => ({ store: school.store, clock: () => school.now });
const shown = async (learner) => (await learner.cards()).map(({ kind, front, back }) => `${kind}: ${front} → ${back}`);
const longList = (count) => Array.from({ length: count }, (_, at) => `la casa ${at},the house ${at}`).join('\n');

const HISTORY = [
  ['2027-01-05T10:00Z', 1],
  ['2027-01-06T10:00Z', 3],
  ['2027-01-20T10:00Z', 3],
];
const pets = (reviews = HISTORY) =>
  ankiPackage(
    [
      {
        type: REVERSED,
        fields: ['el gato negro[sound:gato.mp3]', 'the black cat<img src="gato.png">'],
        cards: [{ queue: -1 }, { reviews }],
      },
      { type: CLOZE, fields: ['El perro {{c1::ladra}}.', 'to bark'] },
    ],
    { media: { 'gato.mp3': MP3, 'gato.png': PNG } },
  );

describe('a list', () => {
  test('of more than a batch has the store take stock of its new rows', async () => {
    const vacuum = vi.spyOn(school.store, 'vacuum');
    await importFile(school, await school.learner(), 'long.csv', longList(201));
    expect(vacuum).toHaveBeenCalledOnce();
    vacuum.mockRestore();
  });

  test('that is pasted is shown first, and joins the words that she has', async () => {
    const ana = await school.learner();
    await ana.say('/add el banco = the bank');
    const preview = await ana.say(
      'el banco = the bench\nla mesa - the "table"\nsolo\nla mesa = the "table"\nla mesa = the board',
    );
    expect(preview.text).toContain('Your list: 4 cards');
    expect(preview.text).toContain('• el banco = the bench');
    expect(await ana.cards()).toHaveLength(1);

    const { text } = await ana.press('Import');
    expect(text).toMatch(/2 new cards.\nUpdated: 1\nSkipped row 3: it has only one side.\nSkipped a repeat: la mesa/);
    expect(await shown(ana)).toEqual([
      'word: the bank; the bench → el banco',
      'word: the "table" → la mesa',
      'deck: the board → la mesa',
    ]);
    await school.wait(HOUR);
    expect((await ana.press('Import', preview)).text).toContain('has been imported');
  });

  test('has its columns chosen and swapped with buttons', async () => {
    const ana = await school.learner();
    await ana.sendFile('verbs.csv', 'Word;Meaning;Past\nir;to go;fui\nver;to see;vi');
    await ana.press('Choose columns');
    await ana.press('Word: ir');
    expect((await ana.press('Past: fui')).text).toContain('• ir = fui');
    expect((await ana.press('Swap')).text).toContain('• fui = ir');
    await ana.press('Import');
    expect(await ana.cards()).toMatchObject([{ front: 'ir', back: 'fui', note: 'to go' }, { back: 'vi' }]);
  });

  test('in another language says so, and is shown afresh once she has switched', async () => {
    const ana = await school.learner();
    const preview = await ana.say(
      'the big kitchen = большая кухня\nyesterday evening = вчера вечером\nthank you very much = большое спасибо',
    );
    await ana.say('/learn ja');
    const misfit = await ana.press('Import', preview);
    expect(misfit.text).toContain('does not look like Japanese');
    await ana.say('/learn ru');
    await ana.press('Import', misfit);
    await ana.press('Import');
    expect((await ana.cards())[0]).toMatchObject({ language: 'ru', kind: 'word', back: 'большая кухня' });
  });

  test('waits for her to choose a language', async () => {
    const ana = school.person();
    await ana.sendFile('words.txt', 'el pan\tbread\nel agua\twater');
    await ana.say('Spanish');
    for (let steps = 0; steps < 5 && !ana.last.choices.includes('Import'); steps++) await ana.press(0);
    expect(ana.last.text).toContain('• el pan = bread');
  });

  test('that is long comes a few cards a day, with word of its progress', async () => {
    const ana = await school.learner();
    const told = await importFile(school, ana, 'big.csv', longList(2100));
    expect(told).toEqual([
      expect.stringContaining('Importing 2,100 cards'),
      expect.stringContaining('2,000 of 2,100'),
      expect.stringMatching(/2,100 new cards[\s\S]*10 a day/),
    ]);
    const where = { learnerId: (await ana.row()).id };
    const days = await school.store.db.card.groupBy({
      where,
      by: ['dueAt', 'createdAt'],
      _count: true,
      orderBy: { dueAt: 'asc' },
    });
    expect(days.map(({ _count }) => _count)).toEqual(Array(210).fill(10));
    expect(days.slice(0, 2).map(({ dueAt }) => dueAt)).toEqual([school.now, new Date('2027-03-02T03:00Z')]);
    expect(days.map(({ createdAt }) => createdAt)).toEqual(days.map(({ dueAt }) => dueAt));
  });

  test('whose import dies midway is finished later, with every card once', async () => {
    const ana = await school.learner();
    const [upload, options] = [
      { name: 'a.csv', bytes: Buffer.from(longList(450)) },
      { language: 'es', native: 'en' },
    ];
    const fileBlob = await saveUnsharedBlob(school.store.db, upload.bytes);
    const data = { learnerId: (await ana.row()).id, name: upload.name, fileBlob, language: 'es', options };
    const { id } = await school.store.db.deck.create({
      data: { ...data, createdAt: school.now, startedAt: new Date(school.now - 2 * HOUR) },
    });
    const dying = async (_db, { done }) => {
      if (done > 200) throw new Error('died');
    };
    await expect(importDeck(jobContext(), id, await readStudyDeck(upload, options), dying)).rejects.toThrow('died');
    expect(await ana.cards()).toHaveLength(200);

    await tidyDecks(jobContext());
    await school.app.settled();
    expect(ana.last.text).toContain('450 new cards');
    expect(await ana.cards()).toHaveLength(450);
  });
});

describe('a package', () => {
  test('brings its history and media, and adds nothing the second time', async () => {
    const ana = await school.learner();
    await importFile(school, ana, 'pets.apkg', await pets());
    const cards = await ana.cards();
    const log = HISTORY.map(([time, grade]) => ({ grade, reviewedAt: new Date(time) }));
    const { dueAt, memory } = await replay(log, log[0].reviewedAt, 90);
    expect(cards).toMatchObject([
      { kind: 'deck', front: 'el gato negro', suspended: true },
      {
        kind: 'word',
        word: 'gato negro',
        media: { front: [{ kind: 'image' }], back: [{ kind: 'voice' }] },
        dueAt,
        memory: { stability: memory.stability },
      },
      { kind: 'gap', front: 'El perro ___.', back: 'ladra', note: 'to bark', dueAt: school.now },
    ]);
    expect(cards[1].reviews).toMatchObject(log.map((review) => ({ ...review, source: 'import' })));

    await importFile(school, ana, 'pets.apkg', await pets());
    expect(ana.last.text).toContain('no new cards.\nAlready yours: 3');
    expect(await ana.cards()).toEqual(cards);

    await importFile(school, ana, 'pets.apkg', await pets([...HISTORY, ['2027-02-20T10:00Z', 4]]));
    expect((await ana.cards())[1]).toMatchObject({
      lastReviewAt: new Date('2027-02-20T10:00Z'),
      reviews: { length: 4 },
    });
  });

  test('brings back a card that she has deleted, once, with its history', async () => {
    const ana = await school.learner();
    await importFile(school, ana, 'pets.apkg', await pets());
    await school.store.db.card.delete({ where: { id: (await ana.cards())[1].id } });
    for (const told of ['Already yours: 2', 'Already yours: 3']) {
      await importFile(school, ana, 'pets.apkg', await pets());
      expect(ana.last.text).toContain(told);
    }
    expect((await ana.cards()).map(({ reviews }) => reviews.length)).toEqual([0, 0, 3]);
  });

  test('shows a side that is only a picture or a sound by its sign, and a hint in one pair of brackets', async () => {
    const ana = await school.learner();
    const notes = [
      { fields: ['<img src="gato.png">', '[sound:gato.mp3]'] },
      { type: CLOZE, fields: ['El perro {{c1::ladra::(verbo)}}.', ''] },
    ];
    await importFile(school, ana, 'a.apkg', await ankiPackage(notes, { media: { 'gato.mp3': MP3, 'gato.png': PNG } }));
    expect((await ana.say('/words')).choices.slice(0, 2)).toEqual(['ladra – El perro ___ (verbo).', '🖼 – 🔊']);
  });

  test('with a newer note updates its card, which an older one does not undo', async () => {
    const ana = await school.learner();
    const version = (word, mod) =>
      ankiPackage([{ guid: 'g', mod, fields: [word, 'the kitchen'], cards: [{ reviews: HISTORY }] }]);
    for (const [word, mod] of [
      ['la cosina', 1],
      ['la cocina', 2],
      ['la cosina', 1],
    ])
      await importFile(school, ana, 'a.apkg', await version(word, mod));
    expect(await ana.cards()).toMatchObject([{ back: 'la cocina', word: 'cocina', reviews: { length: 3 } }]);
    expect((await ana.say('/add la cocina = the kitchen')).text).toContain('You already have');
  });

  test('that she exports adds nothing for her, and gives another the same cards', async () => {
    const [ana, ben] = [await school.learner(), await school.learner()];
    await importFile(school, ana, 'pets.apkg', await pets());
    await ana.say('/add <b> & co = a "tag"');
    const cards = await ana.cards();
    const {
      attachments: [{ name, bytes }],
    } = await ana.say('/exportanki');
    for (const learner of [ana, ben]) await importFile(school, learner, name, bytes);

    expect(await ana.cards()).toEqual(cards);
    const essence = (list) =>
      Object.fromEntries(
        list.map(({ key, kind, front, back, note, media, memory, suspended }) => [
          key,
          { kind, front, back, note, media, stability: memory?.stability, suspended },
        ]),
      );
    expect(essence(await ben.cards())).toEqual(essence(cards));
  });

  test('that is damaged, too large or cancelled changes nothing', async () => {
    const ana = await school.learner();
    expect((await ana.sendFile('a.apkg', (await pets()).subarray(0, 900))).text).toContain('damaged');
    expect((await ana.sendFile('a.colpkg', Buffer.alloc(21 * 2 ** 20))).text).toContain('the limit is 20 MB');
    const preview = await ana.sendFile('a.apkg', await pets());
    await ana.press('Cancel');
    expect(await pressAndWait(school, ana, 'Import', preview)).toEqual([expect.stringContaining('no longer have')]);
    expect(await ana.row({ cards: true, decks: true })).toMatchObject({ cards: [], decks: [] });
  });

  test('on the disk is inspected, and imported for a terminal user', async () => {
    const name = join(school.dataDir, 'pets.apkg');
    await writeFile(name, await pets());
    const { kind, fields } = await deckInspector.inspect({ name, is: 'file' });
    expect({ kind, ...fields }).toMatchObject({
      kind: 'deck',
      notes: 2,
      reviews: 3,
      cards: [{ front: 'el gato negro', back: 'the black cat' }, {}, {}],
    });

    expect((await importDeckFile(jobContext(), name, { user: 'eva' })).error).toContain('--language');
    expect((await importDeckFile(jobContext(), name, { user: 'telegram:1' })).error).toContain('No learner');
    expect(await importDeckFile(jobContext(), name, { user: 'eva', language: 'es' })).toMatchObject({
      added: 3,
      reviews: 3,
    });
    expect(await importDeckFile(jobContext(), name, { user: 'eva' })).toMatchObject({ added: 0, known: 3, reviews: 0 });
  });
});
