import { applyEdits, compareTexts, type TextEdit } from '../../language/corrections/edits.ts';
import { type ErrorTag, isSlip } from '../../language/corrections/error-tags.ts';
import { hasForm } from '../../language/corrections/word-use.ts';
import { findWords } from '../../language/find-words/find-words.ts';
import { correctedLexemes } from '../../language/lexemes.ts';
import { checkedPhrases } from '../../language/mistake-cards/checked-phrases.ts';
import { rightText } from '../../language/mistake-cards/clues.ts';
import {
  explainedAmong,
  explainedFirst,
  gravityOrder,
  tagOfEdit,
  withWords,
} from '../../language/mistake-cards/faults.ts';
import { type CheckedText, cardFromMistake, type MistakeCard } from '../../language/mistake-cards/make-card.ts';
import { wordKey } from '../../language/same-word.ts';
import type { Db } from '../../store/engine.ts';
import type { Card, Prisma } from '../../store/generated/client.ts';
import { storable } from '../../support/text.ts';
import { lemmaDictionaryOf } from '../core/dictionaries.ts';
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
  /**
   * The texts that are known to be right, which are all that a card may show: the correction itself if a model or a
   * course has checked all of it, a script's line, the phrase of a mistake that a course foresees. With none, a card
   * has only the phrase that the offline checker mends.
   */
  checked: CheckedText[];
}

/** What is really wrong with one sentence. */
export interface Mistakes {
  proposal: Proposal;
  /** With every edit made. */
  whole: string;
  /** Her sentence with what is not held against her put right. */
  blamed: string;
  /** The edits that count as her mistakes: the gravest, then the one that is explained, then the others. */
  edits: TextEdit[];
  /** In the order of the edits. */
  tags: [ErrorTag, ...ErrorTag[]];
  note: string;
}

type Drilled = Pick<Mistakes, 'proposal' | 'edits' | 'tags' | 'note'> & { shown?: TextEdit[] };

export const inTextOrder = (edits: TextEdit[]): TextEdit[] => edits.toSorted((a, b) => a.start - b.start);

/** Null when no edit is a mistake of hers: the spelling of a transcript is not. */
export function mistakesIn(turn: Turn, proposal: Proposal, judged: TextEdit[]): Mistakes | null {
  const { original, corrected, explanation, tag: proposed } = proposal;
  const { language } = turn.study;
  const found = judged.map((edit) => ({ ...edit, tag: tagOfEdit(edit, language) }));
  const hers = found.filter(({ tag }) => !turn.spoken || !isSlip(tag)).sort((a, b) => gravityOrder(a.tag, b.tag));
  const edits = [...hers.slice(0, 1), ...explainedFirst(hers.slice(1), explainedAmong(hers, proposal, language))];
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
  const forgiven = found.filter((edit) => !edits.includes(edit));
  return {
    proposal,
    // The proposer's capitals and punctuation are welcome, as long as no other word comes with them.
    whole: compareTexts(mended, corrected, language).edits.length === 0 ? corrected : mended,
    blamed: applyEdits(original, forgiven),
    edits,
    tags: [tag, ...cause, ...others.map((edit) => named(edit.tag))],
    note: explanation?.trim() || plainText(turn.t(`explain-${tag}`)),
  };
}

/** The card that her mistake makes. Where nothing that was checked has it, the checker says what it can answer for. */
function cardFor(turn: Turn, { proposal, edits, shown }: Drilled): MistakeCard | null {
  const { language } = turn.study;
  const { original, corrected, checked } = proposal;
  const mistake = { ...proposal, edits, shown, language, native: turn.learner.native };
  const card = cardFromMistake(mistake);
  if (card || checked.some(({ text }) => text === corrected)) return card;
  const key = JSON.stringify(['phrases', language, original, corrected, edits]);
  const phrases = turn.detour(key, () => checkedPhrases(turn.services.checker, mistake));
  return cardFromMistake({ ...mistake, checked: phrases.map((text) => ({ text })) });
}

/** Her card for the same mistake, which may show more or less of the sentence than the new one would. */
async function earlierCard(
  { db, learner, study }: Turn,
  made: MistakeCard,
  original: string,
): Promise<Card | undefined> {
  const { language } = study;
  // An insensitive `equals` would read her text as a pattern.
  const equals = (text: string): Prisma.StringFilter => ({ in: [storable(text)], mode: 'insensitive' });
  const alike = [{ sentence: equals(original) }, { back: equals(made.back) }];
  const cards = await db.card.findMany({
    where: {
      learnerId: learner.id,
      language,
      mistake: { not: null },
      OR: [...alike, ...(made.kind === 'order' ? [{ tag: { in: ['word-order', 'extra-word', 'missing-word'] } }] : [])],
    },
    orderBy: { id: 'asc' },
  });
  const overlap = (a: string, b: string): boolean => hasForm(a, b, language) || hasForm(b, a, language);
  const isSame = (a: string, b: string): boolean => hasForm(a, b, language) && hasForm(b, a, language);
  return cards.find((card) => {
    if (isSame(card.sentence ?? '', original)) return true;
    const isSamePoint =
      made.kind === 'order' ? hasForm(card.sentence ?? '', made.mistake, language) : isSame(card.back, made.back);
    return isSamePoint && overlap(rightText(card), rightText(made));
  });
}

/**
 * Whether an earlier card may take the new one's sides. All of it must be in the new correction, so that no edit of
 * hers is lost; and a sentence that somebody has explained is not given up for a phrase of the checker's.
 */
function mayRebuild(card: Card, made: MistakeCard, { proposal, note }: Drilled): boolean {
  const { corrected, checked } = proposal;
  const { kind, back, language } = card;
  const isSamePoint = hasForm(made.back, back, language) && (made.kind !== 'gap' || kind !== 'order');
  const isAsGood = card.note === note || checked.some(({ text }) => text === corrected);
  return isSamePoint && isAsGood && card.accept.length === 0 && hasForm(corrected, rightText(card), language);
}

/** Keeps one of the mistakes as a card, if a fair one can be made. The same mistake never gets a second. */
export async function saveMistake(
  turn: Turn,
  mistakes: Drilled,
  words: LinkedWord[],
  written = mistakes.proposal.original,
): Promise<Card | null> {
  const made = cardFor(turn, mistakes);
  if (!made) return null;
  const { language } = turn.study;
  const { proposal, tags, edits } = mistakes;
  const { corrected, explanation } = proposal;
  const { kind, fault, isExplained } = made;
  const sides = {
    kind,
    front: storable(made.front),
    back: storable(made.back),
    mistake: storable(made.mistake),
    meaning: made.meaning && storable(made.meaning),
  };
  const earlier = await earlierCard(turn, made, written);
  if (earlier)
    return mayRebuild(earlier, made, mistakes)
      ? turn.db.card.update({ where: { id: earlier.id }, data: sides })
      : earlier;

  const withFault = withWords(corrected, { start: 0, end: corrected.length }, fault.range, fault.from);
  const dictionary = await lemmaDictionaryOf(turn, language);
  const [{ forms = [], text = made.back } = {}] = correctedLexemes(withFault, corrected, language, dictionary);
  const linked = words.flatMap((word) => (word.wrong ? [{ text: word.text, forms: [] }] : []));
  const word = findWords(text, linked, language, dictionary)[0]?.text ?? forms[0] ?? text;
  // It must be among the result's tags, by which an upheld appeal finds that result.
  const names = fault.edit === edits[0] ? [] : [isExplained ? proposal.tag : null, fault.edit.tag];
  const tag = names.find((name) => name && tags.includes(name)) ?? tags[0];
  const ownNote = plainText(turn.t(`explain-${isExplained && !fault.isMove ? tag : fault.tag}`));
  const { card } = await saveCard(turn, `${made.front} ${made.back}`, {
    ...sides,
    sentence: storable(written),
    note: storable((isExplained && explanation?.trim()) || ownNote),
    tag,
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
