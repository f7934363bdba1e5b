import { z } from 'zod';
import type { Level } from '../../language/levels.ts';
import { stopWords } from '../../language/lexicon/word-lists.ts';
import { sentencesOf } from '../../language/sentences.ts';
import { tagText } from '../../language/tags/tag-text.ts';
import type { Task } from '../../model/model.ts';
import { MAX_PROMPT_TEXT_LENGTH, promptOf } from '../../model/prompt.ts';
import { excerptOf } from '../../support/text.ts';
import type { TextBrief } from './comprehension.ts';

const MAX_WORDS: Record<Level, number> = { A1: 120, A2: 200, B1: 300, B2: 400, C1: 500, C2: 600 };
const MIN_WORDS = 20;
/** Of the new text's content words, at least this share must be the original's. */
const MIN_SHARED = 0.25;
const STEM_LETTERS = 5;

const answerSchema = z.object({ paragraphs: z.array(z.string()) });
export type Easier = z.infer<typeof answerSchema>;

const RULES = `You adapt texts for language learners. Retell "text" in "language" for a reader at the CEFR "level", in at \
most "maxWords" words, with the sentence length, grammar and vocabulary of that level. Keep the main facts and the names, \
and write numbers as the text does. Add no fact, opinion, link or markup.`;

export function easierTask({ text, languageName, level }: TextBrief): Task<Easier> {
  return {
    name: 'easier_text',
    messages: promptOf(RULES, {
      language: languageName,
      level,
      maxWords: MAX_WORDS[level],
      text: excerptOf(text, MAX_PROMPT_TEXT_LENGTH),
    }),
    schema: answerSchema,
    maxAnswerTokens: 200 + 4 * MAX_WORDS[level],
  };
}

function stemsOf(text: string, language: string): string[] {
  const keys = sentencesOf(text, language).flatMap(({ tokens }) => tokens.map(({ key }) => key));
  return keys.filter((key) => !stopWords(language).has(key)).map((key) => key.slice(0, STEM_LETTERS));
}

/** Links, and numbers of three digits or more. Smaller numbers are left out, since the original may spell them out. */
function claimsOf(text: string): string[] {
  const numbers = text.replace(/(?<=\d)[.,\s](?=\d{3}\b)/g, '').match(/\d{3,}/g) ?? [];
  return [...numbers, ...(text.match(/(?:https?:\/\/|www\.)[\w.-]*\w/g) ?? [])];
}

/** The new text, or null unless it is in the original's language, easier, about the same things and invents no figure. */
export async function easierText({ paragraphs }: Easier, original: string): Promise<string | null> {
  const text = paragraphs
    .map((paragraph) => paragraph.trim())
    .filter(Boolean)
    .join('\n\n');
  const [before, after] = [await tagText(original), await tagText(text)];
  const language = before.language.value;
  if (!language || after.language.value !== language || after.wordCount < MIN_WORDS) return null;
  if (after.difficulty.value >= before.difficulty.value) return null;

  const known = new Set([...stemsOf(original, language), ...claimsOf(original)]);
  const stems = stemsOf(text, language);
  const isAboutIt = stems.filter((stem) => known.has(stem)).length >= MIN_SHARED * stems.length;
  return isAboutIt && claimsOf(text).every((claim) => known.has(claim)) ? text : null;
}
