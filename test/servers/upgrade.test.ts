import { expect, test } from 'vitest';
import { noteKeyOfId, noteKeyOfText } from '../../src/tutor/memory/siblings.ts';
import { OPEN_WEB } from '../support/articles/newspaper.ts';
import { RELEASED, upgradeFromRelease, useReleasedSite } from '../support/released-store.ts';
import { useSchool } from '../support/school.ts';
import { createDatabase } from '../support/servers/postgres.ts';

const school = useSchool({ env: OPEN_WEB, databaseUrl: await createDatabase() });
const siteUrl = await useReleasedSite();

test('a store of release 0.1 is migrated on PostgreSQL, and its siblings are found', async () => {
  const added = [
    { id: 1001, kind: 'word', front: 'The fork', back: 'el tenedor' },
    { id: 1002, kind: 'deck', front: 'el tenedor', back: 'the fork\n(cutlery)' },
    { id: 1003, kind: 'word', front: 'The cloud', back: 'la nube' },
  ];
  await upgradeFromRelease(school, siteUrl, ({ tables: { Card, CardOrigin } }) => {
    Card.rows.push(...added.map((card) => ({ ...Card.rows.at(-1), key: `card ${card.id}`, ...card })));
    CardOrigin.rows.push(...[0, 1].map((at) => ({ cardId: 1001 + at, deckId: 1, origin: `a/${at}`, fingerprint: '' })));
  });

  const cards = await school.store.db.card.findMany({ orderBy: { id: 'asc' } });
  const stored = RELEASED.tables.Card.rows.map(({ id, front, back }) => ({ id, front, back }));
  expect(cards).toEqual(expect.arrayContaining(stored.map((card) => expect.objectContaining(card))));
  const keys = added.map(({ id }) => cards.find((card) => card.id === id).noteKey);
  expect(keys).toEqual([noteKeyOfId('a'), noteKeyOfId('a'), noteKeyOfText(added[2])]);
});
