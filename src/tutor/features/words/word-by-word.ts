import { baseLanguage } from '../../../language/codes.ts';
import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import type { Entry } from '../../../language/dictionary/entry.ts';
import { citationForm, glossOf } from '../../../language/dictionary/gloss.ts';
import { lookUpText } from '../../../language/dictionary/text.ts';
import { commonWords } from '../../../language/lexicon/word-lists.ts';
import { sentenceRanges } from '../../../language/sentences.ts';
import { caseless, wordsIn } from '../../../language/words.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import type { Choice } from '../../core/action.ts';
import { inRows } from '../../core/draft.ts';
import type { Turn } from '../../core/turn.ts';
import { compose, listed } from '../../core/wording/compose.ts';
import { creditLine } from '../review/lone-words.ts';
import { LOOK_UP } from './buttons.ts';
import { translationsOf } from './lookup/matches.ts';

const MAX_LINES = 30;
const MAX_OFFERED_WORDS = 6;

interface Glossed {
  text: string;
  start: number;
  /** Those that are shown. Empty for an unknown word. */
  entries: Entry[];
}

/** An idiom stands for all its words. */
function targetWords(text: string, dictionary: Dictionary): Glossed[] {
  return lookUpText(text, dictionary)
    .map((word) => word.phrase ?? word)
    .map(({ text, start, entries }) => ({ text, start, entries: entries.slice(0, 1) }));
}

/** Out of its sentence, "want" is as much a noun as a verb, so a noun is followed by the verb if there is one. */
function twoOf([first, ...others]: Entry[]): Entry[] {
  const second =
    (first?.partOfSpeech === 'noun' && others.find(({ partOfSpeech }) => partOfSpeech === 'verb')) || others[0];
  return [first, second].filter((entry) => entry !== undefined);
}

function ownWords(text: string, dictionary: Dictionary, native: string): Glossed[] {
  return wordsIn(text, native).map((word) => ({
    ...word,
    entries: twoOf(translationsOf(dictionary, word.text, native)),
  }));
}

/** Many a word of her own language is a name or a loan in the other, so names do not count. */
const countKnown = (words: Glossed[]): number =>
  words.filter(({ entries: [entry] }) => entry && entry.partOfSpeech !== 'name').length;

function lineOf({ text, entries }: Glossed, language: string, intoTarget: boolean): Line {
  const [entry] = entries;
  if (!entry) return compose('• ', text, ' – ?');
  if (intoTarget)
    return compose(
      '• ',
      text,
      ' – ',
      listed(
        entries.map((each) => bold(citationForm(each, language))),
        ', ',
      ),
    );
  const isLemma = caseless(text, language) === caseless(entry.lemma, language);
  return compose('• ', bold(text), ...(isLemma ? [] : [' → ', citationForm(entry, language)]), ' – ', glossOf(entry));
}

/** The rarest words of the text, each a tap from its entry and so from a card. */
function wordChoices(turn: Turn, text: string, words: Glossed[], intoTarget: boolean): Choice[] {
  const ranks = commonWords(baseLanguage(turn.study.language));
  const rankOf = ({ entries }: Glossed): number => ranks.get(entries[0]?.lemma.toLowerCase() ?? '') ?? ranks.size + 1;
  const known = words.filter(({ entries: [entry] }) => entry && entry.partOfSpeech !== 'name');
  const rarest = known.toSorted((a, b) => rankOf(b) - rankOf(a)).slice(0, MAX_OFFERED_WORDS);
  const sentences = sentenceRanges(text);
  return known
    .filter((word) => rarest.includes(word))
    .map((word) => {
      const range = sentences.find(({ end }) => end > word.start);
      const sentence = intoTarget ? undefined : text.slice(range?.start, range?.end).trim();
      return { label: `📖 ${word.text}`, action: LOOK_UP.action(turn, { text: word.text, sentence }) };
    });
}

/**
 * Glosses each word of a text once, and gives the choices to go with that. Unless it is given, the direction is the one
 * in which more words are known. Null if none is.
 */
export function sayWordByWord(
  turn: Turn,
  dictionary: Dictionary,
  text: string,
  direction?: boolean,
): Choice[][] | null {
  const [{ language }, { native }] = [turn.study, turn.learner];
  const [target, own] = [targetWords(text, dictionary), ownWords(text, dictionary, native)];
  const intoTarget = direction ?? countKnown(own) > countKnown(target);
  const all = (intoTarget ? own : target).filter((word) => /\p{L}/u.test(word.text));
  if (countKnown(all) === 0) return null;
  const identity = (word: Glossed): string => `${caseless(word.text, language)} ${word.entries[0]?.lemma}`;
  const distinct = all.filter((word, at) => all.findIndex((other) => identity(other) === identity(word)) === at);
  const shown = distinct.slice(0, MAX_LINES);
  const [from, into] = (intoTarget ? [native, language] : [language, native]).map((code) => turn.languageName(code));
  turn.reply.say(
    turn.t('translate-word-by-word', { from: from ?? '', into: into ?? '' }),
    ...shown.map((word) => lineOf(word, language, intoTarget)),
    distinct.length > MAX_LINES && turn.t('translate-words-left', { count: distinct.length - MAX_LINES }),
  );
  turn.reply.say(
    creditLine(
      turn,
      shown.flatMap(({ entries }) => entries),
    ),
  );
  return inRows(wordChoices(turn, text, shown, intoTarget));
}
