import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { drawMasks } from '../../../src/content/decks/anki/draw-masks.ts';
import { readDeck, readStudyDeck } from '../../../src/content/decks/read-deck.ts';
import { ankiPackage, CLOZE, MP3, PNG, REVERSED, swellingPackage } from '../../support/decks/packages.ts';

const read = (name, content) => readDeck({ name, bytes: Buffer.from(content) }, {});
const sidesOf = (deck) => deck.cards.map(({ front, back }) => [front.text, back.text]);

describe('a package', () => {
  test.each([1, 2, 3])('of generation %i gives its real collection, its answers and its media', async (generation) => {
    const reviews = [
      [1000, 1],
      [2000, 0, 4],
      [3000, 3, 3, 0],
      [4000, 3, 3],
      [5000, 4],
    ];
    const notes = [
      {
        type: REVERSED,
        fields: ['<b>el&nbsp;gato</b>[sound:miau.mp3]', 'the cat<img src="a%20cat.png">'],
        cards: [{ reviews }, { queue: -1 }],
      },
      { type: CLOZE, fields: ['{{c1::Soy}} de {{c2::Lima::city}}.', 'ser'], cards: [{}, {}] },
    ];
    const deck = await read(
      'deck.apkg',
      await ankiPackage(notes, { generation, media: { 'miau.mp3': MP3, 'a cat.png': PNG } }),
    );
    expect(deck).toMatchObject({ title: 'Spanish', notes: 2, reviews: 5 });
    expect(sidesOf(deck)).toEqual([
      ['el gato', 'the cat'],
      ['the cat', 'el gato'],
      ['___ de Lima.', 'Soy\nser'],
      ['Soy de ___ (city).', 'Lima\nser'],
    ]);
    expect(deck.cards[0].reviews.map(({ atMs }) => atMs)).toEqual([1000, 4000, 5000]);
    expect(deck.cards.map(({ suspended }) => suspended)).toEqual([false, true, false, false]);
    expect([...deck.media.values()].map((bytes) => Buffer.from(bytes))).toEqual([MP3, PNG]);
  });

  test.each([
    [
      'conditionals',
      '{{#A}}{{A}}{{/A}}{{^B}}no B{{/B}}{{^C}}, no C{{/C}}',
      '{{B}}',
      ['a', 'b', '<br>'],
      'a, no C',
      'b',
    ],
    ['a repeated question', '{{A}}', '<div>{{A}}</div>{{B}}', ['a', 'b'], 'a', 'b'],
    [
      'an answer that is the question',
      '{{A}}',
      '{{FrontSide}}<hr id=answer>{{B}}',
      ['hotel', 'hotel'],
      'hotel',
      'hotel',
    ],
    [
      'a reading above the rule',
      '{{kanji:A}}',
      '{{furigana:A}}<hr id=answer>{{kana:A}}',
      ['日本[にほん]の 山[やま]'],
      '日本の山',
      '日本(にほん)の山(やま)\nにほんのやま',
    ],
    ['type and hint', '{{A}}{{type:B}}{{hint:C}}', '{{FrontSide}}{{type:B}}', ['a', 'b', 'c'], 'a', 'b\nc'],
    ['a voice alone', '{{tts es_ES:A}}', '{{B}}', ['a', 'b'], 'a', 'b'],
    [
      'special fields',
      '{{Subdeck}}: {{A}}<div class=tags>{{Tags}}</div>',
      '{{B}} {{Tags}}',
      ['a', 'b'],
      'Week 1: a',
      'b verbs',
    ],
    [
      'scripts and styles',
      '<style>b{}</style>{{A}}<script>if(a<b){}</script><i style="display:none">x</i>',
      '{{B}}',
      ['a &amp; b', '<ul><li>x<li>y</ul>'],
      'a & b',
      '• x\n• y',
    ],
    [
      'formulas',
      '{{A}}',
      '{{B}}',
      ['\\(\\frac{a+1}{2} \\le \\pi\\)', 'x<sup>2</sup>, 2<sup>nd</sup>'],
      '(a+1)/2 ≤ π',
      'x^2, 2nd',
    ],
    [
      'nested clozes',
      'Say: {{cloze:A}}',
      'Say: {{cloze:A}} {{B}}',
      ['{{c2::el {{c1::gato}}}} {{c1,2::negro}}', 'b'],
      'Say: el ___ ___',
      'gato, negro\nb',
    ],
  ])('renders %s', async (_, question, answer, fields, front, back) => {
    const type = { fields: ['A', 'B', 'C'], templates: [[question, answer]] };
    expect(sidesOf(await read('a.apkg', await ankiPackage([{ type, fields }])))).toEqual([[front, back]]);
  });

  test('has the asked part of an image occlusion masked, and the bare picture on the back', async () => {
    const type = { ...CLOZE, fields: ['Occlusion', 'Image', 'Header'] };
    const fields = ['{{c1::image-occlusion:rect:left=.5:top=0:width=.5:height=1}}', '<img src="map.png">', 'Peru'];
    const deck = await read('a.apkg', await ankiPackage([{ type, fields }], { media: { 'map.png': PNG } }));
    const [{ front, back }] = deck.cards;
    const { masks } = deck.media.get(front.media[0]);
    expect([front.text, back.media]).toEqual(['Peru', ['map.png']]);
    expect(masks).toContain('x="0.5" y="0" width="0.5" height="1"');
    expect(await drawMasks(PNG, masks)).not.toEqual(await drawMasks(PNG, ''));
  });

  test('that is damaged or swells is refused', async () => {
    const whole = await ankiPackage([{ fields: ['a', 'b'] }]);
    const damaged = [
      whole.subarray(0, 500),
      '',
      'a,b',
      zipSync({ 'collection.anki2': strToU8('x'.repeat(200)) }),
      zipSync({ a: PNG }),
    ];
    for (const bytes of damaged) expect(await read('a.apkg', bytes)).toEqual({ fault: { code: 'damaged' } });
    expect(await read('a.apkg', swellingPackage(201))).toEqual({
      fault: { code: 'unpacks-too-large', size: '200 MB' },
    });
  });
});

describe('a list', () => {
  const PAIRS = [
    ['el niño', 'the boy'],
    ['mañana', 'tomorrow, morning'],
    ['¿qué?', 'what?'],
    ['el pan', 'bread'],
  ];
  const joined = (cell, row = '\n') => PAIRS.map((pair) => pair.join(cell)).join(row);
  const csv = PAIRS.map(([word, meaning]) => `${word},"${meaning}"`).join('\r\n');

  test.each([
    ['tabs', 'a.txt', joined('\t')],
    ['an invented separator', 'a.txt', joined('/////')],
    ['two invented separators', 'a.txt', `${joined('##', '@@')}@@`],
    ['a comma and a semicolon', 'a.txt', joined(',', ';')],
    ['a tab and a semicolon', 'a.txt', joined('\t', ';')],
    ['dashes and empty lines', 'a.txt', joined(' - ', '\n\n')],
    ['numbered lines under a title', 'a.txt', `Week 1\n1. ${joined(' = ', '\n2. ')}`],
    ['a title, a header and empty rows', 'a.csv', `My words,\n,\nWORD,Translation\n${csv}\n,\n`],
    ['a header in German', 'a.csv', `sep=;\nSpanisch;Englisch\n${joined(';')}`],
    ['a header of language codes', 'a.csv', `es|en\n${joined('|')}`],
    [
      'row numbers and the meaning first',
      'a.tsv',
      `Nº\tSignificado\tPalabra\n${PAIRS.map(([a, b], at) => `${at}\t${b}\t${a}`).join('\n')}`,
    ],
    ['empty columns', 'a.csv', `Word,,Meaning,,\n${PAIRS.map(([a, b]) => `${a},,"${b}",,`).join('\n')}`],
    ['a line break in each row', 'a.csv', PAIRS.map(([a, b]) => `${a}<br>,"${b}"`).join('\n')],
    ['UTF-16', 'a.txt', iconv.encode(joined('\t'), 'utf-16le', { addBOM: true })],
    ['a Windows code page', 'a.csv', iconv.encode(csv, 'windows-1252')],
    [
      "Anki's columns",
      'a.txt',
      `#separator:Semicolon\n#guid column:1\n#deck column:2\n${PAIRS.map((pair, at) => `g${at};Deck;${pair.join(';')};`).join('\n')}`,
    ],
    [
      "Anki's rendered cards",
      'a.txt',
      `#separator:tab\n#html:true\n${PAIRS.map(([a, b]) => `${a}\t"<style>.a{}</style>${a}\n<hr id=""answer"">\n${b}"`).join('\n')}`,
    ],
    [
      "Anki's cards without HTML",
      'a.txt',
      `#separator:tab\n#html:false\n${PAIRS.map(([a, b]) => `${a}\t${a} ${b}`).join('\n')}`,
    ],
  ])('reads the same with %s', async (_, name, content) => {
    expect(sidesOf(await read(name, content))).toEqual(PAIRS);
  });

  test('in a workbook is read from its visible sheets', async () => {
    const sheet = (rows) => strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
    const inline = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
    const book = zipSync({
      'xl/workbook.xml': strToU8('<workbook><sheet r:id="a" state="hidden"/><sheet r:id="b"/></workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<r><Relationship Id="a" Target="1.xml"/><Relationship Id="b" Target="/xl/2.xml"/></r>',
      ),
      'xl/sharedStrings.xml': strToU8('<sst><si><r><t>日</t></r><r><t>本</t></r><rPh><t>ニホン</t></rPh></si></sst>'),
      'xl/1.xml': sheet(`<row>${inline('A1', 'a')}${inline('B1', 'b')}</row>`),
      'xl/2.xml': sheet(
        `<row r="2"><c r="B2" t="s"><v>0</v></c>${inline('D2', 'Japan')}</row><row r="3">${inline('B3', '十')}<c r="D3"><f>5*2</f><v>10</v></c></row><row r="7">${inline('B7', '山')}</row>`,
      ),
    });
    const deck = await read('a.xlsx', book);
    expect(sidesOf(deck)).toEqual([
      ['日本', 'Japan'],
      ['十', '10'],
    ]);
    expect(deck.skipped).toEqual([{ reason: 'one-side', where: '7' }]);
  });

  test('keeps whatever a quoted cell holds', async () => {
    const cell = fc.stringMatching(/^q[a-z,;|"]{0,8}(\nq[a-z,;"]{1,5})?$/);
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 6 }),
        fc.constantFrom(',', ';', '\t'),
        async (pairs, separator) => {
          const rows = [['Front', 'Back'], ...pairs].map((row) =>
            row.map((text) => `"${text.replaceAll('"', '""')}"`).join(separator),
          );
          expect(sidesOf(await read('a.csv', rows.join('\n')))).toEqual(pairs);
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });

  test('may start with a card that looks like a header, or have a stray quotation mark', async () => {
    expect(sidesOf(await read('a.csv', 'palabra,word\nla espalda,back'))).toHaveLength(2);
    expect(sidesOf(await read('a.txt', '"hola\thello\nadiós\t"bye" for now'))).toEqual([
      ['"hola', 'hello'],
      ['adiós', '"bye" for now'],
    ]);
    expect(await read('a.csv', 'a,b\nc,"d\ne,f')).toEqual({ fault: { code: 'open-quote', line: 2 } });
    expect(await read('a.csv', 'uno\ndos')).toEqual({ fault: { code: 'no-columns' } });
  });

  test.each([
    'Ayer, fuimos al mercado.\nLuego, compramos pan.\nPor fin, volvimos a casa.',
    'Ana: Hola\nLuis: Buenos días\nAna: Qué tal\nLuis: Muy bien',
    '\tIt was late.\n\tThe road was long, and dark.\n\tNobody came.',
    'One long paragraph, with commas; and semicolons, too; it goes on, and on; and then, it ends.',
    'It rained all day and the river rose - nobody had seen it so high.\n\nThe town waited, as towns do, for news.\n\nNone came.',
  ])('is not seen in prose: %j', async (text) => {
    expect(await read('a.txt', text)).toBeNull();
  });
});

describe('a card is asked', () => {
  const asked = async (name, content, options) => {
    const { cards } = await readStudyDeck(
      { name, bytes: Buffer.from(content) },
      { language: 'es', native: 'en', ...options },
    );
    return cards.map(({ kind, front, back }) => `${kind}: ${front.text} → ${back.text}`);
  };

  test('as a word, on whichever side her language is', async () => {
    const expected = ['word: the kitchen → la cocina', 'word: to think → pensar', 'word: yesterday → ayer'];
    expect(await asked('a.csv', 'la cocina,the kitchen\npensar,to think\nayer,yesterday')).toEqual(expected);
    expect(await asked('a.csv', 'the kitchen,la cocina\nto think,pensar\nyesterday,ayer')).toEqual(expected);
  });

  test('as a gap where one can be typed, and else as it is', async () => {
    const notes = [
      { type: REVERSED, fields: ['la cocina pequeña', 'the small kitchen'] },
      { type: CLOZE, fields: ['{{c1::Soy}} de {{c2::Lima}}, {{c2::Perú}}.', ''], cards: [{}, {}] },
      { fields: ['Which verb is for what lasts?', 'ser'] },
    ];
    expect(await asked('a.apkg', await ankiPackage(notes))).toEqual([
      'deck: la cocina pequeña → the small kitchen',
      'word: the small kitchen → la cocina pequeña',
      'gap: ___ de Lima, Perú. → Soy',
      'deck: Soy de ___, ___. → Lima, Perú',
      'deck: Which verb is for what lasts? → ser',
    ]);
  });
});
