import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createChecker } from '../../../src/language/checker/checker.ts';
import { folderWith } from '../../support/course-files.ts';
import { recordingLog } from '../../support/host.ts';

const log = recordingLog();
const checker = createChecker({}, log);

/** Rows like "I [has>have] it = agreement" give her text, its correction and the tag. */
const faults = (rows) =>
  rows.split(/\n\s*/).map((row) => {
    const [marked, tag] = row.split(' = ');
    return [marked.replace(/\[(.*?)>.*?]/g, '$1'), marked.replace(/\[.*?>(.*?)]/g, '$1'), tag];
  });

describe.each([
  [
    'en',
    `😀 She [have>has] a dog = agreement
    My parents [lives>live] in the north = agreement
    She [go>went] home yesterday = tense
    My brother [want>wants] a bike = agreement
    I didn't [went>go] to work = verb-form
    I [goed>went] to the park = verb-form
    She has never [goed>gone] there = verb-form
    We [swimmed>swam] in the lake = verb-form
    We can [to >]swim here = verb-form
    I [am agree>agree] with you = verb-form
    I enjoy [to read>reading] at night = verb-form
    I [want>want to] go home = missing-word
    I need more [informations>information] = agreement
    She has three [brother>brothers] = agreement
    There [is>are] many shops = agreement
    He is [>a ]teacher = article
    It was [a>an] old bridge = article
    I [have 20 years>am 20 years old] = interference
    It depends [of>on] the weather = preposition
    I stayed home [becuase>because] it rained = spelling`,
    `i like it lol, u too 😀
    My neighbour's favourite colour is grey, and my neighbor's is gray.
    my name is siobhan and I met Oluwaseun in Wroclaw
    Does he work here? Let it go.
    All you do is wait.
    The team are playing well, and the price of tickets is low.
    We go by car to two car parks.
    see https://exampel.org/teh or @recieve, btw
    Hola, quiero aprender español contigo
    Colourless green ideas sleep furiously.`,
  ],
  [
    'es',
    `quiero [una>un] café con leche = agreement
    Es [una>un] problema grande = agreement
    Vamos [al>a la] playa = agreement
    Bebo [la>el] agua = agreement
    Mi hermana es muy [simpático>simpática] = agreement
    Es mi [primero>primer] viaje = agreement
    Me [gusta>gustan] los gatos = agreement
    Yo [tiene>tengo] dos perros = verb-form
    Nosotros [quiero>queremos] comer = verb-form
    Leo antes de [durmiendo>dormir] = verb-form
    [Soy>Tengo] veinte años = interference
    Quiero [un otro>otro] té = interference
    [Voy>Voy a] comer = preposition
    Quiero [visitar>visitar a] mi abuela = preposition
    Tengo diez [anos>años] = accent
    [El>Él] es de Lima = accent
    ¿[Donde>Dónde] vives? = accent
    Me gusta la [musica>música] = accent
    Hablo francés [y>e] inglés = spelling
    Tengo [quatro>cuatro] libros = spelling`,
    `hola jajaja q tal 😀
    Vos tenés razón, vení y tomate un cafecito chévere.
    El agua está fría y la mano del artista también.
    La quiero mucho y los ayuda siempre.
    me llamo ximena y vivo con Brayden en Tlaxcala
    Salió de la casa contento a las nueve.
    Es el cumpleaños de la modelo, el lunes.
    Los sábados es difícil comprar agua y hielo.
    Le mandé un email con el link.
    I would like to write about my travels`,
  ],
])('in %s', (language, wrong, right) => {
  test.each(faults(wrong))('%s', async (text, corrected, tag) => {
    const check = await checker.check(text, language);
    expect(check).toMatchObject({ corrected, edits: [{ tag }] });
    expect(check.verdict).toBe(['spelling', 'accent'].includes(tag) ? 'minor' : 'error');
    expect(text.slice(check.edits[0].start, check.edits[0].end)).toBe(check.edits[0].from);
  });

  test.each(right.split(/\n\s*/))('is left alone, and not called correct: %s', async (text) => {
    expect(await checker.check(text, language)).toEqual({ corrected: text, verdict: 'unchecked', edits: [] });
    expect(log.lines).toEqual([]);
  });
});

test.each([
  ['a language without a dictionary', 'Minä olen opiskelja', 'fi'],
  ['a code that is none', 'una café', '../es'],
  ['a text past the limit', 'una café '.repeat(600), 'es'],
])('%s is unchecked', async (_, text, language) => {
  expect(await checker.check(text, language)).toEqual({ corrected: text, verdict: 'unchecked', edits: [] });
});

test("an operator's dictionaries are read in their own encoding, and every region counts", async () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const dictionariesDir = folderWith({
    'pt_BR.aff': latin1('SET ISO8859-1\nTRY aeiouã\nSFX é Y 1\nSFX é 0 s .\n'),
    'pt_BR.dic': latin1('4\numa\nmaçã/é\nirmã\nequipe\n'),
    'pt_PT.AFF': 'SET UTF-8\n',
    'pt_PT.DIC': '1\nequipa\n',
  });
  const check = await createChecker({ dictionariesDir }, log).check('uma irma, uma equipa, maçãs', 'pt-BR');
  expect(check).toMatchObject({ corrected: 'uma irmã, uma equipa, maçãs', verdict: 'minor' });
});

test('a missing folder is logged once, and a broken dictionary rejects nothing', async () => {
  const own = recordingLog();
  const folder = folderWith({ 'it.aff': 'SET NO-SUCH-ENCODING\n', 'it.dic': '1\nciao\n' });
  const lost = createChecker({ dictionariesDir: join(folder, 'missing') }, own);
  for (const each of [lost, lost, createChecker({ dictionariesDir: folder }, own)])
    expect((await each.check('ciaoo', 'it')).verdict).toBe('unchecked');
  expect(own.lines.map(({ level }) => level)).toEqual(['warn', 'error']);
});
