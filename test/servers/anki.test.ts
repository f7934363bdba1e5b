import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readDeck } from '../../src/content/decks/read-deck.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { importFile } from '../support/decks/chat.ts';
import { ankiPackage, MP3, PNG } from '../support/decks/packages.ts';
import { DAY, useSchool } from '../support/school.ts';
import { installAnki } from '../support/servers/python.ts';

const school = useSchool();
let python;
let folder;

beforeAll(async () => {
  [python, folder] = await Promise.all([installAnki(), mkdtemp(join(tmpdir(), 'tertulia-anki-'))]);
});
afterAll(() => rm(folder, { recursive: true }));

async function anki(verb, ...args) {
  const script = packagePath('test/support/decks/anki_library.py');
  return (await promisify(execFile)(python, [script, verb, folder, ...args], { env: { TZ: 'UTC' } })).stdout;
}

test('Anki opens the export with its schedule, history and media, and what Anki exports of it adds nothing', async () => {
  // Anki reads the real clock.
  school.now = new Date();
  const daysAgo = (days) => school.now.getTime() - days * DAY;
  const ana = await school.learner({ zone: 'UTC' });
  const notes = [
    {
      fields: ['el gato [sound:a.mp3]', 'the cat <img src="a.png">'],
      cards: [
        {
          reviews: [
            [daysAgo(30), 1],
            [daysAgo(20), 3],
            [daysAgo(2), 4],
          ],
        },
      ],
    },
    { fields: ['el perro', 'the &lt;dog&gt;'], cards: [{ queue: -1 }] },
  ];
  await importFile(school, ana, 'pets.apkg', await ankiPackage(notes, { media: { 'a.mp3': MP3, 'a.png': PNG } }));
  const { attachments } = await ana.say('/exportanki');
  await writeFile(join(folder, 'export.apkg'), attachments[0].bytes);

  const { cards, missingMedia, isSound } = JSON.parse(await anki('open', join(folder, 'export.apkg')));
  const [cat] = await ana.cards();
  expect({ missingMedia, isSound }).toEqual({ missingMedia: [], isSound: true });
  expect(cards).toMatchObject([
    { deck: 'Tertulia::Spanish', queue: 2, grades: [1, 3, 4], question: expect.stringMatching(/the cat<br><img src=/) },
    { queue: -1, grades: [], dueInDays: null, fields: ['the &lt;dog&gt;', 'el perro', ''] },
  ]);
  expect(cards[0].fields[1]).toMatch(/^el gato<br>\[sound:.+\.mp3\]$/);
  expect(cards[0].stability).toBeCloseTo(cat.memory.stability, 1);
  // Anki's day starts at 04:00.
  expect(
    Math.abs(cards[0].dueInDays - (Math.floor(cat.dueAt / DAY) - Math.floor(school.now / DAY))),
  ).toBeLessThanOrEqual(1);

  const before = await ana.cards();
  await importFile(school, ana, 'again.apkg', await readFile(join(folder, 'again.apkg')));
  expect(ana.last.text).toContain('Already yours: 2');
  expect(await ana.cards()).toEqual(before);
});

test('each kind of package that Anki writes is read', async () => {
  await anki('make');
  for (const name of ['new.apkg', 'legacy.apkg', 'all.colpkg']) {
    const deck = await readDeck({ name, bytes: await readFile(join(folder, name)) }, {});
    expect(deck).toMatchObject({ notes: 2, reviews: 1 });
    expect(Buffer.from(deck.media.get('un gato.mp3'))).toEqual(MP3);
    expect(deck.cards.map(({ front, back }) => `${front.text} → ${back.text}`).sort()).toEqual([
      'Yo ___ (ser) de Lima. → soy\norigin',
      'Yo soy de ___. → Lima\norigin',
      'el gato → the cat',
      'the cat → el gato',
    ]);
  }
});
