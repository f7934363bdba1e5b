import { EQUALS } from '../../../content/decks/lists/word-pairs.ts';
import { entriesOfTyped } from '../../../language/dictionary/text.ts';
import { MAX_LISTED, MAX_SIDE_CHARACTERS, phraseTask } from '../../../language/tasks/words.ts';
import { bold } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { dictionaryOf } from '../../core/dictionaries.ts';
import { listenChoice } from '../../core/media.ts';
import { askFor, cancelChoice, dropPrompt } from '../../core/prompt.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { compose, listed, plainText } from '../../core/wording/compose.ts';
import { saveWordCard, twinLine } from '../../memory/cards.ts';
import { KEEP, LOOK_UP, OPEN, WHOLE_LIST } from './buttons.ts';
import { cardLine } from './collection/card.ts';
import { cardFor } from './collection/find.ts';
import { glossesOf } from './glossary.ts';
import { pairOf, retryChoice, sayNoModel } from './parts.ts';

interface Phrase {
  phrase: string;
  meaning: string;
  usage?: string | undefined;
  variants?: string[];
}

/** Accepted answers are templates, in which these signs are syntax. */
const isLiteral = (variant: string): boolean => !/[()[\]|*]/.test(variant);

/** A card that she has keeps what it says, and gains a note if it had none. */
async function save(turn: Turn, { phrase, meaning, usage, variants = [] }: Phrase): Promise<void> {
  const others = variants.filter((variant) => variant !== phrase).slice(0, MAX_LISTED);
  const lines = [usage, others.length > 0 && plainText(turn.t('keep-variants', { phrases: listed(others, ' · ') }))];
  const extras = { note: lines.filter(Boolean).join('\n') || null, accept: others.filter(isLiteral) };
  const had = await cardFor(turn, phrase, meaning);
  const { card, twin } = had ? { card: had } : await saveWordCard(turn, phrase, meaning, extras);
  if (had?.note === null) await turn.db.card.updateMany({ where: { id: had.id }, data: { note: extras.note } });

  turn.reply.say(turn.t(had ? 'add-known' : 'keep-done', { card: cardLine(card) }), twinLine(turn, twin));
  turn.reply.say(usage && compose('💬 ', usage), lines[1]);
  turn.reply.offer(
    [nextChoice(turn), listenChoice(turn, card.back)],
    [turn.choice('button-word-my-card', OPEN.action(turn, { cardId: card.id, from: WHOLE_LIST }))],
  );
}

function askMeaning(turn: Turn, phrase: string, { mayRetry }: { mayRetry: boolean }): void {
  askFor(turn, turn.t('word-ask-meaning', { word: bold(phrase) }), KEEP.awaiting(turn, { phrase }), [
    mayRetry && retryChoice(turn, run('keep', phrase)),
    cancelChoice(turn),
  ]);
}

/** What she says of it herself stands before what the model says. */
async function keep(turn: Turn, { phrase, meaning, usage }: Phrase): Promise<void> {
  if (Math.max(phrase.length, meaning.length) > MAX_SIDE_CHARACTERS)
    return turn.reply.say(turn.t('add-too-long', { limit: MAX_SIDE_CHARACTERS }));
  const outcome = turn.guided
    ? undefined
    : turn.ask(phraseTask(pairOf(turn), { phrase, meaning: meaning || undefined }));
  const told = outcome?.ok ? outcome.answer : undefined;
  if (told?.phrase && (meaning || told.meaning)) {
    // Given the two sides the other way round, the model has put them right.
    const isSwapped = meaning.toLowerCase() === told.phrase.toLowerCase();
    const own = isSwapped ? phrase : meaning;
    return save(turn, { ...told, phrase: told.phrase, meaning: own || told.meaning, usage: usage || told.usage });
  }
  if (meaning) return save(turn, { phrase, meaning, usage });
  const [listedAs] = await glossesOf(turn, phrase);
  if (listedAs) return save(turn, { phrase: listedAs.word, meaning: listedAs.meaning, usage });
  const dictionary = await dictionaryOf(turn);
  if (entriesOfTyped(dictionary, phrase).length > 0) return turn.follow(LOOK_UP.action(turn, { text: phrase }));
  if (!outcome?.ok && (dictionary.isEmpty || turn.services.model)) sayNoModel(turn, outcome?.failure);
  askMeaning(turn, phrase, { mayRetry: !outcome?.ok });
}

const keepCommand: Command = {
  name: 'keep',
  section: 'words',
  lasting: true,
  run(turn, text) {
    dropPrompt(turn);
    const [phrase = '', meaning = '', ...usage] = text.split(EQUALS).map((part) => part.replace(/\s+/g, ' ').trim());
    if (/\p{L}/u.test(phrase)) return keep(turn, { phrase, meaning, usage: usage.join(' = ') });
    return askFor(turn, turn.t('keep-which'), { command: 'keep' }, [cancelChoice(turn)]);
  },
};

export const keepCommands = [
  keepCommand,
  KEEP.handledBy((turn, { phrase, text }) => keep(turn, { phrase, meaning: text })),
];
