import { GAP } from '../../../../language/corrections/gap.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { MAX_SIDE_CHARACTERS } from '../../../../language/tasks/words.ts';
import type { Line } from '../../../../messages/reply.ts';
import type { Card } from '../../../../store/generated/client.ts';
import { askFor, cancelChoice } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { cardKey, findWordCard, wordCardKeys } from '../../../memory/cards.ts';
import { EDIT, FIELDS, OPEN, type Opened, REWRITE } from '../buttons.ts';
import { cardLine, showCard, shown, withCard } from './card.ts';

type Field = (typeof FIELDS)[number];

const SIDE_NAMES: Record<string, Partial<Record<Field, string>>> = {
  word: { back: 'word', front: 'meaning' },
  gap: { back: 'answer', front: 'sentence' },
};

function askText(turn: Turn, card: Card, opened: Opened, field: Field): void {
  const present = card[field];
  if (present) turn.reply.say({ style: 'code', text: shown(present) });
  const removal = REWRITE.action(turn, { ...opened, field, text: '' });
  askFor(turn, turn.t(present ? 'card-edit-replace' : 'card-edit-add'), REWRITE.awaiting(turn, { ...opened, field }), [
    cancelChoice(turn, OPEN.action(turn, opened)),
    field === 'note' && present !== null && turn.choice('button-card-no-note', removal),
  ]);
}

const editCommand = EDIT.handledBy(
  withCard((turn, card, { field, ...opened }) => {
    if (field) return askText(turn, card, opened, field);
    turn.reply.say(cardLine(card), turn.t('card-edit-which'));
    turn.reply.offer(
      FIELDS.map((each) =>
        turn.choice(
          `button-card-${SIDE_NAMES[card.kind]?.[each] ?? each}`,
          EDIT.action(turn, { ...opened, field: each }),
        ),
      ),
      [cancelChoice(turn, OPEN.action(turn, opened))],
    );
  }),
);

/** The key follows the text, unless it came from elsewhere, such as a deck. */
async function keyAfter(turn: Turn, card: Card, changed: Card): Promise<string> {
  const { kind, key, language } = card;
  if (kind === 'word') {
    const follows = changed.back !== card.back && wordCardKeys(card.back, language).includes(key);
    return follows ? (await findWordCard(turn, changed, card.id)).key : key;
  }
  const keyOf = ({ front, back }: Card): string => cardKey(kind, `${front} ${back}`, language);
  return kind !== 'deck' && key === keyOf(card) ? keyOf(changed) : key;
}

/** What was worked out from the old text follows the new. */
function rewritten(card: Card, field: Field, text: string): Card {
  if (field === 'note') return { ...card, note: text || null };
  const changed = { ...card, [field]: text };
  const [before, after] = [wordKey(card[field], card.language), wordKey(text, card.language)];
  const namesWord = card.word === before && (field === 'back' || card.kind === 'deck');
  return {
    ...changed,
    word: namesWord ? after : card.word,
    accept: field === 'back' && before !== after ? [] : card.accept,
  };
}

async function objectionTo(turn: Turn, card: Card, changed: Card, field: Field): Promise<Line | null> {
  const { learnerId, language, key, kind, front, back } = changed;
  if (field === 'front' && kind === 'gap' && front.split(GAP).length !== 2)
    return turn.t('card-edit-needs-gap', { gap: GAP });
  if (field === 'back' && kind === 'word' && back.length > MAX_SIDE_CHARACTERS)
    return turn.t('add-too-long', { limit: MAX_SIDE_CHARACTERS });
  const twin = await turn.db.card.findFirst({ where: { learnerId, language, key, id: { not: card.id } } });
  return twin && turn.t('add-known', { card: cardLine(twin) });
}

const rewriteCommand = REWRITE.handledBy(
  withCard(async (turn, card, { field, text, ...opened }) => {
    const isGapped = field === 'front' && card.kind === 'gap';
    const changed = rewritten(card, field, isGapped ? text.replace(/_+/g, GAP) : text);
    changed.key = await keyAfter(turn, card, changed);
    const objection = await objectionTo(turn, card, changed, field);
    if (objection) {
      turn.reply.say(objection);
      return askText(turn, card, opened, field);
    }
    const { front, back, note, key, word, accept } = changed;
    await turn.db.card.updateMany({ where: { id: card.id }, data: { front, back, note, key, word, accept } });
    turn.reply.say(turn.t('card-edited'));
    await showCard(turn, changed, opened);
    const undo = REWRITE.action(turn, { ...opened, field, text: card[field] ?? '' });
    turn.reply.alsoOffer(turn.choice('button-card-undo-edit', undo));
  }),
);

export const editCommands = [editCommand, rewriteCommand];
