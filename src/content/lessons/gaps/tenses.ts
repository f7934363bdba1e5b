import { IRREGULAR_VERBS } from '../../../language/inflection/english-tables.ts';
import { grammarOf } from '../../../language/inflection/grammars.ts';
import { conjugate } from '../../../language/inflection/spanish-verbs.ts';
import { englishClasses, ranksOf } from '../../../language/lexicon/word-lists.ts';
import { isCapitalised, type Sentence } from '../../../language/sentences.ts';
import { spanishTense } from '../../../language/tenses/spanish.ts';
import { verbUses } from '../../../language/tenses/tenses.ts';
import type { Tense } from '../../../language/tenses/verb-use.ts';
import { type Gap, runsOn } from './gap.ts';

type Names = Partial<Record<Tense, string>>;

/** A sentence on its own seldom allows only one tense, so the hint names it, as the language's own textbooks do. */
const ENGLISH_NAMES: Names = {
  present: 'present simple',
  'present-continuous': 'present continuous',
  'present-perfect': 'present perfect',
  past: 'past simple',
  'past-continuous': 'past continuous',
  'past-perfect': 'past perfect',
  future: 'future simple',
  conditional: 'conditional',
};
const SPANISH_NAMES: Names = {
  present: 'presente',
  'present-continuous': 'estar + gerundio',
  'present-perfect': 'pretérito perfecto',
  past: 'indefinido',
  imperfect: 'imperfecto',
  'past-perfect': 'pluscuamperfecto',
  future: 'futuro',
  conditional: 'condicional',
  subjunctive: 'presente de subjuntivo',
};

type Asked = Pick<Gap, 'hint' | 'wrong'> | undefined;

function english(infinitive: string, tense: Tense, words: string[], subject: string): Asked {
  if (!englishClasses(infinitive).includes('VB')) return undefined;
  const forms = grammarOf('en')
    .formsOf(infinitive, 'verb')
    .filter((form) => ranksOf('en').has(form));
  const third = forms.find((form) => form.endsWith('s'));
  const progressive = forms.find((form) => form.endsWith('ing'));
  const irregular = IRREGULAR_VERBS.get(infinitive)?.filter((form) => !/^(?:goes|has|does)$/.test(form));
  // A verb with two pasts, "learnt" and "learned", has two right answers.
  if (irregular?.some((form) => form.endsWith('ed') && form.length > infinitive.length)) return undefined;
  const past = irregular ? (irregular[0] ?? infinitive) : forms.find((form) => form.endsWith('ed'));
  const participle = /(?:come|run)$/.test(infinitive) ? infinitive : (irregular?.at(-1) ?? past);
  if (!third || !progressive || !past) return undefined;

  const [first = ''] = words;
  const isPlural = /^(?:have|are|were|am)$/.test(first) || first === infinitive || /^(?:i|we|you|they)$/.test(subject);
  const byTense: Names = {
    past,
    present: isPlural ? infinitive : third,
    'present-perfect': `${isPlural ? 'have' : 'has'} ${participle}`,
    'past-continuous': `${isPlural && subject !== 'i' ? 'were' : 'was'} ${progressive}`,
    'past-perfect': `had ${participle}`,
    future: `will ${infinitive}`,
  };
  const others = Object.entries(byTense).flatMap(([other, form]) => (other === tense ? [] : form));
  const slips = tense === 'present' ? [isPlural ? third : infinitive] : [];
  return { hint: `${infinitive}, ${ENGLISH_NAMES[tense]}`, wrong: [...slips, ...others] };
}

function personOf(form: string, tense: Tense | undefined): string {
  if (form.endsWith('mos')) return 'nosotros';
  if (/[áéaeí]is$|ís$|^sois$/.test(form)) return 'vosotros';
  if (form.endsWith('n')) return 'ellos/ellas';
  if ((form.endsWith('s') && form !== 'es') || (tense === 'past' && form.endsWith('ste'))) return 'tú';
  const isFirst = tense === 'past' ? /[éíei]$/ : tense === 'present' ? /(?:o|oy|^sé|^he)$/ : /ré$/;
  return isFirst.test(form) ? 'yo' : 'él/ella';
}

function spanish(infinitive: string, tense: Tense, [first = '', ...rest]: string[]): Asked {
  const isPastSubjunctive = (form: string): boolean => /[aáeé](?:ra|se)(?:s|mos|is|n)?$/.test(form);
  if (!SPANISH_NAMES[tense] || (tense === 'subjunctive' && isPastSubjunctive(first))) return undefined;
  const person = personOf(first, rest.length > 0 ? 'present' : tense);
  // These tenses have one form for "yo" and "él", and the sentence may have either.
  const isShared = person === 'él/ella' && /imperfect|conditional|subjunctive|past-perfect/.test(tense);
  const forms = conjugate(infinitive).map((form) => ({ form, tense: spanishTense(form, infinitive) }));
  const wrong = (['past', 'imperfect', 'present', 'future', 'conditional'] as const).flatMap(
    (other) =>
      forms.find(({ form, tense: own }) => {
        const fits =
          personOf(form, own) === (person === 'yo' && /imperfect|conditional/.test(other) ? 'él/ella' : person);
        return own === other && other !== tense && fits;
      })?.form ?? [],
  );
  return { hint: `${infinitive}, ${SPANISH_NAMES[tense]}, ${isShared ? 'yo/él/ella' : person}`, wrong };
}

export function tenseGaps(sentence: Sentence, language: string): Gap[] {
  return verbUses(sentence, language).flatMap(({ tense, infinitive, first, last, isPlain }): Gap[] => {
    const tokens = sentence.tokens.slice(first, last + 1);
    const [head] = tokens;
    const isUnbroken = tokens.every(
      (token, at) => !/['’]/.test(token.text) && (at === 0 || runsOn(sentence, first + at - 1)),
    );
    if (!head || !isPlain || !isUnbroken || (language === 'en' && isCapitalised(head))) return [];
    const words = tokens.map(({ key }) => key);
    const subject = sentence.tokens[first - 1]?.key ?? '';
    const asked = language === 'en' ? english(infinitive, tense, words, subject) : spanish(infinitive, tense, words);
    if (!asked) return [];
    return [
      { focus: tense, sentence, start: head.start, end: tokens.at(-1)?.end ?? head.end, point: infinitive, ...asked },
    ];
  });
}
