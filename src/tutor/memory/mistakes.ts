import { applyEdits, compareTexts, type TextEdit } from '../../language/corrections/edits.ts';
import { ERROR_TAGS, type ErrorTag, isSlip } from '../../language/corrections/error-tags.ts';
import { gapFrom } from '../../language/corrections/gap.ts';
import { findWords } from '../../language/find-words/find-words.ts';
import { areFormsOfOneVerb, correctedLexemes } from '../../language/lexicon/base-forms.ts';
import { wordKey } from '../../language/same-word.ts';
import type { Db } from '../../store/engine.ts';
import type { Card } from '../../store/generated/client.ts';
import { storable } from '../../support/text.ts';
import type { Turn } from '../core/turn.ts';
import { plainText } from '../core/wording/compose.ts';
import { saveCard } from './cards.ts';
import { GRADES, rebuildCard } from './fsrs.ts';
import type { LinkedWord } from './word-links.ts';

export interface Proposal {
  original: string;
  corrected: string;
  explanation: string | null;
  /** What its proposer calls the main mistake. */
  tag?: ErrorTag | null;
}

/** What is really wrong with one sentence. */
export interface Mistakes {
  original: string;
  /** With every edit made. */
  whole: string;
  /** Her sentence with what is not held against her put right. */
  blamed: string;
  /** Her sentence with only the gravest mistake left in it. */
  withGravest: string;
  /** The edits that count as her mistakes, the gravest first. */
  edits: TextEdit[];
  /** The gravest first. */
  tags: [ErrorTag, ...ErrorTag[]];
  note: string;
}

export const gravityOrder = (a: ErrorTag, b: ErrorTag): number => ERROR_TAGS.indexOf(a) - ERROR_TAGS.indexOf(b);

export const inTextOrder = (edits: TextEdit[]): TextEdit[] => edits.toSorted((a, b) => a.start - b.start);

/** Letters alone do not tell a regular verb's forms from any other change. */
export function tagOfEdit({ tag, from, to }: TextEdit, language: string): ErrorTag {
  return (tag === 'other' || tag === 'word-choice') && areFormsOfOneVerb(from, to, language) ? 'verb-form' : tag;
}

/** Null when no edit is a mistake of hers: the spelling of a transcript is not. */
export function mistakesIn(turn: Turn, proposal: Proposal, judged: TextEdit[]): Mistakes | null {
  const { original, corrected, explanation, tag: proposed } = proposal;
  const { language } = turn.study;
  const found = judged.map((edit) => ({ ...edit, tag: tagOfEdit(edit, language) }));
  const edits = found.filter(({ tag }) => !turn.spoken || !isSlip(tag)).sort((a, b) => gravityOrder(a.tag, b.tag));
  const [main, ...others] = edits;
  if (!main) return null;
  const mended = applyEdits(original, found);
  // Among several edits code names each by its letters, which cannot tell an irregular form from another word.
  const isGuess =
    main.tag === 'other' || main.tag === 'word-choice' || (main.tag === 'verb-form' && proposed === 'tense');
  const tag = isGuess && proposed && !isSlip(proposed) ? proposed : main.tag;
  // Interference is a cause, so a wrong preposition or word order can be that as well.
  const cause = proposed === 'interference' && tag !== proposed && !isSlip(tag) ? [proposed] : [];
  const named = (each: ErrorTag): ErrorTag => (each === 'other' && proposed && !isSlip(proposed) ? proposed : each);
  const leaving = (left: TextEdit[]): string =>
    applyEdits(
      original,
      found.filter((edit) => !left.includes(edit)),
    );
  return {
    original,
    // The proposer's capitals and punctuation are welcome, as long as no other word comes with them.
    whole: compareTexts(mended, corrected, language).edits.length === 0 ? corrected : mended,
    blamed: leaving(edits),
    withGravest: leaving([main]),
    edits,
    tags: [tag, ...cause, ...others.map((edit) => named(edit.tag))],
    note: explanation?.trim() || plainText(turn.t(`explain-${tag}`)),
  };
}

/** The gravest mistake becomes the gap of a card, whose sentence has all the other edits made. */
export async function saveMistake(
  turn: Turn,
  mistakes: Omit<Mistakes, 'blamed' | 'edits'>,
  words: LinkedWord[],
): Promise<Card | null> {
  const { language } = turn.study;
  const gap = gapFrom(compareTexts(mistakes.withGravest, mistakes.whole, language), language);
  if (!gap) return null;
  const [{ forms = [], text = gap.answer } = {}] = correctedLexemes(mistakes.withGravest, mistakes.whole, language);
  const linked = words.flatMap((word) => (word.wrong ? [{ text: word.text, forms: [] }] : []));
  const word = findWords(text, linked, language)[0]?.text ?? forms[0] ?? text;
  const { card } = await saveCard(turn, `${gap.sentence} ${gap.answer}`, {
    kind: 'gap',
    front: gap.sentence,
    back: gap.answer,
    mistake: storable(gap.mistake),
    sentence: storable(mistakes.original),
    note: storable(mistakes.note),
    tag: mistakes.tags[0],
    word: wordKey(word, language),
  });
  return card;
}

/** Takes back the lapses that a word was given in conversation at these times. */
async function undoLapses(db: Db, { learnerId, language, word }: Card, times: Date[]): Promise<void> {
  if (word === null) return;
  const lapse = { grade: GRADES.again, source: { in: ['scene', 'conversation'] }, reviewedAt: { in: times } };
  const cards = await db.card.findMany({
    where: { learnerId, language, word, reviews: { some: lapse } },
    include: { learner: { select: { retention: true } } },
  });
  for (const card of cards) {
    await db.review.deleteMany({ where: { cardId: card.id, ...lapse } });
    await rebuildCard(db, card, card.learner.retention);
  }
}

/** A correction that turned out to be wrong no longer counts among her mistakes, nor against its word. */
export async function withdrawMistake(db: Db, card: Card): Promise<void> {
  const { learnerId, language, sentence, tag } = card;
  if (sentence === null || tag === null) return;
  const where = { learnerId, language, answer: sentence, tags: { has: tag } };
  const results = await db.result.findMany({ where, select: { createdAt: true } });
  await db.result.deleteMany({ where });
  await undoLapses(
    db,
    card,
    results.map(({ createdAt }) => createdAt),
  );
}
