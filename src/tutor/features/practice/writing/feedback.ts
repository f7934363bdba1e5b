import { applyEdits, compareTexts } from '../../../../language/corrections/edits.ts';
import { findWords } from '../../../../language/find-words/find-words.ts';
import { gravityOrder } from '../../../../language/mistake-cards/faults.ts';
import { bold, italic, type Line, strike } from '../../../../messages/reply.ts';
import type { Card } from '../../../../store/generated/client.ts';
import { run } from '../../../core/action.ts';
import type { Command } from '../../../core/command.ts';
import { lemmaDictionaryOf } from '../../../core/dictionaries.ts';
import { dayAround, zoneOf } from '../../../core/local-time.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, listed } from '../../../core/wording/compose.ts';
import type { NewResult, Recorded } from '../../../memory/answer-log.ts';
import { inRotation } from '../../../memory/due.ts';
import { type Mistakes, saveMistake } from '../../../memory/mistakes.ts';
import type { Writing } from '../../../memory/repeats.ts';
import { type LinkedWord, linkWords } from '../../../memory/word-links.ts';
import { offerAppeal } from '../../../questions/appeals.ts';
import type { Graded } from '../../../questions/engine.ts';
import { diffLine } from '../../../questions/verdict-lines.ts';
import type { Marking } from './marking.ts';

const MAX_SENTENCES_SHOWN = 5;
const MAX_GUESSES_SHOWN = 8;
const MAX_MISTAKE_CARDS = 3;
/** With this many of today's cards still unseen, practice adds no more words. */
const MAX_WAITING_CARDS = 15;
/** A longer version goes behind a button, so that the message fits a phone. */
const MAX_INLINE_CHARACTERS = 300;

const gravest = (faulty: Mistakes[], count: number): Mistakes[] =>
  faulty.toSorted((a, b) => gravityOrder(a.tags[0], b.tags[0])).slice(0, count);

function rewritten(text: string, faulty: Marking['faulty'], version: 'blamed' | 'whole'): string {
  const edits = faulty.map((each) => ({ ...each, to: each[version] }));
  return applyEdits(text, edits);
}

export const scoreLine = (turn: Turn, score: number): Line => turn.t('practice-score', { score: bold(`${score}/100`) });

async function hasRoomForWords(turn: Turn): Promise<boolean> {
  const { start } = dayAround(turn.now, zoneOf(turn.learner));
  const where = { ...inRotation(turn), dueAt: { gte: start, lte: turn.now }, lastReviewAt: null };
  return (await turn.db.card.count({ where, take: MAX_WAITING_CARDS })) < MAX_WAITING_CARDS;
}

async function wordsOf(
  turn: Turn,
  { faulty, words, natural }: Marking,
  text: string,
  corrected: string,
): Promise<LinkedWord[]> {
  const blamed = rewritten(text, faulty, 'blamed');
  const own = await linkWords(turn, blamed, corrected, words);
  const { language } = turn.study;
  const suggested = findWords(natural ?? '', words, language, await lemmaDictionaryOf(turn, language))
    .filter((word) => !own.some((each) => each.text === word.text))
    .map((word) => ({ text: word.text, wrong: false, meaning: word.meaning }));
  const linked = [...own, ...suggested];
  return words.length > 0 && (await hasRoomForWords(turn))
    ? linked
    : linked.map(({ text, wrong }) => ({ text, wrong }));
}

function sayMistakes(turn: Turn, { faulty, guesses }: Marking): void {
  const shown = gravest(faulty, MAX_SENTENCES_SHOWN);
  for (const { blamed, whole, note } of faulty.filter((each) => shown.includes(each)))
    turn.reply.say(compose('✏️ ', diffLine(blamed, whole, turn.study.language)), note);
  const doubts = guesses.slice(0, MAX_GUESSES_SHOWN).map(({ from, to }) => compose(strike(from), ' ', bold(to)));
  turn.reply.say(
    faulty.length > shown.length && turn.t('practice-more-mistakes', { count: faulty.length - shown.length }),
    doubts.length > 0 && turn.t('correction-maybe', { sentence: listed(doubts, ' · ') }),
  );
}

export function saySaved(turn: Turn, cards: Card[], { added }: Recorded): void {
  const forms = [...new Set(cards.map(({ back }) => back))];
  const saved = [
    ...forms.filter((form) => !added.some(({ text }) => text === form)).map(bold),
    ...added.map(({ text, meaning = '' }) => compose(bold(text), ` (${meaning})`)),
  ];
  turn.reply.say(saved.length > 0 && turn.t('practice-saved', { cards: listed(saved, ' · ') }));
}

/** The result of something that she wrote. It is concluded by keeping its gravest mistakes as cards, and telling her. */
export async function withFeedback(
  turn: Turn,
  writing: Writing,
  text: string,
  marking: Marking,
  goOn: () => Promise<void>,
): Promise<Graded> {
  const { faulty, faultless, feedback, rule, score } = marking;
  const corrected = rewritten(text, faulty, 'whole');
  const differs = marking.natural && compareTexts(corrected, marking.natural, turn.study.language).edits.length > 0;
  const natural = differs ? marking.natural : null;
  const words = await wordsOf(turn, marking, text, corrected);
  const result: NewResult = {
    kind: writing.kind === 'question' ? 'question' : 'write',
    prompt: writing.kind === 'rewrite' ? null : writing.text,
    answer: text,
    corrected: faultless || faulty.length > 0 ? corrected : null,
    natural,
    feedback,
    rule,
    tags: faulty.flatMap(({ tags }) => tags),
    score,
    words,
    assignment: writing,
  };
  return { result, conclude: (recorded) => giveFeedback(turn, marking, result, recorded).then(goOn) };
}

async function giveFeedback(turn: Turn, marking: Marking, result: NewResult, recorded: Recorded): Promise<void> {
  const { faulty, faultless, feedback, rule, score } = marking;
  const { answer: text, natural, words } = result;
  const cards: Card[] = [];
  for (const mistakes of gravest(faulty, MAX_MISTAKE_CARDS)) {
    const card = await saveMistake(turn, mistakes, words);
    if (card) cards.push(card);
  }

  const found = faulty.length + marking.guesses.length > 0;
  const headline =
    score === null ? turn.t(found ? 'practice-unscored' : 'practice-nothing-found') : scoreLine(turn, score);
  turn.reply.say(faultless ? listed([headline, turn.t('practice-faultless')], ' · ') : headline, feedback);
  sayMistakes(turn, marking);
  const isShort = (natural ?? '').length <= MAX_INLINE_CHARACTERS;
  turn.reply.say(
    natural && isShort && turn.t('correction-natural', { sentence: italic(natural) }),
    rule && compose('📏 ', rule),
  );
  saySaved(turn, cards, recorded);
  if (!isShort || faulty.length > MAX_SENTENCES_SHOWN || (faulty.length > 0 && text.length > MAX_INLINE_CHARACTERS))
    turn.reply.alsoOffer(turn.choice('button-whole-text', run('practice-text', `${recorded.resultId}`)));
  // Among several cards, one button could not tell which she means.
  if (cards[0] && faulty.length === 1) offerAppeal(turn, cards[0]);
}

export const wholeTextCommand: Command = {
  name: 'practice-text',
  section: 'internal',
  lasting: true,
  async run(turn, id) {
    const result = await turn.db.result.findFirst({ where: { id: Number(id), learnerId: turn.learner.id } });
    if (!result) return turn.reply.say(turn.t('old-button'));
    const { answer, corrected, natural, language } = result;
    if (corrected && corrected !== answer) turn.reply.say(compose('✏️ ', diffLine(answer, corrected, language)));
    turn.reply.say(natural && turn.t('correction-natural', { sentence: natural }));
  },
};
