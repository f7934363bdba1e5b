import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sentencesOf } from '../../../src/language/sentences.ts';
import { tagsSchema } from '../../../src/language/tags/schema.ts';
import { tagText } from '../../../src/language/tags/tag-text.ts';
import { verbUses } from '../../../src/language/tenses/tenses.ts';
import { EASY_ENGLISH, ENGLISH_ARTICLE, HARD_ENGLISH, SPANISH_ARTICLE } from '../../support/texts.ts';

describe('language', () => {
  test.each([
    ['the text outweighs a wrong hint', SPANISH_ARTICLE, 'en-US', 'es'],
    [
      'an opening in another language does not decide',
      `${EASY_ENGLISH}\n${SPANISH_ARTICLE.repeat(3)}`,
      undefined,
      'es',
    ],
    ['a hint settles a single word', 'Hotel', 'de_DE', 'de'],
    ['a hint that is no language is ignored', ENGLISH_ARTICLE, '{{lang}}', 'en'],
    ['figures have none', '12 345 678', undefined, null],
  ])('%s', async (_, text, languageHint, language) => {
    expect((await tagText(text, { languageHint })).language.value).toBe(language);
  });
});

describe('level', () => {
  test('rises from a primer to a legal commentary', async () => {
    const [easy, middle, hard] = await Promise.all(
      [EASY_ENGLISH, ENGLISH_ARTICLE, HARD_ENGLISH].map((text) => tagText(text)),
    );
    expect([easy.level.value, hard.level.value]).toEqual(['A1', 'C2']);
    expect(middle.difficulty.value).toBeGreaterThan(easy.difficulty.value);
    expect(middle.difficulty.value).toBeLessThan(hard.difficulty.value);
  });

  test('is the same for hard-wrapped text with Windows line ends', async () => {
    const wrapped = HARD_ENGLISH.replace(/(.{50,}?) (?=[a-z])/g, '$1\r\n');
    expect((await tagText(wrapped)).difficulty).toEqual((await tagText(HARD_ENGLISH)).difficulty);
  });

  test('is only a guess outside English', async () => {
    const { level } = await tagText(SPANISH_ARTICLE);
    expect(level.value).toMatch(/A2|B1/);
    expect(level.confidence).toBeLessThanOrEqual(0.3);
  });

  test.each(['Good morning to you all.', '私は毎朝七時に起きて、電車で学校へ行きます。'.repeat(10)])(
    'cannot be told of %#',
    async (text) => {
      expect((await tagText(text)).level).toEqual({ value: null, confidence: 0 });
    },
  );
});

describe('key words', () => {
  test.each([
    [ENGLISH_ARTICLE, ['drought', 'harvest', 'pump'], /^(?:marlow|anna|weber|august|the|they|droughts|pumps)$/i],
    [
      SPANISH_ARTICLE,
      ['sequía', 'cosecha', 'caminar'],
      /^(?:olmedo|marta|ruiz|durante|sequías|veinte|depende|pertenece)$/i,
    ],
  ])('are dictionary forms with their sentences, and no names: %#', async (text, wanted, unwanted) => {
    const { keywords } = await tagText(text);
    expect(keywords.map(({ word }) => word)).toEqual(expect.arrayContaining(wanted));
    for (const { word, form, sentence } of keywords) {
      expect(word).not.toMatch(unwanted);
      expect(sentence).toContain(form);
      expect(text).toContain(sentence);
    }
  });

  test('German nouns keep their capital, and names are left out', async () => {
    const { keywords } = await tagText(
      'Gestern hat Schneider die Rechnungen bezahlt. Dann fuhr Schneider mit dem Fahrrad nach Bremen.',
    );
    expect(
      keywords
        .map(({ word }) => word)
        .filter((word) => /^\p{Lu}/u.test(word))
        .sort(),
    ).toEqual(['Fahrrad', 'Rechnung']);
  });
});

test('the topic comes from the words of a text', async () => {
  expect((await tagText(ENGLISH_ARTICLE)).topic.value).toBe('environment');
  expect((await tagText('El equipo ganó la liga con dos goles de su mejor jugador.')).topic.value).toBe('sport');
  expect((await tagText('Well, that is one way of putting it.')).topic.value).toBe('other');
});

test.each([
  ['en', 'She works here and they live there.', 'present present'],
  ['en', "He's never seen it, but I'm reading it.", 'present-perfect present-continuous'],
  ['en', 'They had left before we arrived.', 'past-perfect past'],
  ['en', "It was raining, so we didn't go.", 'past-continuous past'],
  ['en', "We'll call, and she is going to come.", 'future future'],
  ['en', 'I would like to read.', 'conditional'],
  ['en', 'The film is interesting.', 'present'],
  ['en', 'A house built in May.', ''],
  ['es', 'Ella espera que tú vengas.', 'present subjunctive'],
  ['es', 'Quería salir, pero no podría.', 'imperfect conditional'],
  ['es', 'Dijo que había comido.', 'past past-perfect'],
  ['es', 'Hemos visto que están jugando.', 'present-perfect present-continuous'],
  ['es', 'Mañana tendré lo que compraron.', 'future past'],
  ['es', 'Si tuviera tiempo, iría.', 'subjunctive conditional'],
  ['es', 'Ella envía la cuenta del viaje.', 'present'],
])('tenses in %s: %s', (language, text, tenses) => {
  const [sentence] = sentencesOf(text, language);
  expect(
    verbUses(sentence, language)
      .map(({ tense }) => tense)
      .join(' '),
  ).toBe(tenses);
});

test('sentences do not end at abbreviations or initials', () => {
  const sentences = sentencesOf('Dr. J. Smith left. "Why?" she asked.\nA heading\nIt cost 3.50 euros.', 'en');
  expect(sentences.map(({ text }) => text)).toEqual([
    'Dr. J. Smith left.',
    '"Why?" she asked.',
    'A heading',
    'It cost 3.50 euros.',
  ]);
});

test('a book is counted from a sample', async () => {
  const { wordCount, readingMinutes } = await tagText('The cat sleeps on my bed. '.repeat(13_000));
  expect(wordCount / 78_000).toBeCloseTo(1, 2);
  expect(readingMinutes / 600).toBeCloseTo(1, 2);
});

test('any text gets valid tags', async () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('constructor', '__proto__', 'he has', 'había', '. ', '\n'),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece),
      fc.constantFrom(undefined, 'en', 'es', 'de', 'ja'),
      async (pieces, languageHint) => {
        expect(tagsSchema.safeParse(await tagText(pieces.join(' '), { languageHint })).error).toBeUndefined();
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});
