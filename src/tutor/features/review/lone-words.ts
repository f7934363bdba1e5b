import { z } from 'zod';
import { MAX_LONE_WORDS, withoutBullet } from '../../../content/decks/lists/word-pairs.ts';
import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import type { Entry } from '../../../language/dictionary/entry.ts';
import { genderByEnding } from '../../../language/dictionary/gender.ts';
import { citationForm, glossOf } from '../../../language/dictionary/gloss.ts';
import { isVulgar } from '../../../language/dictionary/senses.ts';
import { entriesOfTyped } from '../../../language/dictionary/text.ts';
import { caseless } from '../../../language/words.ts';
import { bold, italic, type Line } from '../../../messages/reply.ts';
import type { Translator } from '../../core/translator.ts';
import { compose, listed } from '../../core/wording/compose.ts';

const MAX_WORD_CHARACTERS = 60;
const SHOWN_WORDS = 15;
const SAMPLE_LINES = 40;

/** A word that was listed without a meaning, as `text`, and what the dictionary offers for it. */
export const suggestionSchema = z.object({ text: z.string(), word: z.string(), meaning: z.string() });
type Suggestion = z.infer<typeof suggestionSchema>;
export type Credited = Suggestion & Pick<Entry, 'credit'>;

/** A dictionary may list "hermana" only as a form of "hermano", and the meaning "brother" is not hers. */
function isOfOtherGender({ form, gender }: Entry, language: string): boolean {
  const typed = form && gender && genderByEnding(form.text, language);
  return !!typed && typed !== gender && (gender === 'masculine' || gender === 'feminine');
}

/** The meanings of those words that the dictionary has. A vulgar sense is never chosen for anyone. */
export function suggestMeanings(dictionary: Dictionary, texts: string[]): Credited[] {
  const { language } = dictionary;
  return [...new Set(texts)].slice(0, MAX_LONE_WORDS).flatMap((text) => {
    const typed = withoutBullet(text);
    const [first] = typed.length > MAX_WORD_CHARACTERS ? [] : entriesOfTyped(dictionary, typed);
    const senses = first?.senses.filter((sense) => !isVulgar(sense)) ?? [];
    if (!first || senses.length === 0 || isOfOtherGender(first, language)) return [];
    const cited = citationForm(first, language);
    // Where the dictionary knows no gender, the article that was typed is kept.
    const hasOwnArticle = cited === first.lemma && typed.endsWith(` ${first.lemma}`) && first.partOfSpeech === 'noun';
    const word = hasOwnArticle ? caseless(typed.slice(0, -cited.length), language) + cited : cited;
    return [{ text, word, meaning: glossOf({ ...first, senses }), credit: first.credit }];
  });
}

/** Tells a list of words from other short lines. */
export function areMostlyEntries(dictionary: Dictionary, lines: string[]): boolean {
  const sample = [...new Set(lines)].slice(0, SAMPLE_LINES);
  return suggestMeanings(dictionary, sample).length * 2 > sample.length;
}

export function creditLine(speaker: Pick<Translator, 't'>, entries: Pick<Entry, 'credit'>[]): Line | false {
  const credits = [...new Set(entries.map(({ credit }) => credit))];
  return credits.length > 0 && speaker.t('word-credit', { source: listed(credits.map(italic), ' · ') });
}

export function suggestionLines(speaker: Pick<Translator, 't'>, suggestions: Credited[]): (Line | false)[] {
  const { length: count } = suggestions;
  return [
    count > 0 && speaker.t('lone-words-offer', { count }),
    ...suggestions.slice(0, SHOWN_WORDS).map(({ word, meaning }) => compose('• ', bold(word), ' = ', meaning)),
    count > SHOWN_WORDS && speaker.t('course-more', { count: count - SHOWN_WORDS }),
    creditLine(speaker, suggestions),
  ];
}
