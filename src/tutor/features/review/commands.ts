import { hasPairSign, readPair, type WordPair } from '../../../content/decks/lists/word-pairs.ts';
import { entriesOfTyped } from '../../../language/dictionary/text.ts';
import { joinMeanings } from '../../../language/same-word.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { clipLine } from '../../../support/text.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { dictionaryOf } from '../../core/dictionaries.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { saveWordCard, twinLine } from '../../memory/cards.ts';
import { countDue, nextDueAt, portionLeft, unseenAhead } from '../../memory/due.ts';
import { rebuildCard } from '../../memory/fsrs.ts';
import { backlogLine, whenText } from './card-view.ts';
import { suggestionLines, suggestMeanings } from './lone-words.ts';
import { askAgain, review, startReview } from './session.ts';

const MAX_EARLY_CARDS = 10;

/** The ids of the next few cards that she has never been asked. */
async function newCardsAhead(turn: Turn): Promise<number[]> {
  return (await unseenAhead(turn)).slice(0, Math.min(MAX_EARLY_CARDS, turn.learner.dailyCards));
}

/** Makes them due, and tells how many. FSRS has had no say in their dates yet. */
async function bringNewCardsForward(turn: Turn): Promise<number> {
  const where = { id: { in: await newCardsAhead(turn) } };
  return (await turn.db.card.updateMany({ where, data: { dueAt: turn.now } })).count;
}

const MAX_SIDE_CHARACTERS = 200;

/** How many cards to ask: what is left of today's portion, unless she has asked for more, or for new ones ahead of their day. */
async function portionFor(turn: Turn, wish: string): Promise<number> {
  if (wish !== 'more' && wish !== 'new') return portionLeft(turn);
  const waiting = await countDue(turn, turn.learner.dailyCards);
  return waiting === 0 && wish === 'new' ? bringNewCardsForward(turn) : waiting;
}

async function sayNothingToDo(turn: Turn): Promise<void> {
  const next = nextChoice(turn);
  const waiting = await countDue(turn);
  if (waiting > 0) {
    turn.reply.say(turn.t('review-portion-done'), backlogLine(turn, waiting));
    return turn.reply.offer([next, turn.choice('button-more-cards', run('review', 'more'))]);
  }
  const dueAt = await nextDueAt(turn);
  if (!dueAt) return turn.reply.say(turn.t('review-no-cards'));
  turn.reply.say(turn.t('review-none-due', { when: whenText(turn, dueAt) }));
  const count = (await newCardsAhead(turn)).length;
  if (count > 0) turn.reply.offer([next], [turn.choice('button-new-cards', run('review', 'new'), { count })]);
}

export const reviewCommand: Command = {
  name: 'review',
  section: 'daily',
  async run(turn, args, running) {
    const session = review.current(turn);
    if (session && !session.unasked) return running?.show(turn, true);
    const portion = await portionFor(turn, args.toLowerCase());
    if (portion === 0) return sayNothingToDo(turn);
    await startReview(turn, portion);
    if (!turn.guided) turn.reply.alsoOffer(turn.choice('button-recall', run('recall')));
  },
};

/** Alone, "Schüler:innen" is more likely one word. */
const pairIn = (line: string): WordPair | null => (hasPairSign(line) || /:\s|：/.test(line) ? readPair(line) : null);

async function addWord(turn: Turn, { word, meaning, notes }: WordPair): Promise<Line> {
  if (Math.max(word.length, meaning.length, notes.join().length) > MAX_SIDE_CHARACTERS)
    return turn.t('add-too-long', { limit: MAX_SIDE_CHARACTERS });
  const { card, isNew, twin } = await saveWordCard(turn, word, meaning, { note: notes.join('\n') || null });
  const front = joinMeanings(card.front, meaning);
  const known = front === card.front;
  if (!known) await turn.db.card.update({ where: { id: card.id }, data: { front } });
  const outcome = turn.t(isNew ? 'add-done' : known ? 'add-known' : 'add-meaning', {
    card: compose(bold(card.back), ' = ', front),
  });
  const note = twinLine(turn, twin);
  return note ? [...outcome, '\n', ...note] : outcome;
}

/** One word gets its whole entry, to choose a meaning from. Several get a meaning each, and one button. */
async function offerMeanings(turn: Turn, lines: string[]): Promise<void> {
  const dictionary = await dictionaryOf(turn);
  const isEntry = (text: string): boolean => entriesOfTyped(dictionary, text).length > 0;
  const words = lines.flatMap((line) =>
    isEntry(line) ? line : line.split(/[,;、，]/).flatMap((part) => part.trim() || []),
  );
  const [only = ''] = words;
  const isKnown = isEntry(only) || dictionary.lookUpMeaning(only, turn.learner.native).length > 0;
  if (words.length === 1 && isKnown && turn.reply.isEmpty) return turn.follow(run('word', only));

  const suggestions = suggestMeanings(dictionary, words);
  const unknown = words.filter((word) => !suggestions.some(({ text }) => text === word));
  turn.reply.say(...suggestionLines(turn, suggestions));
  if (unknown.length > 0)
    turn.reply.say(
      !dictionary.isEmpty && turn.t('lone-words-unknown', { words: clipLine(unknown.join(', '), MAX_SIDE_CHARACTERS) }),
      turn.t('add-usage'),
    );
  if (dictionary.isEmpty) turn.follow(run('dictionary-lacking'));
  if (suggestions.length === 0) return;
  const pairs = suggestions.map(({ word, meaning }) => `${word} = ${clipLine(meaning, MAX_SIDE_CHARACTERS)}`);
  turn.reply.offer([
    turn.choice('button-lone-words', run('add', pairs.join('\n')), { count: pairs.length }),
    nextChoice(turn),
  ]);
}

export const addCommand: Command = {
  name: 'add',
  section: 'words',
  async run(turn, args, running) {
    const lines = args.split('\n').filter((line) => line.trim() !== '');
    if (lines.length === 0) return turn.reply.say(turn.t('add-usage'));
    const results = [];
    for (const pair of lines.map(pairIn)) if (pair) results.push(await addWord(turn, pair));
    turn.reply.say(...results);
    if (!running && results.length > 0)
      turn.reply.offer([nextChoice(turn), turn.choice('button-review', run('review'))]);
    const lone = lines.filter((line) => !pairIn(line)).map((line) => line.trim());
    if (lone.length > 0) await offerMeanings(turn, lone);
  },
};

export const undoCommand: Command = {
  name: 'undo',
  section: 'words',
  async run(turn) {
    const last = await turn.db.review.findFirst({
      where: { learnerId: turn.learner.id, card: { language: turn.study.language } },
      orderBy: [{ reviewedAt: 'desc' }, { id: 'desc' }],
      include: { card: true },
    });
    if (last?.source !== 'card') return turn.reply.say(turn.t('undo-nothing'));
    await turn.db.review.delete({ where: { id: last.id } });
    await rebuildCard(turn.db, last.card, turn.learner.retention);
    turn.reply.say(turn.t('undo-done'));
    await askAgain(turn, last.card);
  },
};
