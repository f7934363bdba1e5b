import { z } from 'zod';
import { captionOf, type DeckOptions, type Side } from '../../../content/decks/deck.ts';
import { previewDeckInSandbox, readStudyDeckInSandbox } from '../../../content/decks/jobs.ts';
import type { DeckPreview, DeckReading, Upload } from '../../../content/decks/read-deck.ts';
import type { StudyCard } from '../../../content/decks/study.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { toJson } from '../../../store/json.ts';
import { learnerAsOwner } from '../../../store/queue.ts';
import { clip } from '../../../support/text.ts';
import { type Button, type Command, defineButton } from '../../core/command.ts';
import { dictionaryOf } from '../../core/dictionaries.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { suggestionLines, suggestionSchema, suggestMeanings } from '../review/lone-words.ts';
import { deleteDecks, fitsOneBatch, importAtOnce } from './importing.ts';
import { choicesSchema, deckJob, wordSidesSchema } from './job.ts';
import { byReason, deckDone, reportOf, sayFault, skippedLines } from './report.ts';

const SHOWN_CHARACTERS = 70;
const LABEL_CHARACTERS = 28;
const MAX_OFFERED_COLUMNS = 12;

const draftSchema = choicesSchema.extend({ id: z.int() });
type Draft = z.infer<typeof draftSchema>;

/** Called in a detour, so that a large file is read only when it is needed, and holds no transaction open. */
type LoadUpload = () => Promise<Upload>;

const short = (text: string, limit: number): string => clip(text.replaceAll('\n', ' · '), limit);

const optionsOf = ({ learner }: Turn, { id, ...choices }: Partial<Draft>): DeckOptions => ({
  ...choices,
  language: learner.target ?? undefined,
  native: learner.native,
});

export function readPreview(turn: Turn, load: LoadUpload, draft: Partial<Draft> = {}): DeckReading<DeckPreview> {
  const options = optionsOf(turn, draft);
  return turn.detour(`deck preview ${JSON.stringify(options)}`, async () =>
    previewDeckInSandbox(await load(), options),
  );
}

/** A button under a preview. It is good until the deck is imported or dropped, and needs a language. */
function previewButton<Args extends Draft>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, args: Args, load: LoadUpload) => void | Promise<void>,
): Button<Args> {
  const { beforeLanguage, ...button } = defineButton(name, schema, async (turn, args) => {
    const row = await turn.db.deck.findFirst({ where: { id: args.id, learnerId: turn.learner.id } });
    if (row?.startedAt) return turn.reply.say(turn.t(row.endedAt ? 'deck-imported-before' : 'deck-under-way'));
    if (!row?.fileBlob) return turn.reply.say(turn.t('deck-gone'));
    const { name, fileBlob } = row;
    return press(turn, args, async () => ({ name, bytes: await turn.services.blobs.load(fileBlob) }));
  });
  return button;
}

function withPreview<Args extends Draft>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, args: Args, preview: DeckPreview, load: LoadUpload) => void | Promise<void>,
): Button<Args> {
  return previewButton(name, schema, (turn, args, load) => {
    const preview = readPreview(turn, load, draftSchema.parse(args)) ?? { fault: { code: 'no-columns' } };
    return 'fault' in preview ? sayFault(turn, preview.fault) : press(turn, args, preview, load);
  });
}

function exampleLine({ kind, front, back }: StudyCard): Line {
  const shown = (side: Side): string => short(captionOf(side), SHOWN_CHARACTERS) || '…';
  return kind === 'word'
    ? compose('• ', bold(shown(back)), ' = ', shown(front))
    : compose('• ', shown(front), ' → ', shown(back));
}

const offeredColumns = ({ table }: DeckPreview): number[] =>
  (table?.columns ?? []).flatMap(({ example }, at) => (example ? [at] : [])).slice(0, MAX_OFFERED_COLUMNS);

export async function sayPreview(turn: Turn, draft: Draft, preview: DeckPreview): Promise<void> {
  const { title, counts, examples, fits, skipped, guessedEncoding } = preview;
  const lone = draft.meanings ? [] : (preview.lone ?? []);
  const offered =
    lone.length > 0
      ? suggestMeanings(
          await dictionaryOf(turn),
          lone.map(({ text }) => text),
        )
      : [];
  const offeredRows = new Set(
    lone.flatMap(({ text, where }) => (offered.some((each) => each.text === text) ? where : [])),
  );
  const language = turn.languageName(turn.study.language);
  turn.reply.say(
    counts.cards === 0 && preview.lone
      ? compose('🗂 ', bold(title))
      : turn.t('deck-preview', { title: bold(title), count: counts.cards }),
    counts.reviews > 0 && turn.t('deck-has-reviews', { count: counts.reviews }),
    counts.media > 0 && turn.t('deck-has-media', { count: counts.media }),
  );
  turn.reply.say(...examples.map(exampleLine));
  turn.reply.say(
    examples.some(({ kind }) => kind === 'word') && turn.t('deck-words-in-bold', { language }),
    !fits && turn.t('deck-other-language', { language }),
    guessedEncoding && turn.t('deck-guessed-encoding'),
    ...skippedLines(turn, byReason(skipped.filter(({ where }) => !offeredRows.has(where)))),
  );
  turn.reply.say(...suggestionLines(turn, offered));
  const meanings = suggestionSchema.array().parse(offered);
  const isSmall = counts.media === 0 && fitsOneBatch(counts);
  const plan = { language: turn.study.language, wordSides: preview.wordSides, count: counts.cards, isSmall };
  const asWords = counts.words === 0;
  turn.reply.offer(
    [
      meanings.length > 0 &&
        turn.choice('button-lone-words', showPreview.with({ ...draft, meanings }), { count: meanings.length }),
    ],
    [counts.cards > 0 && turn.choice('button-deck-import', confirm.with({ ...draft, ...plan }))],
    [
      counts.turnable > 0 && turn.choice('button-deck-swap', showPreview.with({ ...draft, swapped: !draft.swapped })),
      offeredColumns(preview).length > 2 && turn.choice('button-deck-columns', pickColumn.with(draft)),
    ],
    [
      counts.turnable > 0 &&
        draft.asWords !== asWords &&
        turn.choice(asWords ? 'button-deck-as-words' : 'button-deck-as-is', showPreview.with({ ...draft, asWords })),
      turn.choice('button-deck-cancel', cancel.with(draft)),
    ],
  );
}

export const showPreview: Button<Draft> = withPreview('deck-preview', draftSchema, sayPreview);

const pickSchema = draftSchema.extend({ word: z.int().optional() });

const pickColumn: Button<z.infer<typeof pickSchema>> = withPreview(
  'deck-columns',
  pickSchema,
  (turn, { word, ...draft }, preview) => {
    const language = turn.languageName(turn.study.language);
    turn.reply.say(word === undefined ? turn.t('deck-which-word', { language }) : turn.t('deck-which-meaning'));
    const choices = offeredColumns(preview)
      .filter((at) => at !== word)
      .map((at) => {
        const { name, example = '' } = preview.table?.columns[at] ?? {};
        const action =
          word === undefined
            ? pickColumn.with({ ...draft, word: at })
            : showPreview.with({ ...draft, columns: [word, at], swapped: false });
        return [{ label: short(name ? `${name}: ${example}` : example, LABEL_CHARACTERS), action }];
      });
    turn.reply.offer(...choices);
  },
);

/** What her preview came to, so that a large file need not be read again to start its import. */
const planSchema = draftSchema.extend({
  language: z.string(),
  wordSides: wordSidesSchema,
  count: z.int(),
  isSmall: z.boolean(),
});

const confirm = previewButton('deck-import', planSchema, async (turn, plan, load) => {
  const { db, now } = turn;
  const { language, wordSides, count, isSmall, ...draft } = plan;
  if (language !== turn.study.language) return turn.follow(showPreview.with({ ...draft, meanings: undefined }));
  const [{ id }, options] = [draft, { ...optionsOf(turn, draft), wordSides }];
  await db.deck.updateMany({ where: { id }, data: { language, startedAt: now, options: toJson(options) } });
  const deck =
    isSmall &&
    turn.detour(`deck ${JSON.stringify(options)}`, async () => readStudyDeckInSandbox(await load(), options));
  if (deck && !('fault' in deck)) {
    const outcome = await importAtOnce(db, now, id, language, deck);
    if (outcome) return turn.follow(deckDone.with(reportOf(deck.title, outcome)));
  }
  await turn.queues.addJob(db, { name: deckJob.name, data: { id }, owner: learnerAsOwner(turn.learner.id) });
  turn.reply.say(turn.t('deck-started', { count }));
});

const cancel = previewButton('deck-cancel', draftSchema, async (turn, { id }) => {
  await deleteDecks(turn.db, { id });
  turn.reply.say(turn.t('deck-cancelled'));
});

export const PREVIEW_BUTTONS: Command[] = [showPreview, pickColumn, confirm, cancel];
