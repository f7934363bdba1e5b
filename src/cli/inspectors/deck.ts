import { captionOf, countMedia, describeDeckFault } from '../../content/decks/deck.ts';
import { readDeckInSandbox } from '../../content/decks/jobs.ts';
import { deckWarnings, loadDeckFile } from '../decks/deck-file.ts';
import type { Inspector } from './inspector.ts';

const SHOWN_CARDS = 5;

export const deckInspector: Inspector = {
  reads: 'a deck: an Anki package or text export, a Quizlet export, or a list in CSV, TSV or XLSX',
  takes: ({ is }) => is === 'file',
  async inspect({ name }) {
    const upload = await loadDeckFile(name);
    const deck = upload && (await readDeckInSandbox(upload, {}));
    if (!deck) return null;
    if ('fault' in deck) return { error: describeDeckFault(deck.fault) };
    const { title, notes, reviews, skipped } = deck;
    const media = countMedia(deck);
    const cards = deck.cards.map(({ front, back }) => ({ front: captionOf(front), back: captionOf(back) }));
    return {
      kind: 'deck',
      fields: { title, notes, reviews, media, cards },
      summary: [
        `${title ? `${title}. ` : ''}Notes: ${notes}, cards: ${cards.length}, reviews: ${reviews}, media files: ${media}`,
        ...cards.slice(0, SHOWN_CARDS).map(({ front, back }) => `${front} → ${back}`.replaceAll('\n', ' / ')),
      ],
      warnings: deckWarnings(deck, skipped),
    };
  },
};
