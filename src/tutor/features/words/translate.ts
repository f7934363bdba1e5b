import { MAX_SIDE_CHARACTERS, translationTask } from '../../../language/tasks/words.ts';
import { wordsIn } from '../../../language/words.ts';
import { bold, italic } from '../../../messages/reply.ts';
import type { ModelFailure } from '../../../model/model.ts';
import type { Translation } from '../../../store/generated/client.ts';
import { run } from '../../core/action.ts';
import type { Running } from '../../core/activity.ts';
import type { Command } from '../../core/command.ts';
import { dictionaryOf } from '../../core/dictionaries.ts';
import { listenChoice } from '../../core/media.ts';
import { askFor, cancelChoice, dropPrompt } from '../../core/prompt.ts';
import { hers, nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { offerDictionary } from '../dictionaries/offer.ts';
import { CLEAR, KEEP, REOPEN, TRANSLATE, TRANSLATIONS } from './buttons.ts';
import { glossesOf } from './glossary.ts';
import { showEntries } from './lookup/dictionary-view.ts';
import {
  onwardChoices,
  pageChoices,
  pageCounter,
  pageOf,
  pairLabel,
  pairOf,
  retryChoice,
  sayNoModel,
} from './parts.ts';
import { sayWordByWord } from './word-by-word.ts';

type Wanted = { text: string; intoTarget?: boolean };

const PAGE_TRANSLATIONS = 6;
/** "once", "red", "pan": a text this short may be of either language. */
const MAX_AMBIGUOUS_WORDS = 2;

type Translated = Pick<Translation, 'text' | 'translation' | 'intoTarget' | 'note'>;

function show(
  turn: Turn,
  { text, translation, intoTarget, note }: Translated,
  running: Running | null,
  native = turn.learner.native,
): void {
  const { language } = turn.study;
  const [from, into] = intoTarget ? [native, language] : [language, native];
  const [phrase, meaning] = intoTarget ? [translation, text] : [text, translation];
  const isShort = wordsIn(text, from).length <= MAX_AMBIGUOUS_WORDS;
  const fitsCard = Math.max(phrase.length, meaning.length) <= MAX_SIDE_CHARACTERS;
  turn.reply.say(
    compose('🌐 ', turn.languageName(from), ' → ', turn.languageName(into)),
    italic(text),
    bold(translation),
  );
  turn.reply.say(note && compose('💡 ', note));
  turn.reply.offer(
    [fitsCard && turn.choice('button-keep', KEEP.action(turn, { phrase, text: meaning })), listenChoice(turn, phrase)],
    [
      turn.choice('button-translate-another', run('translate')),
      isShort && turn.choice('button-translate-reverse', TRANSLATE.action(turn, { text, intoTarget: !intoTarget })),
    ],
    [turn.choice('button-translations', TRANSLATIONS.action(turn, { page: 0 })), ...onwardChoices(turn, running)],
  );
}

/** Only a whole word or phrase as it is listed: the meaning of "querer" is no translation of "quise". */
async function fromGlossary(turn: Turn, text: string, intoTarget?: boolean): Promise<Translated | undefined> {
  return (await glossesOf(turn, text))
    .filter(({ foundBy }) => foundBy !== 'form')
    .map(({ word, meaning, foundBy }) => {
      const isOwn = foundBy === 'meaning';
      return { text, translation: isOwn ? word : meaning, intoTarget: isOwn, note: null };
    })
    .find((each) => intoTarget === undefined || each.intoTarget === intoTarget);
}

/** The dictionary's entry, or its gloss of each word. Neither goes into her history, where it would stand in for the model. */
async function glossInstead(
  turn: Turn,
  { text, intoTarget }: Wanted,
  running: Running | null,
  failure: ModelFailure | undefined,
): Promise<void> {
  const dictionary = await dictionaryOf(turn);
  if (dictionary.isEmpty || turn.services.model) sayNoModel(turn, failure);
  if (text.length <= MAX_SIDE_CHARACTERS && (await showEntries(turn, dictionary, { text }, running))) return;
  const words = sayWordByWord(turn, dictionary, text, intoTarget);
  if (words)
    return turn.reply.offer(onwardChoices(turn, running), ...words, [retryChoice(turn, run('translate', text))]);
  turn.reply.say(turn.t(dictionary.isEmpty ? 'translate-not-listed' : 'translate-not-in-dictionary'));
  if (dictionary.isEmpty && turn.guided) await offerDictionary(turn);
  const isWord = dictionary.isEmpty && wordsIn(text, turn.study.language).length === 1;
  turn.reply.offer(
    [retryChoice(turn, run('translate', text)), isWord && turn.choice('button-word-look-up', run('word', text))],
    onwardChoices(turn, running),
  );
}

/** The direction is found unless it is given. What she has asked before is not paid for again. */
async function translate(turn: Turn, { text, intoTarget }: Wanted, running: Running | null): Promise<void> {
  const { db, now, learner } = turn;
  const owner = { ...hers(turn), native: learner.native };
  const earlier = await db.translation.findFirst({ where: { ...owner, text, intoTarget }, orderBy: { id: 'asc' } });
  if (earlier)
    return show(turn, await db.translation.update({ where: { id: earlier.id }, data: { askedAt: now } }), running);

  const outcome = turn.guided ? undefined : turn.ask(translationTask(pairOf(turn), text, intoTarget));
  const translated = outcome?.ok
    ? {
        text,
        translation: outcome.answer.translation,
        intoTarget: intoTarget ?? outcome.answer.written_in !== 'target_language',
        note: outcome.answer.note,
      }
    : await fromGlossary(turn, text, intoTarget);
  if (!translated)
    return glossInstead(turn, { text, intoTarget }, running, outcome?.ok === false ? outcome.failure : undefined);
  await db.translation.createMany({ data: { ...owner, ...translated, askedAt: now } });
  show(turn, translated, running);
}

const translateCommand: Command = {
  name: 'translate',
  section: 'words',
  lasting: true,
  async run(turn, text, running) {
    dropPrompt(turn);
    if (/[\p{L}\p{N}]/u.test(text)) return translate(turn, { text }, running);
    const hasHistory = (await turn.db.translation.count({ where: hers(turn), take: 1 })) > 0;
    const languages = { target: turn.languageName(turn.study.language), own: turn.languageName(turn.learner.native) };
    askFor(turn, turn.t('translate-which', languages), { command: 'translate' }, [
      hasHistory && turn.choice('button-translations', TRANSLATIONS.action(turn, { page: 0 })),
      cancelChoice(turn),
    ]);
  },
};

async function showHistory(turn: Turn, { page: wanted }: { page: number }): Promise<void> {
  const where = hers(turn);
  const count = await turn.db.translation.count({ where });
  const page = pageOf(wanted, count, PAGE_TRANSLATIONS);
  const { skip, take } = page;
  const rows = await turn.db.translation.findMany({
    where,
    orderBy: [{ askedAt: 'desc' }, { id: 'desc' }],
    skip,
    take,
  });
  turn.reply.say(compose(turn.t(count > 0 ? 'translations-title' : 'translations-none', { count }), pageCounter(page)));
  turn.reply.offer(
    ...rows.map(({ id, text, translation }) => [
      { label: pairLabel(text, '→', translation), action: REOPEN.action(turn, { id }) },
    ]),
    pageChoices(turn, page, (to) => TRANSLATIONS.action(turn, { page: to })),
    [nextChoice(turn), count > 0 && turn.choice('button-translations-clear', CLEAR.action(turn, { confirmed: false }))],
  );
}

const reopenCommand = REOPEN.handledBy(async (turn, { id }, running) => {
  const row = await turn.db.translation.findFirst({ where: { id, ...hers(turn) } });
  return row ? show(turn, row, running, row.native) : showHistory(turn, { page: 0 });
});

const clearCommand = CLEAR.handledBy(async (turn, { confirmed }) => {
  if (confirmed) {
    await turn.db.translation.deleteMany({ where: hers(turn) });
    return showHistory(turn, { page: 0 });
  }
  turn.reply.say(turn.t('translations-clear-sure'));
  turn.reply.offer([
    cancelChoice(turn, TRANSLATIONS.action(turn, { page: 0 })),
    turn.choice('button-card-delete-sure', CLEAR.action(turn, { confirmed: true })),
  ]);
});

export const translateCommands = [
  translateCommand,
  TRANSLATE.handledBy(translate),
  TRANSLATIONS.handledBy(showHistory),
  reopenCommand,
  // A yes from long ago must not take what she has translated since.
  { ...clearCommand, lasting: undefined },
];
