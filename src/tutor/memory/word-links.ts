import { findWords } from '../../language/find-words/find-words.ts';
import { correctedLexemes, type Lexeme, lexemesIn } from '../../language/lexemes.ts';
import { wordKey } from '../../language/same-word.ts';
import { lemmaDictionaryOf } from '../core/dictionaries.ts';
import type { Turn } from '../core/turn.ts';

export interface LinkedWord {
  /** In its dictionary form. */
  text: string;
  wrong: boolean;
  /** With one, a word that she has no card for gets one. */
  meaning?: string;
}

const MAX_LINKED_WORDS = 20;

/** A dictionary form that the model names, with the form in which it says that the text has it. */
export interface ProposedWord {
  text: string;
  forms: string[];
  meaning?: string;
}

/** Those of these words, as `wordKey` gives them, that she has a card for. A correction's card teaches no meaning. */
export async function wordsOnCards({ db, learner, study }: Turn, words: string[]): Promise<string[]> {
  if (words.length === 0) return [];
  const cards = await db.card.findMany({
    where: { learnerId: learner.id, language: study.language, word: { in: [...new Set(words)] }, mistake: null },
    select: { word: true },
  });
  return [...new Set(cards.flatMap(({ word }) => word ?? []))];
}

/**
 * The words that a text is about, in dictionary form: first those that she got wrong in writing it as `written`,
 * then the proposed words and the words of her cards that it really uses.
 */
export async function linkWords(
  turn: Turn,
  written: string,
  text: string,
  proposed: ProposedWord[] = [],
): Promise<LinkedWord[]> {
  const { language } = turn.study;
  const dictionary = await lemmaDictionaryOf(turn, language);
  const candidates = lexemesIn(text, language, dictionary).flatMap(({ forms, isArticle }) => (isArticle ? [] : forms));
  const hers = (await wordsOnCards(turn, candidates))
    .filter((word) => !proposed.some((each) => wordKey(each.text, language) === word))
    .map((word): ProposedWord => ({ text: word, forms: [] }));
  const used = findWords(text, [...proposed, ...hers], language, dictionary);
  const entryOf = ({ text: form, forms: [likeliest = form] }: Lexeme): ProposedWord =>
    findWords(form, used, language, dictionary)[0] ?? { text: likeliest, forms: [] };
  const wrong = correctedLexemes(written, text, language, dictionary).map(entryOf);
  return [...wrong, ...used]
    .filter((entry, at, all) => all.findIndex((other) => other.text === entry.text) === at)
    .slice(0, MAX_LINKED_WORDS)
    .map((entry) => ({ text: entry.text, wrong: wrong.includes(entry), meaning: entry.meaning }));
}
