import { gradeTyped } from '../../content/exercises/grader.ts';
import type { Misspelt } from '../../language/answers/match.ts';
import { readNotation } from '../../language/answers/notation.ts';
import type { Recall } from '../../language/answers/recall.ts';
import { answerKey } from '../../language/answers/slips.ts';
import { baseLanguage } from '../../language/codes.ts';
import { areRegionalForms } from '../../language/corrections/regional.ts';
import { englishClasses, ranksOf } from '../../language/lexicon/word-lists.ts';
import { wordKey } from '../../language/same-word.ts';
import { bareWords, caseless, splitWords } from '../../language/words.ts';
import type { Card } from '../../store/generated/client.ts';
import { checkerKnows, dictionaryOf } from '../core/dictionaries.ts';
import { hers, type Turn } from '../core/turn.ts';

type OtherWord = Pick<Card, 'front' | 'back' | 'accept'>;

/** The question that a typed answer was given to. */
export interface Asked {
  answer: string;
  /** Set if another card may ask the same: a meaning, or a sentence with a gap. */
  prompt?: string | undefined;
  card?: Card;
  /** The other words of the same lesson or drill, which may have no card yet. */
  others?: OtherWord[];
}

/** `isTwin`: it is the answer of another card with the same question, so she has not shown that she knows this one. */
export type Weighed = Recall & { isTwin?: true };

const MAX_CANDIDATE_CARDS = 300;
const ENGLISH_ARTICLE = /^(?:the|an?) /i;
/** Reading aids, as a pattern of PostgreSQL's. */
const AIDS = '[\u0301\u0591-\u05c7\u064b-\u0652\u0670\u0640]*';

const keysIn = (text: string, language: string): string[] => splitWords(text).map((word) => answerKey(word, language));

/** The words and cards whose question asks for all that this one does: "the phone; the mobile" for "phone". */
async function twinsOf(turn: Turn, { prompt = '', card, others = [] }: Asked): Promise<OtherWord[]> {
  const { native } = turn.learner;
  const waysOf = (question: string): string[] =>
    (card?.kind === 'gap' ? [question] : readNotation(question, native).ways).map((way) =>
      way.replace(ENGLISH_ARTICLE, ''),
    );
  const sensesOf = (question: string): string[] => waysOf(question).map((way) => bareWords(caseless(way, native)));
  const [first] = waysOf(prompt);
  if (!first) return [];
  const cards = await turn.db.card.findMany({
    where: {
      ...hers(turn),
      kind: { in: card?.kind === 'gap' ? ['gap'] : ['word', 'deck'] },
      OR: [{ front: prompt }, { front: { contains: first, mode: 'insensitive' } }],
    },
    select: { id: true, front: true, back: true, accept: true, media: true, meaning: true },
    take: MAX_CANDIDATE_CARDS,
  });
  // A picture or a recording is part of the question, and so is what a gap's sentence means.
  const besides = (other?: Pick<Card, 'media' | 'meaning'>): string =>
    JSON.stringify([(other?.media as { front?: unknown[] } | null)?.front ?? [], other?.meaning ?? null]);
  const senses = sensesOf(prompt);
  return [...others, ...cards.filter((other) => other.id !== card?.id && besides(other) === besides(card))].filter(
    ({ front }) => senses.every((sense) => sensesOf(front).includes(sense)),
  );
}

async function gradeAgainstTwins(turn: Turn, text: string, asked: Asked): Promise<Recall[]> {
  const exactForm = asked.card?.kind === 'gap';
  return (await twinsOf(turn, asked))
    .filter(({ back }) => back !== asked.answer)
    .map(({ back, accept }) => gradeTyped(text, { answer: back, accept, exactForm }, turn.study.language));
}

/** Whether she has left out a capital that is all that tells this card from another of hers: "sie" for "Sie". */
async function lacksTellingCapital(turn: Turn, text: string, { answer }: Asked): Promise<boolean> {
  const { language } = turn.study;
  const typed = bareWords(text);
  if (typed === bareWords(answer) || typed !== bareWords(caseless(answer, language)) || /[.!?]$/.test(answer))
    return false;
  const cards = await turn.db.card.findMany({
    where: { ...hers(turn), kind: 'word', word: wordKey(answer, language) },
    select: { back: true },
  });
  return cards.some(({ back }) => bareWords(back) === typed);
}

/** Whether the whole text is the answer of a card for another word: "el papa" for "el papá", "porque" for "por qué". */
async function answersOtherCard(turn: Turn, text: string, near: string): Promise<boolean> {
  const { language } = turn.study;
  const word = wordKey(text, language);
  if (word === wordKey(near, language)) return false;
  return (await turn.db.card.count({ where: { ...hers(turn), kind: 'word', word } })) > 0;
}

/** Whether one of her cards is about this word. */
async function isOnCard({ db, learner, study }: Turn, key: string): Promise<boolean> {
  const letters = [...key.replace(/[^\p{L}\p{M}\d]/gu, '.')]
    .map((letter) => (letter === 'е' && baseLanguage(study.language) === 'ru' ? '[её]' : letter) + AIDS)
    .join('');
  const found = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM "Card"
    WHERE "learnerId" = ${learner.id} AND language = ${study.language} AND word ~ ${`(^|[ ,;/])${letters}($|[ ,;/(])`}
    LIMIT 1`;
  return found.length > 0;
}

/** The cheapest source is asked first. */
async function isRealWord(turn: Turn, { typed, expected }: Misspelt, { card, others = [] }: Asked): Promise<boolean> {
  const { language } = turn.study;
  if (card?.kind === 'deck') {
    const own = ranksOf(baseLanguage(turn.learner.native));
    if (own.has(expected)) return own.has(typed);
  }
  const { courses } = turn.services;
  const taught = courses
    .filter(({ course }) => baseLanguage(course.language) === baseLanguage(language))
    .flatMap(({ course }) => course.topics.flatMap(({ words }) => words.map(({ text }) => text)));
  return (
    ranksOf(baseLanguage(language)).has(typed) ||
    [...others.map(({ back }) => back), ...taught].some((entry) => keysIn(entry, language).includes(typed)) ||
    (await isOnCard(turn, typed)) ||
    (await dictionaryOf(turn)).has(typed) ||
    checkerKnows(turn, typed, language)
  );
}

/** A list gives an adjective in the masculine, and "tired" asks for "cansada" as much as for "cansado". */
async function isFeminineAdjective(
  turn: Turn,
  { typed, expected }: Misspelt,
  { answer, prompt }: Asked,
): Promise<boolean> {
  if (!prompt || /\s/.test(answer) || ![`${expected.replace(/o$/, '')}a`, `${expected}e`].includes(typed)) return false;
  const [entry] = (await dictionaryOf(turn)).lookUp(expected);
  if (entry?.partOfSpeech) return entry.partOfSpeech === 'adjective';
  const [meaning = ''] = prompt.toLowerCase().split(/\s*[,;(]/);
  return baseLanguage(turn.learner.native) === 'en' && ['JJ', 'VBN', 'VBD'].includes(englishClasses(meaning)[0] ?? '');
}

/** Any keyboard may lack an accent. Within a phrase it is another word only if she has a card for it, and it differs by more. */
async function isOtherByAccent(turn: Turn, { typed, expected }: Misspelt): Promise<boolean> {
  const unaccented = expected
    .normalize('NFD')
    .replace(/[\u0300-\u0302]/g, '')
    .normalize('NFC');
  return typed !== unaccented && isOnCard(turn, typed);
}

async function isAnotherWord(turn: Turn, word: Misspelt, asked: Asked): Promise<boolean> {
  if (word.slip === 'accent') return isOtherByAccent(turn, word);
  return (await isRealWord(turn, word, asked)) && !(await isFeminineAdjective(turn, word, asked));
}

/**
 * Weighs what code has made of a typed answer against the other words there are. The answer of a card with the same
 * question is right, and another real word is no typo. A transcript's spelling is not hers, so it is left as it is.
 */
export async function weighAgainstOtherWords(turn: Turn, text: string, own: Recall, asked: Asked): Promise<Weighed> {
  if (own.verdict === 'right')
    return !turn.spoken && (await lacksTellingCapital(turn, text, asked))
      ? { verdict: 'close', mended: asked.answer }
      : own;

  const twins = await gradeAgainstTwins(turn, text, asked);
  if (twins.some(({ verdict }) => verdict === 'right')) return { verdict: 'right', alternative: true, isTwin: true };
  const near = [own, ...twins].find((recall) => recall.verdict === 'close');
  if (!near || turn.spoken) return near ?? own;

  const { misspelt = [] } = near;
  const slips = misspelt.filter(
    ({ typed, expected, slip }) => slip === 'accent' || !areRegionalForms([typed], [expected], turn.study.language),
  );
  if (slips.length === 0 && misspelt.length > 0 && splitWords(text).length === splitWords(near.mended).length)
    return { verdict: 'right', alternative: true };
  const isWordAsked = !!asked.prompt && asked.card?.kind !== 'gap';
  if (isWordAsked && (await answersOtherCard(turn, text, near.mended))) return { verdict: 'wrong' };
  for (const word of slips) if (await isAnotherWord(turn, word, asked)) return { verdict: 'wrong' };
  return near;
}
