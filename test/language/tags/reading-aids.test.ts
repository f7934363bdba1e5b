import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { knownShare } from '../../../src/language/tags/known-share.ts';
import { tagText } from '../../../src/language/tags/tag-text.ts';

const INVISIBLE = ['\u00ad', '\u200b', '\u200d', '\u200e', '\u200f', '\u2060', '\u061c', '\u202b', '\u2069'];
const ARABIC_VOWELS = ['\u064e', '\u064f', '\u0650', '\u0652', '\u0651\u064e', '\u064b', '\u0670', '\u0640'];

const TEXTS = [
  {
    language: 'ru',
    marked: `Моя́ тётя живёт в небольшо́й дере́вне. Ка́ждую суббо́ту она́ печёт пироги́ и зовёт сосе́дей. Её ребёнок
      лю́бит чёрный хлеб и тёплое молоко́. Ве́чером мы идём к реке́, потому́ что там ещё светло́ и о́чень ти́хо.`,
    known: ['ребенок', 'тётя', 'дере́вня'],
    aids: ['\u0301'],
    after: /[аеиоуыэюя]/,
  },
  {
    language: 'uk',
    marked: `Моя́ сестра́ працю́є в мі́ській бібліоте́ці. Щора́нку вона́ відчиня́є ві́кна і полива́є кві́ти. Ді́ти
      прихо́дять пі́сля шко́ли, щоб чита́ти казки́. Уве́чері вона́ поверта́ється додо́му та готу́є вече́рю.`,
    known: ['сестра', 'квіти'],
    aids: ['\u0301'],
    after: /[аеиіоуєюя]/,
  },
  {
    language: 'ar',
    marked: `يَذْهَبُ الوَلَدُ إِلَى المَدْرَسَةِ كُلَّ صَبَاحٍ مَعَ أُخْتِهِ الصَّغِيرَةِ. فِي الطَّرِيقِ يَشْتَرِي خُبْزًا مِنَ السُّوقِ القَرِيبِ.
      بَعْدَ الدَّرْسِ يَلْعَبُ مَعَ أَصْدِقَائِهِ فِي الحَدِيقَةِ الجَمِيـــلَةِ. ثُمَّ يَعُودُ إِلَى البَيْتِ وَيَقْرَأُ كِتَابًا جَدِيدًا.`,
    known: ['مدرسة', 'سُوق', 'بيت'],
    aids: ARABIC_VOWELS,
    after: /\p{L}/u,
  },
  {
    language: 'he',
    marked: `הַמִּשְׁפָּחָה שֶׁלִּי גָּרָה בְּבַיִת קָטָן לְיַד הַיָּם. כָּל בֹּקֶר אֲנִי שׁוֹתָה קָפֶה וְקוֹרֵאת סֵפֶר. אַחַר כָּךְ אֲנִי הוֹלֶכֶת
      לָעֲבוֹדָה עִם חֲבֵרָה טוֹבָה. בָּעֶרֶב אֲנַחְנוּ אוֹכְלִים יַחַד וּמְדַבְּרִים עַל הַיּוֹם.`,
    known: ['משפחה', 'סֵפֶר'],
    aids: ['\u05b0', '\u05b4', '\u05b8', '\u05bc\u05b7', '\u05b9', '\u0591'],
    after: /\p{L}/u,
  },
  {
    language: 'fa',
    marked: `مَن هر روز صُبح به دانشگاه می\u200cرَوَم و کِتاب\u200cها را با خودم می\u200cبَرَم. دوستم در کتابخانه کار می\u200cکُنَد.
      ما با هم چای می\u200cنوشیم و درباره درس\u200cها حرف می\u200cزنیم. شب به خانه برمی\u200cگردم و غذا می\u200cپَزَم.`,
    known: ['دانشگاه', 'کتاب\u200cها'],
    aids: [...ARABIC_VOWELS, '\u200c'],
    after: /\p{L}/u,
  },
  {
    language: 'de',
    marked: `Die Stadt\u00adver\u00adwal\u00adtung er\u00adöff\u00adnet am 3. Mai eine neue Bi\u00adblio\u00adthek. Dr. Weber
      er\u00adklärt den Be\u00adsu\u00adchern die Aus\u00adstel\u00adlung. Viele Fa\u00admi\u00adlien kom\u00admen mit dem
      Fahr\u00adrad, weil die Auf\u200clage der Zei\u00adtung da\u00adfür ge\u00adwor\u00adben hat.`,
    known: ['die Bibliothek', 'das Fahr\u00adrad'],
    aids: ['\u00ad', '\u200c'],
    after: /\p{L}/u,
  },
].map((text) => ({ ...text, marked: text.marked.replace(/\s+/g, ' ') }));

const plainOf = (text: string) => text.replace(/[\p{M}\p{Cf}\u0640]/gu, '').replaceAll('ё', 'е');

async function findingsOf(text: string, language: string, known: string[]) {
  const { keywords, ...tags } = await tagText(text);
  return {
    ...tags,
    // The joiners of a Persian word are part of its spelling, so the word keeps them.
    keywords: keywords.map(({ word, confidence }) => [
      language === 'fa' ? word.replace(/\p{Cf}/gu, '') : word,
      confidence,
    ]),
    shares: (['A1', 'B1'] as const).map((level) => knownShare(text, known, language, level)),
  };
}

describe.each(TEXTS)('reading aids in $language', ({ language, marked, known, aids, after }) => {
  const plain = plainOf(marked);

  test("change neither a textbook text's tags nor the share that she knows", async () => {
    const found = await findingsOf(plain, language, known);
    expect(found.language.value).toBe(language);
    expect(found.level.value).not.toBeNull();
    expect(found.keywords.length).toBeGreaterThan(2);
    expect(found.shares[0]).toBeGreaterThan(knownShare(plain, [], language));
    expect(await findingsOf(marked, language, known)).toEqual(found);
    expect(await findingsOf(marked, language, known.map(plainOf))).toEqual(found);
  });

  test('change nothing wherever they stand', async () => {
    const found = await findingsOf(plain, language, known);
    const letters = [...plain];
    const aidFor = (letter: string) => fc.constantFrom('', '', ...INVISIBLE, ...(after.test(letter) ? aids : []));
    await fc.assert(
      fc.asyncProperty(fc.tuple(...letters.map(aidFor)), async (added) => {
        const text = letters.map((letter, at) => letter + added[at]).join('');
        expect(await findingsOf(text, language, known)).toEqual(found);
      }),
      { seed: 1, numRuns: 15, endOnFailure: true },
    );
  });

  test('stay in the sentence that a key word is shown in', async () => {
    for (const { form, sentence } of (await tagText(marked)).keywords) {
      expect(sentence).toContain(form);
      expect(marked.replace(language === 'de' ? /\p{Cf}/gu : /^/g, '').normalize('NFC')).toContain(sentence);
    }
  });
});

test('as much is read of a long text with vowel marks as without, even if it has no full stops', async () => {
  const [, , arabic, hebrew] = TEXTS.map(({ marked }) => `${marked.replaceAll('.', '')} `);
  const text = `${arabic?.repeat(250)}${hebrew?.repeat(20)}`;
  expect(await findingsOf(text, 'ar', [])).toEqual(await findingsOf(plainOf(text), 'ar', []));
});

test('a Persian key word keeps the joiner that its spelling needs', async () => {
  const { keywords } = await tagText('پرنده\u200cهایِ کوچک روی درخت نشستند و پرنده\u200cهای بزرگ پرواز کردند.');
  expect(keywords.map(({ word }) => word)).toContain('پرنده\u200cهای');
});

test('ё is a letter of its own in Belarusian', () => {
  expect(knownShare('мёд', ['мёд'], 'be')).toBe(1);
  return expect(tagText('Ён заўсёды п’е гарбату, і яму патрэбны самалёт.')).resolves.toMatchObject({
    keywords: expect.arrayContaining([expect.objectContaining({ word: 'самалёт' })]),
  });
});
