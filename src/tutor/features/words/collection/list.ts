import { bold } from '../../../../messages/reply.ts';
import type { Card } from '../../../../store/generated/client.ts';
import { run } from '../../../core/action.ts';
import type { Command } from '../../../core/command.ts';
import { askFor, cancelChoice, dropPrompt } from '../../../core/prompt.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { LIST, type Listing, OPEN, SEARCH, WHOLE_LIST } from '../buttons.ts';
import { pageChoices, pageCounter, pageOf, pairLabel, sideText } from '../parts.ts';
import { countCards, findCards, MAX_SEARCH_CHARACTERS } from './find.ts';

const PAGE_CARDS = 8;

function labelOf(card: Card): string {
  const [{ kind, suspended, sentence }, front, back] = [card, sideText(card, 'front'), sideText(card, 'back')];
  const sides = kind === 'deck' ? pairLabel(front, '–', back) : pairLabel(back, '–', front);
  return `${suspended ? '⏸ ' : sentence ? '✏️ ' : ''}${sides}`;
}

function showNone(turn: Turn, { search, suspendedOnly }: Listing): Promise<void> | void {
  if (suspendedOnly) return showList(turn, WHOLE_LIST);
  if (!search) {
    turn.reply.say(turn.t('review-no-cards'));
    return turn.reply.offer([nextChoice(turn), turn.choice('button-drill', run('drill'))]);
  }
  turn.reply.say(turn.t('cards-none-found', { search: bold(search) }));
  turn.reply.offer(
    [
      turn.choice('button-word-look-up', run('word', search)),
      turn.choice('button-cards-search', SEARCH.action(turn, {})),
    ],
    [turn.choice('button-cards-all', LIST.action(turn, WHOLE_LIST))],
  );
}

/** The cards are the choices, and come first: where choices are numbered, the third card is 3. */
export async function showList(turn: Turn, listing: Listing): Promise<void> {
  const { cards: count, suspended } = await countCards(turn, listing);
  if (count === 0) return showNone(turn, listing);
  const page = pageOf(listing.page, count, PAGE_CARDS);
  const { search, suspendedOnly } = listing;
  const isWhole = !search && !suspendedOnly;
  const title = isWhole ? 'cards-title' : search ? 'cards-title-found' : 'cards-title-suspended';
  turn.reply.say(compose(turn.t(title, { count, search: bold(search) }), pageCounter(page)), turn.t('cards-pick'));

  const from = { ...listing, page: page.index };
  const cards = await findCards(turn, listing, page);
  const suspendedOnes = LIST.action(turn, { ...WHOLE_LIST, suspendedOnly: true });
  turn.reply.offer(
    ...cards.map((card) => [{ label: labelOf(card), action: OPEN.action(turn, { cardId: card.id, from }) }]),
    pageChoices(turn, page, (to) => LIST.action(turn, { ...listing, page: to })),
    [
      turn.choice('button-cards-search', SEARCH.action(turn, {})),
      !isWhole && turn.choice('button-cards-all', LIST.action(turn, WHOLE_LIST)),
      isWhole && suspended > 0 && turn.choice('button-cards-suspended', suspendedOnes, { count: suspended }),
    ],
    [nextChoice(turn)],
  );
}

function askSearch(turn: Turn): void {
  askFor(turn, turn.t('cards-search-which'), { command: 'words' }, [cancelChoice(turn, LIST.action(turn, WHOLE_LIST))]);
}

const wordsCommand: Command = {
  name: 'words',
  section: 'words',
  lasting: true,
  run(turn, text) {
    dropPrompt(turn);
    if (text.length <= MAX_SEARCH_CHARACTERS)
      return showList(turn, { ...WHOLE_LIST, search: text.replace(/\s+/g, ' ') });
    turn.reply.say(turn.t('words-too-long', { limit: MAX_SEARCH_CHARACTERS }));
    return askSearch(turn);
  },
};

export const listCommands = [wordsCommand, LIST.handledBy(showList), SEARCH.handledBy(askSearch)];
