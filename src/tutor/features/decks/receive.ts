import { asTabbed, isTypedList, loneWordsOf } from '../../../content/decks/lists/word-pairs.ts';
import type { Upload } from '../../../content/decks/read-deck.ts';
import { isDeckName, mayBeDeck, mayBeDeckName } from '../../../content/decks/recognise.ts';
import { MAX_FILE_BYTES, megabytes } from '../../../content/files/limits.ts';
import { FileTooLarge } from '../../../messages/adapter.ts';
import type { RemoteFile } from '../../../messages/incoming.ts';
import { saveUnsharedBlob } from '../../../store/blobs.ts';
import { storable } from '../../../support/text.ts';
import { dictionaryOf } from '../../core/dictionaries.ts';
import type { Turn } from '../../core/turn.ts';
import { plainText } from '../../core/wording/compose.ts';
import { areMostlyEntries } from '../review/lone-words.ts';
import { deleteDecks } from './importing.ts';
import { readPreview, sayPreview, showPreview } from './preview.ts';
import { sayFault } from './report.ts';

/** Each holds its file until she answers it. */
const MAX_WAITING_PREVIEWS = 5;

async function keep({ db, learner, now }: Turn, { name, bytes }: Upload): Promise<number> {
  const data = {
    learnerId: learner.id,
    name: storable(name),
    fileBlob: await saveUnsharedBlob(db, bytes),
    createdAt: now,
  };
  const { id } = await db.deck.create({ data, select: { id: true } });
  const where = { learnerId: learner.id, startedAt: null };
  const old = await db.deck.findMany({
    where,
    orderBy: { id: 'desc' },
    skip: MAX_WAITING_PREVIEWS,
    select: { id: true },
  });
  await deleteDecks(db, { id: { in: old.map((row) => row.id) } });
  return id;
}

/** Shows what she would get, and keeps the file until she decides. False if it is no deck. */
async function offerDeck(turn: Turn, upload: Upload): Promise<boolean> {
  const dictionary = turn.learner.target ? await dictionaryOf(turn) : null;
  const choices = dictionary?.isEmpty === false ? { takesLoneWords: true } : {};
  const preview = readPreview(turn, async () => upload, choices);
  if (!preview) return false;
  const lone = 'fault' in preview ? [] : (preview.lone ?? []).map(({ text }) => text);
  // A poem has short lines too.
  const isAllLone = !('fault' in preview) && preview.counts.cards === 0 && lone.length > 0;
  if (dictionary && isAllLone && !isDeckName(upload.name) && !areMostlyEntries(dictionary, lone)) return false;
  if ('fault' in preview) sayFault(turn, preview.fault);
  else if (preview.counts.cards === 0 && !preview.table) sayFault(turn, { code: 'no-cards' });
  else if (turn.learner.target) await sayPreview(turn, { ...choices, id: await keep(turn, upload) }, preview);
  else turn.follow(showPreview.with({ id: await keep(turn, upload) }));
  return true;
}

async function download({ adapter }: Turn, file: RemoteFile): Promise<Uint8Array | 'too-large' | 'not-fetched'> {
  if ((file.sizeBytes ?? 0) > MAX_FILE_BYTES) return 'too-large';
  return adapter
    .download(file, MAX_FILE_BYTES)
    .catch((error) => (error instanceof FileTooLarge ? 'too-large' : 'not-fetched'));
}

export async function receiveDeckFile(turn: Turn, file: RemoteFile): Promise<boolean> {
  const { name, mime } = file;
  if (!isDeckName(name) && (!mayBeDeckName(name) || /^(image|audio|video)\//.test(mime ?? ''))) return false;
  const bytes = turn.detour(`deck file ${file.ref}`, () => download(turn, file));
  if (typeof bytes !== 'string') return mayBeDeck(name, bytes) && offerDeck(turn, { name, bytes });
  if (isDeckName(name)) sayFault(turn, { code: bytes, size: megabytes(MAX_FILE_BYTES) });
  return isDeckName(name);
}

export async function receiveDeckText(turn: Turn, text: string): Promise<boolean> {
  const lone = turn.learner.target ? loneWordsOf(text) : [];
  return (
    (isTypedList(text) || (lone.length > 0 && areMostlyEntries(await dictionaryOf(turn), lone))) &&
    offerDeck(turn, { name: `${plainText(turn.t('deck-your-list'))}.tsv`, bytes: Buffer.from(asTabbed(text)) })
  );
}
