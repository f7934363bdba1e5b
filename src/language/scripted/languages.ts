import { courtesiesOf } from '../answers/courtesies.ts';
import { slipBetween } from '../answers/slips.ts';
import { perLanguage } from '../codes.ts';
import { isFunctionWord } from '../corrections/classify.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { dictionaryForm } from '../lexicon/dictionary-form.ts';
import { commonWords } from '../lexicon/word-lists.ts';
import {
  contractEnglish,
  ENGLISH_KINDS,
  ENGLISH_PHRASES,
  ENGLISH_RIVALS,
  englishRoots,
  isEnglishWord,
  isFiniteInEnglish,
  saysOtherwiseInEnglish,
  splitEnglish,
} from './english.ts';
import { ENGLISH_PATTERNS } from './english-patterns.ts';
import { ENGLISH_RULES } from './english-rules.ts';
import { ruleOnEnglish } from './english-rulings.ts';
import {
  isFiniteInSpanish,
  isSpanishWord,
  SPANISH_PHRASES,
  SPANISH_RIVALS,
  saysOtherwiseInSpanish,
  spanishKind,
  spanishRoots,
} from './spanish.ts';
import { SPANISH_PATTERNS } from './spanish-patterns.ts';
import { SPANISH_RULES } from './spanish-rules.ts';
import { ruleOnSpanish } from './spanish-rulings.ts';
import { type Difference, isKind, type Kind, kindTable, type Ruling, type Usage } from './usage.ts';

const OTHER_KINDS: Record<string, Partial<Record<Kind, string>>> = {
  fr: {
    subject: "je j' tu il elle on nous vous ils elles",
    negation: "ne n' pas jamais",
    question: 'où quand comment combien pourquoi quel quelle',
    conjunction: 'et mais ou car',
    filler: 'oui non très aussi bien',
  },
  de: {
    subject: 'ich du er sie es wir ihr',
    negation: 'nicht nie kein keine keinen',
    question: 'wo wann wie was wer warum woher wohin',
    conjunction: 'und aber oder weil',
    filler: 'ja nein sehr auch gern gerne',
  },
  it: {
    subject: 'io tu lui lei noi voi loro',
    negation: 'non mai',
    question: 'dove quando come quanto perché chi',
    conjunction: 'e ma o',
    filler: 'sì no molto anche',
  },
  pt: {
    subject: 'eu tu ele ela você nós eles elas',
    negation: 'não nunca',
    question: 'onde quando como quanto quem',
    conjunction: 'e mas ou porque',
    filler: 'sim muito também',
  },
};

/** Without rules for a language, only a verb after its pronoun and an article before its noun are known to be wrong. */
function ruleOnAny({ type, hers, expected, before, after }: Difference, language: string): Ruling {
  if (type === 'form' && before.kind === 'subject' && Math.abs(hers.key.length - expected.key.length) <= 2)
    return 'person';
  if (hers.kind === 'article' && expected.kind === 'article' && after.kind !== 'none') {
    const isRival = slipBetween(hers.key, expected.key, language) === 'article';
    return isRival || (hers.key.slice(0, 1) === expected.key.slice(0, 1) && language === 'de') ? 'agreement' : 'doubt';
  }
  const isOptional = isKind(type === 'extra' ? hers : expected, 'subject') && ['it', 'pt'].includes(language);
  return isOptional && (type === 'extra' || type === 'missing') ? 'fine' : 'doubt';
}

function anyUsage(language: string): Usage {
  const grammar = grammarOf(language);
  const kinds = kindTable(OTHER_KINDS[language] ?? {});
  const isArticle = (word: string): boolean => grammar.articles.has(word);
  return {
    kindOf: (word) =>
      kinds.get(word) ?? (isArticle(word) ? 'article' : isFunctionWord(word, language) ? 'preposition' : undefined),
    rootsOf: (word) => [dictionaryForm(word, language, false) ?? word, word],
    // Without a list, any word may be one.
    isWord: (word) => commonWords(language).size === 0 || commonWords(language).has(word),
    split: (word) => (word.includes("'") ? grammar.split(word, undefined) : [word]),
    contract: (before, wording) => [before, wording],
    join: (text) => text.replace(/(?<=\p{L}') /gu, ''),
    phrases: courtesiesOf(language),
    rivals: [],
    saysOtherwise: () => false,
    isFinite: () => false,
    rule: (difference) => ruleOnAny(difference, language),
    rules: [],
    forbidden: [],
  };
}

const USAGES: Record<string, Usage> = {
  en: {
    kindOf: (word) => ENGLISH_KINDS.get(word),
    rootsOf: englishRoots,
    isWord: isEnglishWord,
    split: splitEnglish,
    contract: contractEnglish,
    join: (text) => text.replace(/ (?='s\b)/g, ''),
    phrases: ENGLISH_PHRASES,
    rivals: ENGLISH_RIVALS,
    saysOtherwise: saysOtherwiseInEnglish,
    isFinite: isFiniteInEnglish,
    rule: ruleOnEnglish,
    rules: ENGLISH_RULES,
    forbidden: ENGLISH_PATTERNS,
  },
  es: {
    kindOf: spanishKind,
    rootsOf: spanishRoots,
    isWord: isSpanishWord,
    split: (word, next) => grammarOf('es').split(word, next),
    contract: (before, wording) => [before, wording],
    join: (text) => text.replace(/(?<!\p{L})([Aa]|[Dd]e) el(?= )/gu, '$1l'),
    phrases: SPANISH_PHRASES,
    rivals: SPANISH_RIVALS,
    saysOtherwise: saysOtherwiseInSpanish,
    isFinite: isFiniteInSpanish,
    rule: ruleOnSpanish,
    rules: SPANISH_RULES,
    forbidden: SPANISH_PATTERNS,
  },
};

export const usageOf = perLanguage((language): Usage => USAGES[language] ?? anyUsage(language));
