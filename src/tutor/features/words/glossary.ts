import type { Course, Word } from '../../../content/course/schema.ts';
import { baseLanguage } from '../../../language/codes.ts';
import { findWords, headword } from '../../../language/find-words/find-words.ts';
import { spellingOf, wordKey } from '../../../language/same-word.ts';
import { searchKey } from '../../../language/search.ts';
import { bareWords, caseless, unitsIn, wordsIn } from '../../../language/words.ts';
import type { Card } from '../../../store/generated/client.ts';
import { hers, type Turn } from '../../core/turn.ts';
import { findCourse, sameLanguage } from '../course/library/library.ts';
import { WHOLE_LIST } from './buttons.ts';
import { findCards } from './collection/find.ts';

/** What a course or one of her cards says that a word or phrase means. */
export interface Glossed {
  word: string;
  meaning: string;
  example: string | null;
  source: 'card' | 'course';
  /** `form`: her text is an inflected form of the word. `meaning`: her text is in her own language. */
  foundBy: (typeof WAYS)[number];
}

const WAYS = ['word', 'meaning', 'form', 'unaccented'] as const;
const CARDS_SEARCHED = 200;
/** Some languages are matched by their stems, after which anything could follow. */
const MAX_ENDING_LETTERS = 7;

type Term = Pick<Word, 'text' | 'forms' | 'type' | 'example'> &
  Pick<Glossed, 'source'> & { meanings: string[]; meaning(): string };

function termsOf(turn: Turn, { topics, glossLanguage }: Course): Term[] {
  const phrases = topics.flatMap(({ activities }) => activities.filter((activity) => activity.kind === 'phrase'));
  return [...topics.flatMap(({ words }) => words), ...phrases].map((entry) => ({
    forms: [],
    ...entry,
    source: 'course',
    meanings: typeof entry.gloss === 'string' ? [entry.gloss] : Object.values(entry.gloss),
    // Only for those that are shown: a gloss may have to be translated.
    meaning: () => turn.gloss(entry.gloss, glossLanguage, entry.text),
  }));
}

async function courseTerms(turn: Turn): Promise<Term[]> {
  const { courseKey, language } = turn.study;
  const followed = courseKey === null ? null : await findCourse(turn, courseKey);
  const others = turn.services.courses.filter(
    ({ key, course }) => key !== courseKey && sameLanguage(course.language, language),
  );
  return [...(followed ? [followed] : []), ...others].flatMap(({ course }) => termsOf(turn, course));
}

function termOfCard({ back, front, note }: Card): Term {
  return { text: back, source: 'card', forms: [], example: note ?? undefined, meanings: [front], meaning: () => front };
}

async function cardTerms(turn: Turn, text: string): Promise<Term[]> {
  const search = wordKey(text.replace(/^\p{P}+|\p{P}+$/gu, ''), turn.study.language);
  const cards = await findCards(turn, { ...WHOLE_LIST, search }, { skip: 0, take: CARDS_SEARCHED });
  return cards.filter(({ kind }) => kind === 'word').map(termOfCard);
}

/** Whether the text is one word, and a form of the entry. */
export function isFormOf(text: string, entry: Pick<Word, 'text' | 'forms' | 'type'>, language: string): boolean {
  const isOneWord = /^[\p{L}\p{M}]+$/u.test(text) && wordsIn(text, language).length === 1;
  return (
    isOneWord && text.length <= entry.text.length + MAX_ENDING_LETTERS && findWords(text, [entry], language).length > 0
  );
}

function wayTo(turn: Turn, text: string, term: Term): Glossed['foundBy'] | undefined {
  const { language } = turn.study;
  const native = baseLanguage(turn.learner.native);
  const bare = (each: string): string => bareWords(caseless(each, language));
  const asked = bare(text);
  const spellings = [term.text, headword(term.text, language)].map(bare);
  if (spellings.includes(asked)) return 'word';
  // A comma parts two meanings, unless the phrase has one itself.
  const separator = term.text.includes(',') ? /\s*[;/]\s*/ : /\s*[,;/]\s*/;
  const meanings = term.meanings.flatMap((meaning) => [meaning, ...meaning.split(separator)]);
  if (
    meanings
      .flatMap((each) => [each, headword(each, native)])
      .some((each) => searchKey(bare(each)) === searchKey(asked))
  )
    return 'meaning';
  if (spellings.some((each) => searchKey(each) === searchKey(asked))) return 'unaccented';
  return isFormOf(asked, term, language) ? 'form' : undefined;
}

function glossedOf({ text, meaning, example, source }: Term, foundBy: Glossed['foundBy']): Glossed {
  return { word: text, meaning: meaning(), example: example ?? null, source, foundBy };
}

/** What her cards, and then the courses, say of these very words, with any article or none. */
export async function glossesOfWords(turn: Turn, words: string[]): Promise<Glossed[]> {
  const { language } = turn.study;
  const keys = new Set(words.map((word) => wordKey(word, language)));
  const cards = await turn.db.card.findMany({ where: { ...hers(turn), kind: 'word', word: { in: [...keys] } } });
  const listed = (await courseTerms(turn)).filter(({ text }) => keys.has(wordKey(text, language)));
  return [...cards.map(termOfCard), ...listed].map((term) => glossedOf(term, 'word'));
}

/** All that is known of a text without a model, the closest match first. Her own cards come before the courses. */
export async function glossesOf(turn: Turn, text: string): Promise<Glossed[]> {
  if (unitsIn(text).length === 0) return [];
  const found = new Map<string, Glossed>();
  for (const term of [...(await cardTerms(turn, text)), ...(await courseTerms(turn))]) {
    const foundBy = found.has(term.text) ? undefined : wayTo(turn, text, term);
    if (foundBy) found.set(term.text, glossedOf(term, foundBy));
  }
  const { language } = turn.study;
  const isAsTyped = ({ word }: Glossed): number => Number(spellingOf(word, language) === spellingOf(text, language));
  return [...found.values()].sort(
    (a, b) => WAYS.indexOf(a.foundBy) - WAYS.indexOf(b.foundBy) || isAsTyped(b) - isAsTyped(a),
  );
}
