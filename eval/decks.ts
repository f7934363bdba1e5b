import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'csv-parse/sync';
import { DefaultScheduler, type DefaultSchedulerCard } from 'ts-fsrs';
import { captionOf, countMedia } from '../src/content/decks/deck.ts';
import { readDeck } from '../src/content/decks/read-deck.ts';
import { importFile } from '../test/support/decks/chat.ts';
import { ankiPackage } from '../test/support/decks/packages.ts';
import { openSchool } from '../test/support/school.ts';
import type { Figure } from './evaluation.ts';

type Measured = { notes: number; cards: number; revlog: number; media: number } | { records: number };
type Answer = [time: string, grade: 1 | 2 | 3 | 4];

const LEFTOVER = /<\/?[a-z]+[^<>]*>|&[a-z]+;|\[sound:|\{\{c\d+::/i;

async function countFigures(folder: string): Promise<Figure[]> {
  const files = Object.entries<Measured>(JSON.parse(readFileSync(join(folder, 'measured.json'), 'utf8')));
  const [wrong, sides] = [[] as string[], [] as string[]];
  for (const [path, measured] of files) {
    const deck = await readDeck({ name: basename(path), bytes: readFileSync(join(folder, path)) }, {});
    const expected =
      'records' in measured
        ? [measured.records, measured.records, 0, 0]
        : [measured.notes, measured.cards, measured.revlog, measured.media];
    const read = deck && !('fault' in deck) ? deck : null;
    const found = read && [read.notes, read.cards.length, read.reviews, countMedia(read)];
    if (!isDeepStrictEqual(found, expected)) wrong.push(`${path}: ${found} for ${expected}`);
    sides.push(...(read?.cards.flatMap(({ front, back }) => [captionOf(front), captionOf(back)]) ?? []));
  }
  return [
    {
      name: 'files with the right notes, cards, reviews and media',
      value: `${files.length - wrong.length} of ${files.length}`,
      note: wrong.join('; '),
    },
    {
      name: 'sides with markup left',
      value: `${sides.filter((side) => LEFTOVER.test(side)).length} of ${sides.length}`,
    },
    { name: 'empty sides', value: `${sides.filter((side) => side === '').length} of ${sides.length}` },
  ];
}

/** The log goes to the bot as a package, and each card in the store is compared with ts-fsrs run on its own. */
async function replayFigure(path: string): Promise<Figure> {
  const histories = new Map<string, Answer[]>();
  for (const row of parse<Record<string, string>>(readFileSync(path), { columns: true })) {
    const { card_id: id = '', review_time: time = '', review_rating: grade } = row;
    histories.set(id, [...(histories.get(id) ?? []), [time, Number(grade) as Answer[1]]]);
  }
  const notes = [...histories].map(([id, reviews]) => ({ fields: [id, id], cards: [{ reviews }] }));
  const school = await openSchool();
  try {
    const learner = school.person();
    await school.adapter.host.receive([learner.event({ kind: 'text', text: '/learn es' })]);
    await school.app.settled();
    await importFile(school, learner, 'revlog.apkg', await ankiPackage(notes));
    const fsrs = await DefaultScheduler({ version: 'FSRS-7', desiredRetention: 0.9 });
    let [same, reviews] = [0, 0];
    for (const { front, memory, dueAt, lastReviewAt, reviews: log } of await learner.cards()) {
      let alone: DefaultSchedulerCard | undefined;
      for (const [time, grade] of histories.get(front) ?? []) {
        const now = new Date(time);
        alone = fsrs.review({ card: alone ?? fsrs.newCard({ now }), grade, now }).card;
      }
      // ts-fsrs gives each card a random id.
      const plain = (card?: object): unknown => JSON.parse(JSON.stringify({ ...card, cardId: null }));
      if (isDeepStrictEqual(plain({ ...memory, dueAt, lastReviewAt }), plain(alone))) same++;
      reviews += log.length;
    }
    return {
      name: 'card states equal to those of ts-fsrs alone',
      value: `${same} of ${histories.size}`,
      note: `${reviews} reviews stored`,
    };
  } finally {
    await school.close();
  }
}

export async function evaluate(dataFolder: string): Promise<Figure[]> {
  return [
    ...(await countFigures(join(dataFolder, 'anki'))),
    await replayFigure(join(dataFolder, 'fsrs', 'revlog.csv')),
  ];
}
