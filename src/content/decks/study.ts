import { baseLanguage } from '../../language/codes.ts';
import { GAP } from '../../language/corrections/gap.ts';
import {
  type CardKind,
  type DeckFile,
  type DeckOptions,
  type FileCard,
  isPictureName,
  type Side,
  type WordSides,
} from './deck.ts';

/** A card as the tutor will ask it. */
export interface StudyCard extends Omit<FileCard, 'group' | 'hidden' | 'mirrored'> {
  kind: CardKind;
}

interface Bearing {
  wordSide: 'front' | 'back';
  /** One of the sides may be in her language. */
  fits: boolean;
  /** It is a quiz in one language rather than words with their meanings. */
  isQuiz: boolean;
}

const MAX_TYPED_CHARACTERS = 60;
const MAX_MEANING_CHARACTERS = 200;
/** Of the mean length of the terms in a glossary. */
const MAX_TERM_CHARACTERS = 20;
const SAMPLE_CARDS = 150;
/** The detector tells scripts apart from the first of these on, and languages from the second. */
const FEW_LETTERS = 30;
const AMPLE_LETTERS = 150;

const isTypable = (text: string): boolean =>
  text.length <= MAX_TYPED_CHARACTERS && /\p{L}/u.test(text) && !/[\n\\^=]|__|(\.\.\.|…|:)$/.test(text);

/** How much each side looks like her language, from 0 to 1, and the mean length of its texts. */
async function profile(texts: string[], language: string): Promise<{ likeness: number | null; length: number }> {
  const { eld } = await import('eld/extrasmall');
  const text = texts.join(' ');
  const totals = new Map<string, number>();
  // The detector reads only the start of what it is given.
  for (const probe of text.slice(0, 3000).match(/.{1,300}/gs) ?? []) {
    for (const [code, score] of Object.entries(eld.detect(probe).getScores()))
      totals.set(code, (totals.get(code) ?? 0) + score * probe.length);
  }
  const isKnown = Object.values(eld.info().Languages).includes(language);
  const likeness = (totals.get(language) ?? 0) / Math.max(Number.MIN_VALUE, ...totals.values());
  return { likeness: isKnown ? likeness : null, length: text.length / texts.length };
}

/** The word is on the side that is more like the language that she learns and less like her own, or else the shorter. */
async function bearingOf(
  cards: FileCard[],
  isList: boolean,
  { language = '', native = '' }: DeckOptions,
): Promise<Bearing> {
  const sample = cards.filter((_, at) => at % Math.ceil(cards.length / SAMPLE_CARDS) === 0);
  const sideOf = async (side: 'front' | 'back'): Promise<{ lead: number; fits: boolean; length: number }> => {
    const texts = sample.map((card) => card[side].text.split('\n', 1).join(''));
    const [target, own] = [await profile(texts, baseLanguage(language)), await profile(texts, baseLanguage(native))];
    const letters = target.length * texts.length;
    const fits = letters < FEW_LETTERS || (target.likeness ?? 1) > (letters < AMPLE_LETTERS ? 0 : 0.9);
    return { lead: (target.likeness ?? 0) - (own.likeness ?? 0), fits, length: target.length };
  };
  const [front, back] = [await sideOf('front'), await sideOf('back')];
  // Detection is unsure on a few words, so the first side is preferred: most lists have the word first.
  const margin = front.length * sample.length < AMPLE_LETTERS ? 0.35 : 0.1;
  const isClear = Math.abs(back.lead - front.lead) > margin;
  const onBack = isClear ? back.lead > front.lead : !isList && back.length * 1.5 < front.length;
  const [word, meaning] = onBack ? [back, front] : [front, back];
  const isQuiz = !isClear && word.length > MAX_TERM_CHARACTERS && word.length > meaning.length;
  return { wordSide: onBack ? 'back' : 'front', fits: front.fits || back.fits, isQuiz };
}

const noteOf = (...lines: (string | undefined)[]): string => lines.filter(Boolean).join('\n');

function asWord(
  word: Side,
  meaning: Side,
  note: string | undefined,
): Pick<StudyCard, 'front' | 'back' | 'note'> | null {
  const [gist = '', ...more] = meaning.text.split('\n');
  if (!isTypable(word.text) || gist === '' || gist.length > MAX_MEANING_CHARACTERS || gist.startsWith('•')) return null;
  if (/[?？]$/.test(gist) && !/[?？]/.test(word.text)) return null;
  // A recording pronounces the word, so it goes with the word whichever side the deck has it on.
  const sounds = meaning.media.filter((name) => !isPictureName(name));
  return {
    front: { text: gist, media: meaning.media.filter(isPictureName) },
    back: { text: word.text, media: [...word.media, ...sounds] },
    note: noteOf(...more, note),
  };
}

function studyCard(
  { group, hidden, mirrored, ...card }: FileCard,
  wordSide: Bearing['wordSide'] | null,
  turned: boolean,
): StudyCard {
  const { front, back, note, own } = card;
  if (own) return { ...card, kind: own.kind === 'gap' && !front.text.includes(GAP) ? 'deck' : own.kind };
  if (hidden) {
    const [answer = ''] = hidden;
    if (hidden.length > 1 || !isTypable(answer) || front.text.split(GAP).length !== 2) return { ...card, kind: 'deck' };
    return { ...card, kind: 'gap', back: { ...back, text: answer }, note: back.text.slice(answer.length).trim() };
  }
  // Of a note's two directions, the one that asks for the word is the word's card.
  const word = wordSide === 'back' ? asWord(back, front, note) : wordSide && !mirrored && asWord(front, back, note);
  if (word) return { ...card, ...word, kind: 'word' };
  return turned ? { ...card, kind: 'deck', front: back, back: front } : { ...card, kind: 'deck' };
}

/** Finds the word's side in each group of cards. `fits` is false when most seem not to be in her language. */
export async function findWordSides(
  deck: DeckFile,
  options: DeckOptions,
): Promise<{ wordSides: WordSides; fits: boolean }> {
  const groups = new Map<string, FileCard[]>();
  for (const card of deck.cards.filter(({ hidden, own }) => !hidden && !own)) {
    const group = groups.get(card.group) ?? [];
    group.push(card);
    groups.set(card.group, group);
  }
  const wordSides: WordSides = {};
  let misfits = 0;
  for (const [group, cards] of groups) {
    const { wordSide, fits, isQuiz } = await bearingOf(cards, deck.table !== undefined, options);
    const onFront = options.columns !== undefined || deck.table?.wordIsNamed || wordSide === 'front';
    if (options.asWords ?? (fits && !isQuiz)) wordSides[group] = onFront === !options.swapped ? 'front' : 'back';
    if (!fits) misfits += cards.length;
  }
  return { wordSides, fits: misfits * 2 <= deck.cards.length };
}

/** Decides how each card is asked: as a word to recall, as a gap to fill, or with its two sides as they are. */
export function studyCards({ cards }: DeckFile, wordSides: WordSides, swapped = false): StudyCard[] {
  return cards.map((card) => studyCard(card, wordSides[card.group] ?? null, swapped && !wordSides[card.group]));
}
