import type { Database } from 'sql.js';
import { type DeckFile, type FileCard, mediaNamesOf, type PastReview, refuseManyCards } from '../deck.ts';
import { isBlank, sideOfHtml } from '../side.ts';
import type { Archive } from './archive.ts';
import { countOf, deckNamesOf, type NoteType, noteTypesOf, openCollection, ownCardOf, rowsOf } from './collection.ts';
import { type Faces, facesOf, occludedFaces } from './faces.ts';

/** Larger media files are left out, since no chat platform would send them. */
const MAX_MEDIA_FILE_BYTES = 50 * 2 ** 20;
const SUSPENDED_QUEUE = -1;
const NO_TEMPLATE = { name: '', question: '', answer: '' };

/** Types 0 to 2 are answers. Type 3 is one in a filtered deck, and mere cramming if it has no factor. The rest are edits. */
const ANSWERS = `SELECT cid, id, ease FROM revlog
  WHERE ease BETWEEN 1 AND 4 AND id > 0 AND (type < 3 OR type = 3 AND factor != 0) ORDER BY id`;

/** In the order in which Anki would introduce them, with a note's cards together. */
const CARDS = `SELECT c.id, c.ord, c.queue, iif(c.odid, c.odid, c.did), n.mid, n.mod,
    CAST(n.guid AS text), CAST(n.tags AS text), CAST(n.flds AS text)
  FROM cards c JOIN notes n ON n.id = c.nid
  ORDER BY min(iif(c.type = 0, c.due, 0)) OVER (PARTITION BY n.id), n.id, c.ord`;
type CardRow = [number, number, number, number, number, number, string, string, string];

function historiesOf(db: Database): Map<number, PastReview[]> {
  const histories = new Map<number, PastReview[]>();
  for (const [cardId, atMs, grade] of rowsOf<[number, number, number]>(db, ANSWERS)) {
    const history = histories.get(cardId) ?? [];
    history.push({ atMs, grade });
    histories.set(cardId, history);
  }
  return histories;
}

function renderCard(type: NoteType | undefined, ordinal: number, values: string[], deck: string, tags: string): Faces {
  const template = type?.templates[type.isCloze ? 0 : ordinal] ?? NO_TEMPLATE;
  const fields = new Map([
    ['Tags', tags.trim()],
    ['Deck', deck],
    ['Subdeck', deck.split('::').at(-1) ?? ''],
    ['Type', type?.name ?? ''],
    ['Card', template.name],
  ]);
  for (const [at, name] of type?.fields.entries() ?? []) fields.set(name, values[at] ?? '');
  return facesOf(template, fields, values, ordinal + 1);
}

const firstLine = (text: string): string | undefined => text.split('\n', 1)[0];

function markMirrors(card: FileCard, siblings: FileCard[]): void {
  for (const other of siblings) {
    if (firstLine(other.front.text) !== firstLine(card.back.text)) continue;
    other.mirrored = true;
    card.mirrored = true;
  }
}

function readCollection(db: Database): DeckFile {
  refuseManyCards(countOf(db, 'cards'));
  const [types, deckNames, histories] = [noteTypesOf(db), deckNamesOf(db), historiesOf(db)];
  const counts = { notes: countOf(db, 'notes'), reviews: countOf(db, 'revlog') };
  const deck: DeckFile = { title: null, ...counts, cards: [], skipped: [], media: new Map() };
  const titles = new Set<string>();
  let note = { guid: '', cards: [] as FileCard[] };
  for (const [id, ordinal, queue, deckId, typeId, editedAt, guid, tags, joined] of rowsOf<CardRow>(db, CARDS)) {
    const [values, deckName] = [joined.split('\x1f'), deckNames.get(deckId) ?? ''];
    const own = ownCardOf(guid, tags);
    const occluded = occludedFaces(values, ordinal + 1);
    if (occluded) deck.media.set(...occluded.masked);
    const [front = '', back = '', extra = ''] = values;
    const faces = own
      ? { own, front: sideOfHtml(front), back: sideOfHtml(back), note: sideOfHtml(extra).text }
      : (occluded ?? renderCard(types.get(typeId), ordinal, values, deckName, tags));
    if (isBlank(faces.front)) {
      deck.skipped.push({ reason: 'empty', where: `#${id}` });
      continue;
    }
    const card: FileCard = {
      ...faces,
      origin: `${guid.slice(0, 250)}/${ordinal}`,
      editedAtMs: editedAt * 1000,
      group: `${typeId}/${ordinal}`,
      suspended: queue === SUSPENDED_QUEUE,
      reviews: histories.get(id),
    };
    if (note.guid !== guid) note = { guid, cards: [] };
    markMirrors(card, note.cards);
    note.cards.push(card);
    if (note.cards.length > 1) for (const each of [note.cards[0] ?? card, card]) each.noteId = guid.slice(0, 250);
    deck.cards.push(card);
    titles.add(deckName.split('::')[0] ?? '');
  }
  titles.delete('Default');
  return { ...deck, title: titles.size === 1 ? [...titles].join('') : null };
}

/** Reads an .apkg or .colpkg of any generation, with the media that its cards name. */
export async function readPackage(archive: Archive): Promise<DeckFile> {
  const db = await openCollection(await archive.collection());
  let deck: DeckFile;
  try {
    deck = readCollection(db);
  } finally {
    db.close();
  }
  for (const name of mediaNamesOf(deck.cards)) {
    const bytes = await archive.media(name);
    if (bytes?.length && bytes.length <= MAX_MEDIA_FILE_BYTES) deck.media.set(name, bytes);
  }
  return deck;
}
