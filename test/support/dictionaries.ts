import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeDictionaryFile } from '../../src/language/dictionary/file.ts';
import { savePieces } from '../../src/store/dictionaries.ts';

export const CREDIT = 'Test Dictionary (CC0)';

/**
 * The rows of one word. `kind` is a part of speech, or a noun's gender. A sense may open with labels, as in
 * "(vulgar) to screw". A form may be followed by its description, as in "gatos: plural".
 */
export function word(lemma, kind, senses, forms = [], { reading = null, ipa = null } = {}) {
  const gender = ['masculine', 'feminine', 'neuter', 'common', 'either'].includes(kind) ? kind : null;
  const sense = (written) => {
    const [, labels, text] = /^(?:\((.+?)\) )?(.*)$/.exec(written);
    return { text, labels: labels?.split(', ') ?? [] };
  };
  const form = (written) => {
    const [text, description = null] = written.split(': ');
    return { kind: 'form', form: text, lemma, description };
  };
  const partOfSpeech = gender ? 'noun' : kind;
  return [
    { kind: 'headword', lemma, partOfSpeech, gender, reading, senses: [senses].flat().map(sense) },
    ...forms.map(form),
    ...(ipa ? [{ kind: 'pronunciation', word: lemma, ipa }] : []),
  ];
}

export const SPANISH = [
  word('hombre', 'masculine', ['man', 'mankind'], ['hombres: plural'], { ipa: '/ˈombɾe/' }),
  word('mujer', 'feminine', ['woman', 'wife'], ['mujeres: plural'], { ipa: '/muˈxeɾ/' }),
  word('tiempo', 'masculine', ['time', 'weather', '(grammar) tense'], ['tiempos: plural']),
  word('estación', 'feminine', ['station', 'season'], ['estaciones: plural']),
  word('ciudad', 'feminine', 'city', ['ciudades: plural']),
  word('gato', 'masculine', ['cat', 'car jack'], ['gatos: plural']),
  word('tren', 'masculine', 'train', ['trenes: plural']),
  word('agua', 'feminine', 'water', ['aguas: plural']),
  word('río', 'masculine', 'river', ['ríos: plural']),
  word('puente', 'masculine', ['bridge', 'long weekend'], ['puentes: plural']),
  word('vecino', 'masculine', 'neighbour', ['vecinos: plural']),
  word('huelga', 'feminine', 'strike', ['huelgas: plural']),
  word('sequía', 'feminine', 'drought', ['sequías: plural']),
  word('cosecha', 'feminine', 'harvest', ['cosechas: plural']),
  word('ayuntamiento', 'masculine', ['town council', 'town hall'], ['ayuntamientos: plural']),
  word('estudiante', 'either', 'student', ['estudiantes: plural']),
  word('cuenta', 'feminine', ['bill', 'account'], ['cuentas: plural']),
  word('contar', 'verb', ['to count', 'to tell'], ['cuenta: third-person singular present', 'contó']),
  word('ser', 'verb', 'to be', ['es: third-person singular present', 'son', 'era', 'fue: third-person preterite']),
  word('ir', 'verb', 'to go', ['voy: first-person singular present', 'va', 'van', 'fue: third-person preterite']),
  word('tener', 'verb', 'to have', ['tengo', 'tiene', 'tienen', 'tuvo', 'tuvieron: third-person plural preterite']),
  word('vivir', 'verb', 'to live', ['vivo: first-person singular present', 'vive', 'viven', 'vivía']),
  word('construir', 'verb', 'to build', ['construye', 'construyó', 'construyeron: third-person plural preterite']),
  word('coger', 'verb', ['to take', '(vulgar, Latin America) to screw', 'to catch'], ['cojo', 'coge', 'cogió']),
  word('echar', 'verb', ['to throw', 'to pour'], ['echo', 'echa', 'echan', 'echó']),
  word('echar de menos', 'verb', 'to miss'),
  word('sin embargo', 'adverb', 'however'),
  word('antiguo', 'adjective', ['old', 'former'], ['antigua: feminine', 'antiguos', 'antiguas']),
  word('nuevo', 'adjective', 'new', ['nueva: feminine', 'nuevos', 'nuevas']),
  word('ayer', 'adverb', 'yesterday'),
  word('el', 'determiner', 'the', ['la: feminine', 'los', 'las']),
  word('de', 'preposition', ['of', 'from']),
  word('en', 'preposition', ['in', 'on']),
  word('y', 'conjunction', 'and'),
].flat();

export const GERMAN = [
  word('Haus', 'neuter', ['house', 'home'], ['Häuser: plural', 'Hauses: genitive'], { ipa: '/haʊ̯s/' }),
  word('Frau', 'feminine', ['woman', 'wife'], ['Frauen: plural']),
  word('Mann', 'masculine', ['man', 'husband'], ['Männer: plural']),
  word('Bahnhof', 'masculine', 'railway station', ['Bahnhöfe: plural']),
  word('Straße', 'feminine', 'street', ['Straßen: plural']),
  word('Essen', 'neuter', ['food', 'meal']),
  word('essen', 'verb', 'to eat', ['isst: third-person singular present', 'aß: past', 'gegessen: past participle']),
  word('gehen', 'verb', ['to go', 'to walk'], ['geht', 'ging: past', 'gegangen: past participle']),
  word('aufstehen', 'verb', 'to get up', ['aufgestanden: past participle']),
  word('gut', 'adjective', 'good', ['gute', 'guten', 'besser: comparative']),
].flat();

/** Gives a school a dictionary made of these rows. Resolves to the way to remove it. */
export async function addDictionary(
  school,
  rows = SPANISH,
  { language = 'es', native = 'en', title = `test-${language}-${native}`, credit = CREDIT } = {},
) {
  const { db } = school.store;
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-dictionary-'));
  const [id, path] = [randomBytes(16).toString('hex'), join(folder, 'file')];
  const counts = await writeDictionaryFile(path, { language, native }, rows.flat());
  const stored = await savePieces(db, id, path);
  await rm(folder, { recursive: true });
  await db.dictionary.deleteMany({ where: { language, native, title } });
  await db.dictionary.create({
    data: { id, language, native, title, credit, ...counts, ...stored, addedAt: school.now },
  });
  return () => db.dictionary.deleteMany({ where: { id } });
}
