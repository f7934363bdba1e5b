import type { Tense } from '../../language/tenses/verb-use.ts';
import { folded } from '../../language/words.ts';

export type Focus = Tense | 'prepositions' | 'articles' | 'vocabulary';

const PASTS: Focus[] = ['past', 'imperfect', 'past-continuous', 'past-perfect'];

/** The longer names come first, and each takes its words out of the objective. */
const NAMES: [RegExp, Focus[]][] = [
  [/past perfect|pluperfect|(?:preterito )?pluscuamperfecto/g, ['past-perfect']],
  [/past (?:continuous|progressive)|pasado continuo/g, ['past-continuous']],
  [/present (?:continuous|progressive)|presente continuo|gerundio/g, ['present-continuous']],
  [/(?:present |past |imperfect )?subjunctive|(?:presente de |imperfecto de )?subjuntivo/g, ['subjunctive']],
  [/(?:preterito )?imperfecto?/g, ['imperfect']],
  [
    /(?:preterito )?(?:indefinido|perfecto simple)(?<!articulo indefinido)|past simple|simple past|preterite/g,
    ['past'],
  ],
  [/present perfect|perfect tense|(?:preterito )?perfecto/g, ['present-perfect']],
  [/\b(?:past|pasado|preteritos?)\b/g, PASTS],
  [/\bpresente?\b/g, ['present']],
  [/\bfutur[eo]\b/g, ['future']],
  [/\bcondi[tc]ional/g, ['conditional']],
  [/pr[ae]posi[tcz]/g, ['prepositions']],
  [/\barti(?:cle|culo|kel|col|go)|\ba\/an\b/g, ['articles']],
  [/vocab|wortschatz|lexico/g, ['vocabulary']],
];

/** The points of grammar that an objective names, in English or Spanish. None for one like "ordering a meal". */
export function focusOf(objective: string): Focus[] {
  let rest = folded(objective).replaceAll('-', ' ');
  const named = NAMES.flatMap(([name, focus]) => {
    const before = rest;
    rest = rest.replace(name, '');
    return rest === before ? [] : focus;
  });
  const wantsTenses = named.length === 0 && /\b(?:tenses?|verb[os]*|tiempos)\b/.test(rest);
  return wantsTenses ? ['present', 'present-continuous', 'present-perfect', 'future', ...PASTS] : [...new Set(named)];
}
