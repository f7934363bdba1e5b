import { beforeAll, expect, test } from 'vitest';
import { addDictionary, word } from '../support/dictionaries.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();

beforeAll(async () => {
  await addDictionary(school, [
    word('leche', 'feminine', 'milk'),
    word('la leche', 'phrase', 'wow'),
    word('novio', 'masculine', 'boyfriend', ['novia', 'novios']),
    word('acordar', 'verb', ['to agree', '(reflexive) to remember']),
    word('dar', 'verb', 'to give', ['dio']),
    word('darse cuenta', 'verb', 'to realise'),
    word('echar', 'verb', 'to throw', ['echo']),
    word('echar de menos', 'verb', 'to miss'),
    word('nieve', 'feminine', ['snow', '(slang) cocaine']),
    word('nevar', 'verb', ['to snow', '(obsolete) to whiten'], ['nieve']),
  ]);
});

test('lone words get their own meanings, and never those of a look-alike', async () => {
  const ana = await school.learner();
  const { text } = await ana.say('/add la leche, acordarse, novios, novia');
  for (const line of ['la leche = milk', 'acordarse = to remember', 'el novio = boyfriend', 'no meaning for: novia'])
    expect(text).toContain(line);
});

test.each([
  ['echo de menos', 'echar de menos'],
  ['se dio cuenta', 'darse cuenta'],
])('/word %s finds the idiom', async (typed, idiom) => {
  const ana = await school.learner();
  expect((await ana.say(`/word ${typed}`)).text).toContain(`📖 ${idiom} · verb`);
});

test('slang and outdated senses do not fill up the first answer', async () => {
  const ana = await school.learner();
  expect((await ana.say('/word nieve')).text).not.toMatch(/cocaine|whiten/);
  expect((await ana.press('More meanings')).text).toMatch(/cocaine.*whiten|whiten.*cocaine/s);
});
