import { list, withEndings } from './grammar.ts';
import {
  CHANGING_ROOTS,
  IRREGULAR_ROOTS,
  type Irregularities,
  LISTED_VERBS,
  REGULAR_LOOKALIKES,
} from './spanish-verb-tables.ts';

const FUTURE_AND_CONDITIONAL = 'é ás á emos éis án ía ías íamos íais ían';
const PAST_SUBJUNCTIVE = 'era eras éramos erais eran ese eses ésemos eseis esen';

export function isInfinitive(word: string): boolean {
  return LISTED_VERBS.has(word) || /^[^áéíóú]*[aeiou][^áéíóú]*[aeií]r$|^(?:cr|fr|r)[ei][aeí]r$/.test(word);
}

function changedStems(verb: string): Irregularities | undefined {
  const change = Object.entries(CHANGING_ROOTS).find(([, roots]) => roots.some((root) => verb.endsWith(root)))?.[0];
  if (!change) return undefined;
  const stem = verb.slice(0, -2);
  const vowel = { ue: 'o', í: 'i', ú: 'u' }[change] ?? 'e';
  const at = stem.lastIndexOf(vowel);
  const becoming = (other: string): string => stem.slice(0, at) + other + stem.slice(at + 1);
  return { stressed: becoming(change), weak: verb.endsWith('ir') ? becoming(vowel === 'o' ? 'u' : 'i') : stem };
}

function irregularitiesOf(verb: string): Irregularities {
  if (REGULAR_LOOKALIKES.has(verb)) return {};
  const [root, stems] =
    Object.entries(IRREGULAR_ROOTS)
      .filter(([ending]) => (ending === 'oler' ? verb === ending : verb.endsWith(ending)))
      .at(-1) ?? [];
  if (!root || !stems) return changedStems(verb) ?? {};
  const prefix = verb.slice(0, -root.length);
  return Object.fromEntries(Object.entries(stems).map(([kind, forms]) => [kind, withEndings(prefix, forms).join(' ')]));
}

/** Spelling keeps a stem's sound: "busqué", "cojo", "conozco", "leyó". */
function join(verb: string, stem: string, ending: string): string {
  if (verb.endsWith('ar')) {
    if (!/^[eé]/.test(ending)) return stem + ending;
    return stem.replace(/gu$/, 'gü').replace(/g$/, 'gu').replace(/c$/, 'qu').replace(/z$/, 'c') + ending;
  }
  const endsInVowel = /(?:[aeo]|(?<![gq])u)$/.test(stem);
  if (/^i[eéó]/.test(ending) && endsInVowel) return `${stem}y${ending.slice(1)}`;
  if (/^i[eéó]/.test(ending) && /(?:ñ|ll)$/.test(stem)) return stem + ending.slice(1);
  if (ending.startsWith('i') && /[aeo]$/.test(stem)) return `${stem}í${ending.slice(1)}`;
  if (/^[aáeo]/.test(ending) && endsInVowel && stem.endsWith('u')) return `${stem}y${ending}`;
  if (!/^[aáo]/.test(ending)) return stem + ending;
  const soft = /[aeiou]c$/.test(stem) && verb !== 'cocer' ? 'zc' : 'z';
  return stem.replace(/c$/, soft).replace(/g$/, 'j').replace(/gu$/, 'g') + ending;
}

export function conjugate(verb: string): string[] {
  const irregular = irregularitiesOf(verb);
  const future = withEndings(
    verb === 'haber' ? 'habr' : (irregular.future ?? verb.replace('í', 'i')),
    FUTURE_AND_CONDITIONAL,
  );
  const listed = LISTED_VERBS.get(verb);
  if (listed) return [...listed, ...future];

  const stem = verb.slice(0, -2);
  const { stressed = stem, weak = stem, first, preterite, participle, others = '' } = irregular;
  const on = (base: string, endings: string): string[] => list(endings).map((ending) => join(verb, base, ending));
  const shared = [...future, ...list(others), ...(preterite ? strongPreterite(preterite) : [])];
  if (verb.endsWith('ar')) {
    return [
      ...shared,
      ...on(stressed, 'o as a an e es en'),
      ...on(stem, 'amos áis ás emos éis aba abas ábamos abais aban ando ado ada ados adas ad á'),
      ...(preterite ? [] : on(stem, 'é aste ó asteis aron ara aras áramos arais aran ase ases ásemos aseis asen')),
    ];
  }
  return [
    ...shared,
    ...on(stressed, 'es e en'),
    ...(first ? withEndings(first, 'o a as an amos áis') : [...on(stressed, 'o a as an'), ...on(weak, 'amos áis')]),
    ...on(stem, `${verb.endsWith('er') ? 'emos éis és ed' : 'imos ís id'} ía ías íamos íais ían`),
    ...on(weak, 'iendo'),
    ...(participle ? withEndings(participle, 'o a os as') : on(stem, 'ido ida idos idas')),
    ...(preterite
      ? []
      : [...on(stem, 'í iste imos isteis'), ...on(weak, `ió ieron ${withEndings('i', PAST_SUBJUNCTIVE).join(' ')}`)]),
  ];
}

function strongPreterite(stem: string): string[] {
  const plural = stem.endsWith('j') ? stem : `${stem}i`;
  return [
    `${stem.replace(/c$/, 'z')}o`,
    ...withEndings(stem, 'e iste imos isteis'),
    ...withEndings(plural, `eron ${PAST_SUBJUNCTIVE}`),
  ];
}
