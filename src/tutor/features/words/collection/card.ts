import { GAP } from '../../../../language/corrections/gap.ts';
import { bold, italic, type Line } from '../../../../messages/reply.ts';
import type { Card } from '../../../../store/generated/client.ts';
import { clipLine } from '../../../../support/text.ts';
import { run } from '../../../core/action.ts';
import { listenChoice } from '../../../core/media.ts';
import { cancelChoice } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, plainText } from '../../../core/wording/compose.ts';
import { GRADES } from '../../../memory/fsrs.ts';
import { filledGap } from '../../../questions/verdict-lines.ts';
import { whenText } from '../../review/card-view.ts';
import { DELETE, EDIT, HISTORY, LIST, OPEN, type Opened, SUSPEND } from '../buttons.ts';
import { sideText } from '../parts.ts';
import { ownCard } from './find.ts';
import { showList } from './list.ts';

/** A deck's card may hold pages. */
const SHOWN_CHARACTERS = 500;

export const shown = (text: string): string => clipLine(text, SHOWN_CHARACTERS) || '…';

export function cardLine(card: Card): Line {
  const [{ kind }, front, back] = [card, sideText(card, 'front'), sideText(card, 'back')];
  if (kind === 'gap' && front.includes(GAP)) return filledGap(front, back);
  if (kind === 'order' || kind === 'spelling') return [bold(shown(back))];
  const [first, second] = kind === 'word' ? [back, front] : [front, back];
  return compose(bold(shown(first)), ' = ', shown(second));
}

/** Makes a handler for a button about a card, which may have been deleted since. */
export function withCard<Data extends Opened>(
  handle: (turn: Turn, card: Card, data: Data) => void | Promise<void>,
): (turn: Turn, data: Data) => Promise<void> {
  return async (turn, data) => {
    const card = await ownCard(turn, data.cardId);
    if (card) return handle(turn, card, data);
    turn.reply.say(turn.t('card-gone'));
    return showList(turn, data.from);
  };
}

function statusLine(turn: Turn, { suspended, dueAt }: Card): Line {
  if (suspended) return turn.t('card-is-suspended');
  return dueAt <= turn.now ? turn.t('card-is-due') : turn.t('review-next', { when: whenText(turn, dueAt) });
}

async function recordLine({ db, translator }: Turn, cardId: number): Promise<Line | false> {
  const count = await db.review.count({ where: { cardId } });
  const missed = await db.review.count({ where: { cardId, grade: GRADES.again } });
  return count > 0 && translator.t('card-record', { count, missed });
}

export async function showCard(turn: Turn, card: Card, { from }: Opened): Promise<void> {
  const { kind, note, sentence, tag, reminder, suspended } = card;
  const opened = { cardId: card.id, from };
  turn.reply.say(
    compose('🗂 ', cardLine(card)),
    note && italic(note.length > SHOWN_CHARACTERS ? shown(note) : note),
    reminder && compose('💡 ', reminder),
    sentence && compose(turn.t('card-you-wrote', { sentence }), ...(tag ? [' · ', turn.t(`tag-${tag}`)] : [])),
  );
  turn.reply.say(statusLine(turn, card), await recordLine(turn, card.id));
  turn.reply.offer(
    [
      turn.choice('button-cards-back', LIST.action(turn, from)),
      kind !== 'deck' && listenChoice(turn, kind === 'word' ? card.back : plainText(cardLine(card))),
    ],
    [
      (card.word !== null || kind === 'word') &&
        turn.choice('button-card-history', HISTORY.action(turn, { ...opened, page: 0 })),
      kind === 'word' && turn.choice('button-word-look-up', run('word', card.back)),
    ],
    [
      turn.choice('button-card-edit', EDIT.action(turn, opened)),
      turn.choice(
        suspended ? 'button-card-resume' : 'button-card-suspend',
        SUSPEND.action(turn, { ...opened, suspended: !suspended }),
      ),
      turn.choice('button-card-delete', DELETE.action(turn, { ...opened, confirmed: false })),
    ],
  );
}

const suspendCommand = SUSPEND.handledBy(
  withCard(async (turn, { id }, { suspended, ...opened }) =>
    showCard(turn, await turn.db.card.update({ where: { id }, data: { suspended } }), opened),
  ),
);

const deleteCommand = DELETE.handledBy(
  withCard(async (turn, card, { confirmed, ...opened }) => {
    if (confirmed) {
      await turn.db.card.delete({ where: { id: card.id } });
      turn.reply.say(turn.t('card-deleted', { card: cardLine(card) }));
      return showList(turn, opened.from);
    }
    turn.reply.say(cardLine(card), turn.t('card-delete-sure'));
    // The harmless choice comes first, since the first is often pressed without reading.
    turn.reply.offer([
      cancelChoice(turn, OPEN.action(turn, opened)),
      turn.choice('button-card-delete-sure', DELETE.action(turn, { ...opened, confirmed: true })),
    ]);
  }),
);

export const cardCommands = [OPEN.handledBy(withCard(showCard)), suspendCommand, deleteCommand];
