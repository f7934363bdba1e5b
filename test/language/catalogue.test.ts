import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCatalogue } from '../../src/language/catalogue/catalogue.ts';

const catalogue = createCatalogue();

describe('the built-in catalogue', () => {
  it('describes a language', () => {
    expect(catalogue.get('es')).toEqual({
      code: 'es',
      name: 'Spanish',
      flag: '🇪🇸',
      script: 'Latn',
      direction: 'ltr',
      voices: [],
      support: 'full',
    });
  });

  it.each([
    ['PT_br', { code: 'pt-BR', name: 'Brazilian Portuguese', flag: '🇧🇷', support: 'beta' }],
    ['es-419', { flag: '🌐', support: 'full' }],
    ['ar', { script: 'Arab', direction: 'rtl' }],
    ['iw', { code: 'he', direction: 'rtl' }],
    ['dv', { direction: 'rtl', support: 'alpha' }],
    ['pa', { direction: 'ltr' }],
    ['pa-Arab', { direction: 'rtl' }],
    ['eu', { flag: '🌐' }],
    ['not a tag', { name: 'not a tag', support: 'none' }],
  ])('knows %s', (code, expected) => {
    expect(catalogue.get(code)).toMatchObject(expected);
  });

  it('lists each language once, and finds each by its name', () => {
    const all = catalogue.all();
    expect(all.length).toBeGreaterThan(500);
    expect(new Set(all.map(({ code }) => code)).size).toBe(all.length);
    const lost = all.filter(({ name }) => name.length > 2 && catalogue.find(name)?.name !== name);
    expect(lost.map(({ name }) => name)).toEqual([]);
  });

  it('names a language in another, and in English where it cannot', () => {
    expect(catalogue.nameIn('de', 'es')).toBe('alemán');
    expect(catalogue.nameIn('de', 'en-GB')).toBe('German');
    expect(catalogue.nameIn('de', 'tlh')).toBe('German');
    expect(catalogue.nameIn('de', '??')).toBe('German');
  });
});

describe('finding what was typed', () => {
  it.each(
    Object.entries({
      es: 'Spanish|español|espanol|ESPAÑOL|es|ES|es.|spa|spagnolo|castellano|🇪🇸|🇲🇽|🇪🇸 Spanish|Spanish please|Spain|spanihs|spansh|испанский|我想学西班牙语|hi, I would like Spanish!',
      'es-MX': 'es-MX|es_mx|Mexican Spanish',
      en: 'inglés|ingles|quiero aprender inglés|Englsih|my language is English|🇺🇸|영어를 배우고 싶어요',
      de: 'I want to learn German|Deutsch|tedesco|de|i want to learn germna',
      zh: 'Mandarin|中文|Chinese|Mandarin Chinese',
      fa: 'Farsi|فارسی',
      ja: '日本語|日本語を勉強したい|japanse',
      it: 'it|italiano',
      pt: 'portugese|português',
      'pt-BR': 'Brazilian Portuguese please',
      fil: 'Tagalog|tl',
      tr: 'TÜRKÇE|turkce',
      th: 'Thai please',
      ang: 'I want to learn Old English',
      la: 'Latin|Latin please|quiero aprender latín',
      cy: 'Welsh, please',
    }).flatMap(([code, inputs]) => inputs.split('|').map((typed) => [typed, code])),
  )('%s is %s', (typed, code) => {
    expect(catalogue.find(typed)?.code).toBe(code);
  });

  it.each(
    `hi there|ok|hello|?||hi|no|yes|lol|new|hola|thanks|ciao|what is this|I don't know|let me finish|green|so-so|no sé|👍|123|constructor|English or French|good morning|buenos días|my name is Anna`.split(
      '|',
    ),
  )('"%s" is no language', (typed) => {
    expect(catalogue.find(typed)).toBeNull();
  });

  it("reads names in the client's language", () => {
    expect(catalogue.find('saksa', 'fi')?.code).toBe('de');
    expect(catalogue.find('German', 'not a tag')?.code).toBe('de');
  });

  it('takes a code that is also a word where a code is expected', () => {
    expect(catalogue.findCode('hi')?.name).toBe('Hindi');
    expect(catalogue.findCode('NO')?.name).toBe('Norwegian');
    expect(catalogue.findCode('xx')).toBeNull();
  });

  it('refuses an essay', () => {
    expect(catalogue.find(`Spanish ${'and so on '.repeat(1000)}`)).toBeNull();
  });

  it('gives a canonical language or null for any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.string(), (typed, hint) => {
        const found = catalogue.find(typed, hint);
        expect(found && catalogue.get(found.code)).toEqual(found);
      }),
      { seed: 1 },
    );
  });
});

describe("an operator's rows", () => {
  const custom = createCatalogue([
    { code: 'de', name: 'Hochdeutsch', support: 'none', voices: ['anna'] },
    { code: 'qya', name: 'Quenya', flag: '🧝' },
    { code: 'ku', name: 'Kurdish', script: 'Arab' },
  ]);

  it('change only what they name', () => {
    expect(custom.get('de')).toMatchObject({ name: 'Hochdeutsch', flag: '🇩🇪', support: 'none' });
    expect(custom.get('ku').direction).toBe('rtl');
    expect(custom.find('German')?.name).toBe('Hochdeutsch');
    expect(catalogue.get('de').support).toBe('beta');
  });

  it('hold for regional varieties', () => {
    expect(custom.get('de-AT')).toMatchObject({ name: 'Austrian German', support: 'none', voices: ['anna'] });
  });

  it('add languages', () => {
    for (const typed of ['quenya', 'QYA', '🧝', 'Quenya please']) expect(custom.find(typed)?.code).toBe('qya');
    expect(custom.nameIn('qya', 'es')).toBe('Quenya');
    expect(custom.all()).toHaveLength(catalogue.all().length + 1);
  });
});
