import { bold, type Line } from '../../messages/reply.ts';
import { run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import type { Turn } from '../core/turn.ts';
import { compose } from '../wording/compose.ts';
import { whenText } from './card-view.ts';
import { saveWordCard } from './cards.ts';
import { countDue, nextDueAt, portionLeft } from './due.ts';
import { rebuildCard } from './memory.ts';
import { askAgain, review, startReview } from './session.ts';

const MAX_SIDE_CHARACTERS = 200;

export const reviewCommand: Command = {
  name: 'review',
  shelf: 'daily',
  async run(turn, args, running) {
    const session = review.current(turn);
    if (session && !session.unasked) return running?.show(turn, false);
    const portion =
      args.toLowerCase() === 'more' ? Math.min(await countDue(turn), turn.learner.dailyCards) : await portionLeft(turn);
    if (portion > 0) return startReview(turn, portion);

    const waiting = await countDue(turn);
    if (waiting > 0) {
      turn.reply.say(turn.t('review-portion-done'), turn.t('review-backlog', { count: waiting }));
      turn.reply.offer([
        turn.choice('button-next', run('next')),
        turn.choice('button-more-cards', run('review', 'more')),
      ]);
      return;
    }
    const dueAt = await nextDueAt(turn);
    turn.reply.say(dueAt ? turn.t('review-none-due', { when: whenText(turn, dueAt) }) : turn.t('review-no-cards'));
  },
};

/** "el gato = the cat", or with a tab or a spaced dash between the sides. */
function sidesOf(line: string): [string, string] | null {
  const [, word, meaning] = /^(.+?)(?:[=＝\t])(.+)$/.exec(line) ?? /^(.+?) [-–—] (.+)$/.exec(line) ?? [];
  return word?.trim() && meaning?.trim() ? [word.trim(), meaning.trim()] : null;
}

async function addWord(turn: Turn, line: string): Promise<Line> {
  const sides = sidesOf(line);
  if (!sides) return turn.t('add-usage');
  if (sides.some((side) => side.length > MAX_SIDE_CHARACTERS))
    return turn.t('add-too-long', { limit: MAX_SIDE_CHARACTERS });
  const [word, meaning] = sides;
  const { card, isNew } = await saveWordCard(turn, word, meaning);
  const known = card.front.toLowerCase().split('; ').includes(meaning.toLowerCase());
  const front = known ? card.front : `${card.front}; ${meaning}`;
  if (!known) await turn.db.card.update({ where: { id: card.id }, data: { front } });
  return turn.t(isNew ? 'add-done' : known ? 'add-known' : 'add-meaning', {
    card: compose(bold(card.back), ' = ', front),
  });
}

export const addCommand: Command = {
  name: 'add',
  shelf: 'words',
  async run(turn, args, running) {
    const lines = args.split('\n').filter((line) => line.trim() !== '');
    const results = [];
    for (const line of lines.length > 0 ? lines : ['']) results.push(await addWord(turn, line));
    turn.reply.say(...results);
    if (!running && lines.some(sidesOf)) {
      turn.reply.offer([turn.choice('button-next', run('next')), turn.choice('button-review', run('review'))]);
    }
  },
};

export const undoCommand: Command = {
  name: 'undo',
  shelf: 'words',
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
    askAgain(turn, last.card);
  },
};
