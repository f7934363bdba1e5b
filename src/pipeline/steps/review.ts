import { answerOf } from '../../content/lessons/gaps/gap.ts';
import { vocabularyGaps } from '../../content/lessons/gaps/vocabulary.ts';
import { baseLanguage } from '../../language/codes.ts';
import { sampleOf, sentencesOf } from '../../language/sentences.ts';
import type { Keyword, Tags } from '../../language/tags/schema.ts';
import { caseless } from '../../language/words.ts';
import type { Item } from '../item.ts';
import type { Step } from './step.ts';

/** Each word or phrase with a sentence that uses it, in any form. Those that the text does not have are left out. */
export function keywordsIn({ text, foundTags }: Pick<Item, 'text' | 'foundTags'>, words: string[]): Keyword[] {
  const language = baseLanguage(foundTags.language.value ?? 'und');
  const sentences = sentencesOf(sampleOf(text), language);
  const gaps = vocabularyGaps(
    sentences,
    words.map((word) => ({ text: word })),
    language,
  );
  const asWritten = (word: string): Pick<Keyword, 'form' | 'sentence'>[] =>
    sentences.flatMap(({ text: sentence, tokens }) =>
      tokens.flatMap(({ start }) => {
        const form = sentence.slice(start, start + word.length);
        const isIt = caseless(form, language) === caseless(word, language);
        return isIt && tokens.some(({ end }) => end === start + word.length) ? { form, sentence } : [];
      }),
    );
  return words.flatMap((word) => {
    const gap = gaps.find(({ point }) => point === word);
    const use =
      foundTags.keywords.find((found) => found.word === word) ??
      (gap ? { form: answerOf(gap), sentence: gap.sentence.text } : asWritten(word)[0]);
    return use ? { word, form: use.form, sentence: use.sentence, confidence: 1 } : [];
  });
}

export function editedTags(item: Pick<Item, 'text' | 'foundTags' | 'edits'>): Tags {
  const { level, topic, words } = item.edits;
  return {
    ...item.foundTags,
    ...(level && { level: { value: level, confidence: 1 } }),
    ...(topic && { topic: { value: topic, confidence: 1 } }),
    ...(words && { keywords: keywordsIn(item, words) }),
  };
}

/** Lays a teacher's edits over what was found, which is how they outlast any reprocessing. */
export const review: Step = { name: 'review', version: 1, run: (item) => ({ tags: editedTags(item) }) };
