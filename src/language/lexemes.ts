import { baseLanguage } from './codes.ts';
import { compareTexts } from './corrections/edits.ts';
import type { Dictionary } from './dictionary/dictionary.ts';
import { lookUpText } from './dictionary/text.ts';
import { lemmasOf } from './find-words/lemmas.ts';
import { grammarOf } from './inflection/grammars.ts';
import { analyseJapanese } from './japanese.ts';
import { dictionaryForm, englishRoot, rootFromTables } from './lexicon/dictionary-form.ts';
import { commonWords } from './lexicon/word-lists.ts';
import { tokenKey } from './sentences.ts';
import { caseless, type WordAt, wordsIn } from './words.ts';

/** A word of a text, with the dictionary forms that it may stand for, the likeliest first. */
export interface Lexeme extends WordAt {
  forms: string[];
  isArticle: boolean;
}

/** Like an article, these show that a noun follows: "mi casa" is not from "casar". */
const POSSESSIVES: Record<string, RegExp> = { es: /^(?:mi|tu|su|[nv]uestr[oa])s?$/ };

function formsByRule(word: string, followsArticle: boolean, language: string): string[] {
  const asNoun = language === 'en' ? englishRoot(word) : dictionaryForm(word, language, true);
  const asAny = language === 'en' ? asNoun : dictionaryForm(word, language, false);
  const verb = rootFromTables(word, language);
  const forms = followsArticle ? [asNoun, word] : [asAny ?? verb, word, verb, asNoun];
  return forms.filter((form) => form !== undefined);
}

/** Each word with the lemmas that the dictionary or the analyser gives it, and the phrase that it is part of. */
function lemmasIn(
  text: string,
  language: string,
  dictionary?: Dictionary,
): (WordAt & { lemmas: string[]; phrase?: string })[] {
  if (language === 'ja') return analyseJapanese(text).map((word) => ({ ...word, lemmas: [word.lemma] }));
  if (!dictionary || dictionary.isEmpty) return wordsIn(text, language).map((word) => ({ ...word, lemmas: [] }));
  return lookUpText(text, dictionary).map(({ entries, phrase, ...word }) => ({
    ...word,
    lemmas:
      lemmasOf(tokenKey(word.text, language), dictionary).all.length > 0
        ? entries.filter(({ partOfSpeech }) => partOfSpeech !== 'name').map(({ lemma }) => lemma)
        : [],
    phrase: phrase?.entries[0]?.lemma,
  }));
}

export function lexemesIn(text: string, language: string, dictionary?: Dictionary): Lexeme[] {
  const base = baseLanguage(language);
  const { articles } = grammarOf(base);
  let followsArticle = false;
  return lemmasIn(text, base, dictionary)
    .filter((word) => /\p{L}/u.test(word.text))
    .map(({ text: word, start, end, lemmas, phrase }) => {
      const key = tokenKey(word, base);
      const isArticle = articles.has(key);
      const own = isArticle ? [] : lemmas.length > 0 ? lemmas : formsByRule(key, followsArticle, base);
      const forms = new Set([...own, key, ...(phrase ? [phrase] : [])].map((form) => caseless(form, base)));
      followsArticle = isArticle || (POSSESSIVES[base]?.test(key) ?? false);
      return { text: word, start, end, forms: [...forms], isArticle };
    });
}

/**
 * The words of the corrected text that she got wrong. A wrong article is a mistake about its noun, and a word too
 * many is one about the word before it, as in the gap that is made of it.
 */
export function correctedLexemes(
  original: string,
  corrected: string,
  language: string,
  dictionary?: Dictionary,
): Lexeme[] {
  const lexemes = lexemesIn(corrected, language, dictionary);
  const mended = compareTexts(original, corrected, language).edits.flatMap(({ to }) =>
    to.start === to.end
      ? (lexemes.findLast(({ end }) => end <= to.start) ?? lexemes[0] ?? [])
      : lexemes.filter(({ start, end }) => start >= to.start && end <= to.end),
  );
  return [...new Set(mended.map((lexeme) => (lexeme.isArticle && lexemes[lexemes.indexOf(lexeme) + 1]) || lexeme))];
}

/** Whether two different words are forms of one verb, as far as a table tells. */
export function areFormsOfOneVerb(word: string, other: string, language: string): boolean {
  const [a = '', b = ''] = [word, other].map((each) => caseless(each.trim(), language));
  const root = rootFromTables(b, language);
  if (a === b || root === undefined || root !== rootFromTables(a, language)) return false;
  // An "-s" alone, or "-o" for "-a" where there is a plural in "-os", is as often a noun's or an adjective's.
  if (baseLanguage(language) === 'en') return [a, b].some((form) => form !== root && !form.endsWith('s'));
  return ![a, b].every((form) => /(?<!m)[ao]s?$/.test(form) && commonWords('es').has(form.replace(/[ao]s?$/, 'os')));
}
