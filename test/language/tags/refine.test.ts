import { expect, test } from 'vitest';
import { refineTags } from '../../../src/language/tags/refine.ts';
import { tagText } from '../../../src/language/tags/tag-text.ts';
import { setUp } from '../../model/setup.ts';
import { EASY_ENGLISH, SPANISH_ARTICLE } from '../../support/texts.ts';

async function refined(text, answer) {
  const { server, model } = await setUp();
  server.answer('refine_tags', answer);
  const tags = await tagText(text);
  return { tags, after: await refineTags(model, text, tags) };
}

test("a model's key words are kept only if they are words of the text", async () => {
  const keywords = [
    { form: 'secó', word: 'secar' },
    { form: 'tormenta', word: 'tormenta' },
    { form: 'Olmedo', word: 'Olmedo' },
    { form: 'durante', word: 'durante' },
    { form: 'valle', word: 'idiota' },
  ];
  const { tags, after } = await refined(SPANISH_ARTICLE, { level: 'B2', topic: 'society', keywords });
  const added = after.keywords.filter(
    ({ word }) => !tags.keywords.some((old) => old.word === word) || word === 'secar',
  );
  expect(added).toMatchObject([{ word: 'secar', sentence: 'El verano pasado una sequía larga secó los campos.' }]);
  expect([after.level.value, after.topic.value]).toEqual(['B2', 'society']);
});

test('a level far from the calibrated one is not taken', async () => {
  const { tags, after } = await refined(EASY_ENGLISH, { level: 'C1', topic: 'daily-life', keywords: [] });
  expect(after.level).toEqual(tags.level);
  expect(after.topic.confidence).toBeGreaterThan(tags.topic.confidence);
});

test('an unusable answer changes nothing', async () => {
  const { tags, after } = await refined(EASY_ENGLISH, { level: 'easy' });
  expect(after).toEqual(tags);
});
