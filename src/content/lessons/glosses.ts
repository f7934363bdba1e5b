import { z } from 'zod';
import type { Keyword } from '../../language/tags/schema.ts';
import type { Task } from '../../model/model.ts';
import { promptOf } from '../../model/prompt.ts';
import { excerptOf } from '../../support/text.ts';
import type { LessonWord } from './lesson.ts';

export const MAX_GLOSS_CHARACTERS = 80;
const MAX_SENTENCE_CHARACTERS = 400;

const answerSchema = z.object({ glosses: z.array(z.object({ word: z.string(), gloss: z.string() })) });
export type Glosses = z.infer<typeof answerSchema>;

type WordInUse = Pick<Keyword, 'word' | 'sentence'>;

export interface GlossBrief {
  words: readonly WordInUse[];
  languageName: string;
  glossLanguageName: string;
}

const RULES = `You write a glossary for a language learner. For each of "words", which are in "language", repeat the word \
and give the meaning that it has in its sentence, in the language "into": one to four words, in dictionary form. Where the \
two languages are the same, explain it in simpler words, without using it.`;

export function glossTask({ words, languageName, glossLanguageName }: GlossBrief): Task<Glosses> {
  const asked = words.map(({ word, sentence }) => ({ word, sentence: excerptOf(sentence, MAX_SENTENCE_CHARACTERS) }));
  return {
    name: 'glosses',
    messages: promptOf(RULES, { language: languageName, into: glossLanguageName, words: asked }),
    schema: answerSchema,
    maxAnswerTokens: 100 + 40 * words.length,
  };
}

/** Every word that was asked for, with its sentence, and with a gloss where the answer has a short, plain one. */
export function glossedWords({ glosses }: Glosses, words: readonly WordInUse[]): LessonWord[] {
  const keyOf = (word: string): string => word.trim().normalize('NFC').toLowerCase();
  return words.map(({ word, sentence }) => {
    const gloss = glosses.find((each) => keyOf(each.word) === keyOf(word))?.gloss.trim() ?? '';
    const isGloss = /\p{L}/u.test(gloss) && gloss.length <= MAX_GLOSS_CHARACTERS && !/\n|:\/\/|www\.|___/.test(gloss);
    return { text: word, ...(isGloss && { gloss }), example: sentence };
  });
}
