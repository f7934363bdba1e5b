import { z } from 'zod';
import type { Model, Task } from '../../model/model.ts';
import { MAX_PROMPT_TEXT_LENGTH, promptOf } from '../../model/prompt.ts';
import { excerptOf } from '../../support/text.ts';
import { LEVELS } from '../levels.ts';
import { dictionaryForm } from '../lexicon/dictionary-form.ts';
import { stopWords } from '../lexicon/word-lists.ts';
import { nameFinder, plainKey, sentencesOf } from '../sentences.ts';
import { folded, withoutReadingAids } from '../words.ts';
import { distinctKeywords, MAX_KEYWORDS } from './keywords.ts';
import { type Keyword, type Tags, TOPICS } from './schema.ts';

const MODEL_CONFIDENCE = 0.6;
const AGREED_CONFIDENCE = 0.85;

const answerSchema = z.object({
  level: z.enum(LEVELS),
  topic: z.enum(TOPICS),
  keywords: z.array(
    z.object({
      form: z.string().describe('one word, exactly as in the text'),
      word: z.string().describe('its dictionary form'),
    }),
  ),
});
type Refinement = z.infer<typeof answerSchema>;

const RULES = `You tag a text for language teachers. Give the CEFR level that a reader needs for it, its topic, and up to \
${MAX_KEYWORDS} words of it that are most worth learning at that level: no names and no function words.`;

function refinementTask(text: string): Task<Refinement> {
  return {
    name: 'refine_tags',
    messages: promptOf(RULES, { text: excerptOf(text, MAX_PROMPT_TEXT_LENGTH) }),
    schema: answerSchema,
    maxAnswerTokens: 500,
  };
}

/** The proposed words that the text really has, each with a sentence that code found. */
function foundKeywords(proposed: Refinement['keywords'], text: string, language: string): Keyword[] {
  const sentences = sentencesOf(text, language);
  const isName = nameFinder(sentences, language, () => language === 'de');
  return proposed.flatMap((proposal) => {
    const key = plainKey(proposal.form.trim(), language);
    const word = withoutReadingAids(proposal.word.trim(), language);
    const sentence = sentences.find(({ tokens }) => tokens.some((token) => token.key === key));
    const token = sentence?.tokens.find((each) => each.key === key);
    if (!sentence || !token || isName(token) || stopWords(language).has(key) || !/^[\p{L}\p{M}]{1,40}$/u.test(word))
      return [];
    const opening = (each: string): string => folded(each, language).charAt(0);
    const isItsForm =
      opening(word) === opening(key) ||
      key.startsWith('ge') ||
      (token.lemma ?? dictionaryForm(key, language, false)) === word;
    return isItsForm
      ? [{ word, form: token.text, sentence: sentence.text, confidence: MODEL_CONFIDENCE, isProposed: true }]
      : [];
  });
}

function refinedLevel({ level, language }: Tags, proposed: Refinement['level']): Tags['level'] {
  if (proposed === level.value) return { value: proposed, confidence: Math.max(level.confidence, AGREED_CONFIDENCE) };
  const distance = level.value ? Math.abs(LEVELS.indexOf(proposed) - LEVELS.indexOf(level.value)) : 0;
  // The English scale is seldom more than one level out, so a model that is further from it is the one in error.
  const isOverruled = language.value === 'en' && (distance > 1 || level.confidence > MODEL_CONFIDENCE);
  return isOverruled ? level : { value: proposed, confidence: MODEL_CONFIDENCE };
}

/** The tags with what a model added to earlier tags of the same text, so that it need not be asked again. */
export function withEarlierRefinement(tags: Tags, { level, topic, keywords }: Tags): Tags {
  // Stored tags show a model's part only by its confidences, and its key words come first.
  if (![MODEL_CONFIDENCE, AGREED_CONFIDENCE].includes(topic.confidence)) return tags;
  const end = keywords.findIndex(({ confidence }) => confidence !== MODEL_CONFIDENCE);
  const proposed = keywords.slice(0, end < 0 ? undefined : end).map((keyword) => ({ ...keyword, isProposed: true }));
  const all = [...proposed, ...tags.keywords];
  return { ...tags, level, topic, keywords: distinctKeywords(all, tags.language.value ?? 'und') };
}

/** The tags with a model's view of level, topic and key words. If the model fails, they are as they were. */
export async function refineTags(model: Model, text: string, tags: Tags): Promise<Tags> {
  const language = tags.language.value;
  const outcome = language ? await model.run(refinementTask(text)) : undefined;
  if (!language || !outcome?.ok) return tags;
  const { level, topic, keywords } = outcome.answer;
  const all = [...foundKeywords(keywords, text, language), ...tags.keywords];
  return {
    ...tags,
    level: refinedLevel(tags, level),
    topic: { value: topic, confidence: topic === tags.topic.value ? AGREED_CONFIDENCE : MODEL_CONFIDENCE },
    keywords: distinctKeywords(all, language),
  };
}
