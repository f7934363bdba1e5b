import { setOf } from '../inflection/grammar.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { spanishVerbs } from '../lexicon/dictionary-form.ts';
import { isCapitalised, type Sentence } from '../sentences.ts';
import { withoutAccents } from '../words.ts';
import type { Tense, VerbUse } from './verb-use.ts';

const PARTICIPLE = /(?:[aií]do|[^s]to|isto|esto|cho|preso)$/;
const GERUND = /(?:a|ie|ye)ndo$/;
const BEFORE_VERB = setOf('no yo tú él ella usted nosotros ellos ellas ustedes me te se nos le les que quien');
const NEVER_VERBS = setOf('como nada para sobre entre una uno cerca bajo medio fuera así sí vale di id sal sed');
const ONLY_VERBS = setOf('ser estar haber ir tener poder querer hacer decir saber deber parecer');

const LISTED: [Tense, ReadonlySet<string>][] = [
  [
    'present',
    setOf('soy eres es somos sois son voy vas va vamos vais van estoy está estás están he has ha hemos han hay doy sé'),
  ],
  ['imperfect', setOf('era eras éramos erais eran iba ibas íbamos ibais iban veía veías veíamos veíais veían')],
  ['past', setOf('fui fue dio vi vio dimos vimos hube hubo')],
  ['subjunctive', setOf('sea seas seamos sean vaya vayas vayamos vayan esté estés estén haya hayas hayamos hayan dé')],
];

/** The tense of a verb's form, or undefined for a form without one. Where two tenses share a form, the present. */
export function spanishTense(form: string, infinitive: string): Tense | undefined {
  const listed = LISTED.find(([, forms]) => forms.has(form))?.[0];
  if (listed) return listed;
  const stem = infinitive.slice(0, -2);
  // The short imperatives: "ten", "pon", "haz".
  if (form.length <= stem.length && /[nzl]$/.test(form)) return undefined;
  const isAr = infinitive.endsWith('ar');
  // A form hardly longer than its stem has a present's ending, whatever it looks like: "espera", "envía", "mando".
  const isLong = (ending: RegExp): boolean => {
    const start = form.search(ending);
    return start > 0 && (start >= stem.length || (!isAr && withoutAccents(form.slice(0, -1)) !== stem));
  };
  if (isLong(/(?:[aá]ba|ía)(?:s|mos|is|n)?$/)) {
    return /^(?:[aá]ba|ía)/.test(form.slice(stem.length)) && form.startsWith(stem) ? 'imperfect' : 'conditional';
  }
  const isFuture = /r(?:é|ás?|emos|éis|án)$/.test(form) && form.replace(/(?:é|ás?|emos|éis|án)$/, '') !== stem;
  if (isFuture) return 'future';
  if (isLong(/(?:[aá]|[iyju][eé])(?:ra|se)(?:s|mos|is|n)?$/)) return 'subjunctive';
  if (isLong(/[ai]ste(?:is)?$|[ae]ron$/) || /[óí]$/.test(form) || (isAr && form.endsWith('é'))) return 'past';
  if (
    /(?:uv|pus|pud|sup|quis|hi[cz]|[ai]j|duj|vin)(?:e|o|imos)$/.test(form) &&
    !/g[ei]r$/.test(infinitive) &&
    (!form.startsWith(stem) || form.startsWith(`${stem}uv`))
  )
    return 'past';
  if (isLong(/(?:[aií]d[oa]s?|(?:a|ie|ye)ndo)$/) || /[dá]$/.test(form)) return undefined;
  if (!isAr && /(?:(?:ues|is|ier|uel|uer|ri|ro)t|ch)[oa]s?$/.test(form) && !/t[ei]r$/.test(infinitive))
    return undefined;
  const subjunctive = isAr ? /(?:e|es|emos|éis|en)$/ : /(?:a|as|amos|áis|an)$/;
  return subjunctive.test(form) ? 'subjunctive' : 'present';
}

/** Endings that show the tense of a verb too rare for the word list. */
function guessedTense(word: string): Tense | undefined {
  if (/...(?:ó|aron|ieron)$/.test(word)) return 'past';
  if (/...aban?$/.test(word)) return 'imperfect';
  return /..[aei]rán?$/.test(word) ? 'future' : undefined;
}

function compoundTense(auxiliary: string, tense: Tense, next: string): Tense | undefined {
  if (auxiliary === 'haber' && PARTICIPLE.test(next)) {
    return tense === 'present' ? 'present-perfect' : tense === 'imperfect' ? 'past-perfect' : tense;
  }
  if (auxiliary !== 'estar' || !GERUND.test(next)) return undefined;
  return tense === 'present' ? 'present-continuous' : tense === 'imperfect' ? 'past-continuous' : tense;
}

export function spanishVerbUses({ tokens }: Sentence): VerbUse[] {
  const verbs = spanishVerbs('es');
  const uses: VerbUse[] = [];
  for (const [at, token] of tokens.entries()) {
    const { key } = token;
    const previous = tokens[at - 1]?.key ?? '';
    if ((uses.at(-1)?.last ?? -1) >= at || NEVER_VERBS.has(key) || (at > 0 && isCapitalised(token))) continue;
    if (grammarOf('es').rulesOutVerb(key, previous) || /^(?:al|del)$/.test(previous)) continue;
    const infinitive = verbs.get(key);
    const tense = infinitive ? spanishTense(key, infinitive) : guessedTense(key);
    if (!tense) continue;

    const next = tokens[at + 1]?.key ?? '';
    const compound = compoundTense(infinitive ?? '', tense, next);
    if (compound) {
      const isPlain = compound !== tense && verbs.has(next) && !/^(?:sido|estado)$/.test(next);
      uses.push({ tense: compound, infinitive: verbs.get(next) ?? next, first: at, last: at + 1, isPlain });
      continue;
    }
    // "cambio", "cuentas" and "informe" are nouns too, so such a form needs a word that announces a verb.
    const couldBeNoun =
      /[aeo]s?$/.test(key) && (tense === 'present' || tense === 'subjunctive') && !/[aei]mos$/.test(key);
    if (couldBeNoun && !BEFORE_VERB.has(previous) && !ONLY_VERBS.has(infinitive ?? '') && at > 0) continue;
    // "hablamos" is present and preterite, and "fue" belongs to two verbs.
    const isShared = /[ai]mos$|^fu|^hay$|^ve/.test(key) || (couldBeNoun && at === 0);
    uses.push({
      tense,
      infinitive: infinitive ?? key,
      first: at,
      last: at,
      isPlain: infinitive !== undefined && !isShared,
    });
  }
  return uses;
}
