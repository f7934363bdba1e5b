import { joinMeanings, spellingOf, wordKey } from '../../../../language/same-word.ts';
import { MAX_LISTED, MAX_SENSES, MAX_SIDE_CHARACTERS, type Sense } from '../../../../language/tasks/words.ts';
import { wordsIn } from '../../../../language/words.ts';
import { bold, italic, type Line } from '../../../../messages/reply.ts';
import type { ModelFailure } from '../../../../model/model.ts';
import { type Choice, run } from '../../../core/action.ts';
import type { Running } from '../../../core/activity.ts';
import { type Command, internalCommand } from '../../../core/command.ts';
import { dictionaryOf } from '../../../core/dictionaries.ts';
import { attachSpeech } from '../../../core/media.ts';
import { askFor, cancelChoice, dropPrompt } from '../../../core/prompt.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { compose, listed } from '../../../core/wording/compose.ts';
import { findWordCard, saveWordCard, twinLine } from '../../../memory/cards.ts';
import { offerDictionary } from '../../dictionaries/offer.ts';
import { ASK_MEANING, LOOK_UP, OPEN, type Query, SAVE, SENSE, WHOLE_LIST } from '../buttons.ts';
import { cardFor, hasMeaning } from '../collection/find.ts';
import { glossesOf } from '../glossary.ts';
import { onwardChoices, pairLabel, retryChoice, sayNoModel } from '../parts.ts';
import { exampleLines, showEntries } from './dictionary-view.ts';
import { inSlashes, madeSenses, makeSenses, phonemesOf, queryOf, sensesOfRoot } from './entries.ts';

/** What is looked up where the dictionary has nothing, and the choices that lead on from it. */
interface Asked {
  query: string;
  sentence: string | undefined;
  onward: Choice[];
}

function senseLines(turn: Turn, query: string, sense: Sense): Line[] {
  const { word, type, ipa, respelling, translation, definition, synonyms } = sense;
  const { language } = turn.study;
  const asked = wordKey(query, language) === wordKey(word, language) ? [] : [query, ' → '];
  const sounds = [ipa && inSlashes(ipa), respelling].filter(Boolean);
  return [
    compose('📖 ', ...asked, bold(word), ...(type ? [' · ', italic(type)] : [])),
    sounds.length > 0 && compose('🗣 ', listed(sounds, ' · ')),
    compose('= ', translation),
    definition !== '' && [definition],
    synonyms.length > 0 && turn.t('word-synonyms', { words: listed(synonyms.slice(0, MAX_LISTED), ', ') }),
  ].filter((line) => line !== false);
}

async function saveOrOpen(turn: Turn, { word, translation, examples }: Sense, sentence?: string): Promise<Choice> {
  const note = sentence ?? (examples[0]?.text || null);
  const card = await cardFor(turn, word, translation);
  return card && hasMeaning(card, translation, turn.learner.native)
    ? turn.choice('button-word-my-card', OPEN.action(turn, { cardId: card.id, from: WHOLE_LIST }))
    : turn.choice('button-word-save', SAVE.action(turn, { word, text: translation, note }));
}

/** One sense in full, with its sound, and the others a tap away. */
async function showSense(turn: Turn, { query, sentence, onward }: Asked, senses: Sense[], sense: Sense): Promise<void> {
  await attachSpeech(turn, sense.word);
  turn.reply.say(...senseLines(turn, query, { ...sense, ipa: sense.ipa || (phonemesOf(turn, sense.word) ?? '') }));
  turn.reply.say(...exampleLines(sense));
  const others = senses.map((other, index) => [
    other !== sense && {
      label: pairLabel(other.word, '=', other.translation),
      action: SENSE.action(turn, { query, sense: index, sentence }),
    },
  ]);
  turn.reply.offer([await saveOrOpen(turn, sense, sentence)], ...others, onward);
}

const MAX_QUERY = { characters: 60, words: 5 };

const UNSAID = { type: '', definition: '', synonyms: [], ipa: '', respelling: '' };

async function sensesWithoutModel(turn: Turn, query: string): Promise<Sense[]> {
  const glosses = await glossesOf(turn, query);
  const [closest] = glosses;
  const made = closest?.foundBy === 'word' || closest?.foundBy === 'meaning' ? [] : await sensesOfRoot(turn, query);
  if (made.length > 0) return made;
  return glosses.slice(0, MAX_SENSES).map(({ word, meaning, example }) => ({
    ...UNSAID,
    word,
    translation: meaning,
    examples: example ? [{ text: example, translation: '' }] : [],
  }));
}

async function showUnknown(
  turn: Turn,
  word: string,
  { sentence, onward }: Asked,
  failure: ModelFailure | undefined,
): Promise<void> {
  const ipa = phonemesOf(turn, word);
  const { isEmpty } = await dictionaryOf(turn);
  if (isEmpty || turn.services.model) sayNoModel(turn, failure);
  turn.reply.say(
    turn.t(isEmpty ? 'word-not-listed' : 'word-not-in-dictionary', { word: bold(word) }),
    ipa && turn.t('word-would-sound', { language: turn.languageName(turn.study.language), ipa: inSlashes(ipa) }),
  );
  if (isEmpty && turn.guided) await offerDictionary(turn);
  if (ipa) await attachSpeech(turn, word);
  turn.reply.offer(
    [
      retryChoice(turn, LOOK_UP.action(turn, { text: word, sentence })),
      turn.choice('button-word-own-meaning', ASK_MEANING.action(turn, { word, sentence })),
    ],
    onward,
  );
}

/** The dictionary answers if it can, since that costs nothing and has been checked. */
async function lookUp(turn: Turn, wanted: Query, running: Running | null): Promise<void> {
  if (await showEntries(turn, await dictionaryOf(turn), wanted, running)) return;
  const [{ language }, { text, sentence }] = [turn.study, wanted];
  const query = queryOf(text, language);
  const asked = { query, sentence, onward: onwardChoices(turn, running) };
  // "Morgen" and "morgen" share an entry.
  const spelledAsTyped = (senses: Sense[]): Sense | undefined =>
    senses.find(({ word }) => spellingOf(word, language) === spellingOf(text, language));
  const made = await madeSenses(turn, query);
  if (made[0]) return showSense(turn, asked, made, spelledAsTyped(made) ?? made[0]);

  const outcome = turn.guided ? undefined : await makeSenses(turn, query);
  const senses = outcome?.ok && outcome.answer.length > 0 ? outcome.answer : await sensesWithoutModel(turn, query);
  if (senses[0]) {
    if (outcome?.ok === false) sayNoModel(turn, outcome.failure);
    return showSense(turn, asked, senses, spelledAsTyped(senses) ?? senses[0]);
  }
  if (!outcome?.ok) return showUnknown(turn, text, asked, outcome?.failure);
  // A word of a text, such as a name, is not misspelt.
  if (sentence) return turn.reply.say(turn.t('word-not-listed', { word: bold(text) }));
  askFor(turn, turn.t('word-none', { word: bold(text) }), { command: 'word' }, [cancelChoice(turn)]);
}

const wordCommand: Command = {
  name: 'word',
  section: 'words',
  lasting: true,
  run(turn, text, running) {
    dropPrompt(turn);
    if (!/\p{L}/u.test(text)) return askFor(turn, turn.t('word-which'), { command: 'word' }, [cancelChoice(turn)]);
    if (text.length <= MAX_QUERY.characters && wordsIn(text, turn.study.language).length <= MAX_QUERY.words)
      return lookUp(turn, { text }, running);
    turn.reply.say(turn.t('word-too-long'));
    turn.reply.offer([
      turn.choice('button-translate', run('translate', text)),
      text.length <= MAX_SIDE_CHARACTERS && turn.choice('button-keep', run('keep', text)),
    ]);
  },
};

const senseCommand = SENSE.handledBy(async (turn, { query, sense, sentence }, running) => {
  const made = await madeSenses(turn, query);
  const senses = made.length > 0 ? made : await sensesWithoutModel(turn, query);
  const chosen = senses[sense];
  const asked = { query, sentence, onward: onwardChoices(turn, running) };
  return chosen ? showSense(turn, asked, senses, chosen) : turn.follow(run('word', query));
});

function askMeaning(turn: Turn, { word, sentence }: { word: string; sentence?: string | undefined }): void {
  const taker = SAVE.awaiting(turn, { word, note: sentence ?? null });
  askFor(turn, turn.t('word-ask-meaning', { word: bold(word) }), taker, [cancelChoice(turn)]);
}

/** A second sense joins the card that she has, since both are asked for by the same word. */
const saveCommand = SAVE.handledBy(async (turn, { word, text: meaning, note, asSpelt }, running) => {
  if (meaning.length > MAX_SIDE_CHARACTERS) {
    turn.reply.say(turn.t('add-too-long', { limit: MAX_SIDE_CHARACTERS }));
    return askMeaning(turn, { word, sentence: note ?? undefined });
  }
  const had = asSpelt
    ? (await findWordCard(turn, { back: word, front: meaning })).card
    : await cardFor(turn, word, meaning);
  const { card, twin } = had ? { card: had } : await saveWordCard(turn, word, meaning, { note });
  const isKnown = hasMeaning(card, meaning, turn.learner.native);
  const front = isKnown ? card.front : joinMeanings(card.front, meaning);
  if (had) await turn.db.card.updateMany({ where: { id: card.id }, data: { front, note: card.note ?? note } });
  const outcome = had ? (isKnown ? 'add-known' : 'add-meaning') : 'add-done';
  turn.reply.say(turn.t(outcome, { card: compose(bold(card.back), ' = ', front) }), twinLine(turn, twin));
  const wayBack = running?.wayBack(turn);
  turn.reply.say(wayBack && turn.t('word-type-another'));
  turn.reply.offer(wayBack ?? [nextChoice(turn), turn.choice('button-word-another', run('word'))], [
    turn.choice('button-word-my-card', OPEN.action(turn, { cardId: card.id, from: WHOLE_LIST })),
  ]);
});

/** For features that come after `dictionaries`, and so cannot offer one themselves. */
const lackCommand = internalCommand('dictionary-lacking', (turn) => offerDictionary(turn));

export const lookupCommands = [
  lackCommand,
  wordCommand,
  LOOK_UP.handledBy(lookUp),
  senseCommand,
  saveCommand,
  ASK_MEANING.handledBy(askMeaning),
];
