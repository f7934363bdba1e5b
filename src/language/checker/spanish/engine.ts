import { readFile } from 'node:fs/promises';
import { setOf, withEndings } from '../../inflection/grammar.ts';
import { withoutAccents } from '../../words.ts';
import { bundledDictionaries, type Dictionary, loadDictionary } from '../dictionaries.ts';
import { applyRules, type Engine } from '../rules.ts';
import { ACCENT_RULES } from './accent-rules.ts';
import { AGREEMENT_RULES } from './agreement-rules.ts';
import { SpanishLexicon } from './lexicon.ts';
import { PHRASE_RULES } from './phrase-rules.ts';
import { VERB_RULES } from './verb-rules.ts';

const RULES = [...PHRASE_RULES, ...ACCENT_RULES, ...VERB_RULES, ...AGREEMENT_RULES];

/** Words of the Americas, loans and short forms that the dictionary, which is Spain's, lacks. */
const MORE_WORDS = setOf(`chévere bacán chido chamba chamarra platicar cuate güey ahorita beisbol futbol basquetbol
  básquetbol vóleibol volibol video videos okey ok porfa finde profe uni peli tele bici insti xq pq tb tmb tqm bn dnd
  selfi selfis wifi whatsapp celu compu frutilla palta choclo popote jitomate elote remera campera birome`);
const DIMINUTIVE = /^(.{2,})(?:it|ísim)[oa]s?$/;
const ATTACHED_PRONOUNS = /^(.+?)(?:(?:me|te|se|nos|os|les?)(?:l[oa]s?)?|l[oa]s?)$/;

function isDerived(word: string, lexicon: SpanishLexicon): boolean {
  const stem = DIMINUTIVE.exec(word)?.[1]?.replace(/qu$/, 'c').replace(/gu$/, 'g');
  const stems = stem ? [stem, stem.replace(/c$/, ''), stem.replace(/ec$/, ''), stem.replace(/c$/, 'z')] : [];
  const bases = stems.flatMap((each) => [...withEndings(each, '- o a e'), each.replace(/e$/, 'é')]);
  if (bases.some((base) => lexicon.isNominal(base))) return true;
  if (/.{3}mente$/.test(word) && lexicon.isNominal(word.slice(0, -'mente'.length))) return true;
  // The forms of "vos".
  const [, root, vowel = ''] = /^(.+)([áéí])s?$/.exec(word) ?? [];
  if (root && lexicon.isInfinitive(`${root}${withoutAccents(vowel)}r`)) return true;
  const host = ATTACHED_PRONOUNS.exec(word)?.[1] ?? '';
  if (lexicon.isInfinitive(host)) return word.length - host.length <= 3;
  const plain = withoutAccents(host);
  return (
    plain !== host && (lexicon.isInfinitive(plain) ? word.length - host.length > 3 : lexicon.verbsOf(plain).length > 0)
  );
}

export async function loadSpanish(dictionary: Dictionary): Promise<Engine> {
  const entries = await Promise.all(bundledDictionaries('es').map(({ dic }) => readFile(dic, 'utf8')));
  const lexicon = new SpanishLexicon(entries.join('\n'), dictionary);
  const english = await loadDictionary(bundledDictionaries('en').slice(0, 1));
  /** An English word is a loan or a title, unless it is a Spanish one but for an accent or a last vowel. */
  const isLoan = (word: string): boolean =>
    english.knows(word) &&
    !dictionary
      .suggest(word)
      .some(
        (near) =>
          (withoutAccents(near) === word && !near.startsWith('ñ')) ||
          (word.length > 5 && /^[aoe]$/.test(near.replace(word, ''))),
      );
  return {
    speller: {
      ...dictionary,
      allows: (word) => MORE_WORDS.has(word) || isDerived(word, lexicon) || isLoan(word),
      doubtsAccent: (word, meant) =>
        lexicon.irregularPresentFor(word) !== undefined || (word.includes('ñ') && !meant.includes('ñ')),
      isKnownName: (word) =>
        english.knows(word) && !english.knows(word.toLowerCase()) && !/^(?:Dia|Mas|Rio)s?$/.test(word),
    },
    findGrammarFaults: async (text) => applyRules(text, 'es', RULES, lexicon),
  };
}
