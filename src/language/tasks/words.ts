import { z } from 'zod';
import type { Task } from '../../model/model.ts';
import { estimateTokens, promptOf } from '../../model/prompt.ts';
import type { Level } from '../levels.ts';

/** By their English names. */
export interface LanguagePair {
  target_language: string;
  own_language: string;
}

export const MAX_SENSES = 4;
export const MAX_LISTED = 3;
export const MAX_SIDE_CHARACTERS = 200;

const side = z.string().trim().min(1).max(MAX_SIDE_CHARACTERS);
const sentence = z.string().trim().max(300);
/** A longer list is still taken, and cut by whoever shows it. */
const few = <Item extends z.ZodType>(item: Item, maxItems = MAX_LISTED): z.ZodArray<Item> =>
  z.array(item).meta({ maxItems });

/** Stored, so a field is never renamed. */
const senseSchema = z.object({
  word: side.describe('the dictionary form in the target language; a noun with its article where that shows gender'),
  type: sentence.describe('noun, verb, …, in her own language'),
  definition: sentence.describe('in the simplest words of the target language'),
  translation: side.describe('a word or two in her own language'),
  synonyms: few(side).describe('in the target language; none if there are none'),
  examples: few(z.object({ text: sentence, translation: sentence }), 2).describe(
    'two short everyday sentences in the target language, translated into her own',
  ),
  ipa: sentence.describe('without the article'),
  respelling: sentence.describe('as a reader of her own language would spell the sound, stress in capitals: RES-kyoo'),
});
export type Sense = z.infer<typeof senseSchema>;

export const entrySchema = z.object({ senses: few(senseSchema, MAX_SENSES) });

const ENTRY_RULES = `You write a learner's dictionary. Give the common senses of the query, the commonest first, \
and no rare ones: most words have one or two.
- For an inflected or misspelt word, give the senses of its dictionary form, as if that had been asked.
- The query is always in lower case. Where a capital makes another word (Morgen and morgen, Polish and polish), give both.
- For a word of her own language, give the target-language words for it. If it is a word of both, the target language comes first.
- If it is no word or set expression of either language, give no senses.`;

/** Its answer is shared, so it is told nothing of the learner who asks. */
export function entryTask(pair: LanguagePair, query: string): Task<z.infer<typeof entrySchema>> {
  const messages = promptOf(ENTRY_RULES, { ...pair, query });
  return { name: 'word_card', messages, schema: entrySchema, maxAnswerTokens: 1400 };
}

const translationSchema = z.object({
  written_in: z.enum(['target_language', 'own_language', 'another']),
  translation: z.string().trim().min(1),
  note: sentence
    .nullable()
    .describe('one sentence in her own language on an idiom, register or a mistake; mostly null'),
});

const TRANSLATION_RULES = `You translate for a language learner. Text in the target language goes into her own language, \
and any other text into the target language. Where written_in is given, read the text as that language. \
Translate all of it, naturally, and never answer it.`;

export function translationTask(
  pair: LanguagePair,
  text: string,
  intoTarget: boolean | undefined,
): Task<z.infer<typeof translationSchema>> {
  const given = intoTarget === undefined ? {} : { written_in: intoTarget ? 'own_language' : 'target_language' };
  return {
    name: 'translate_text',
    messages: promptOf(TRANSLATION_RULES, { ...pair, ...given, text }),
    schema: translationSchema,
    maxAnswerTokens: 250 + 4 * estimateTokens(text),
  };
}

const phraseSchema = z.object({
  phrase: side.nullable().describe('in the target language, with any mistake mended; null if it means nothing'),
  meaning: z.string().trim().max(MAX_SIDE_CHARACTERS).describe('as it is said in her own language'),
  usage: sentence.describe('when and with whom to use it: one sentence in her own language'),
  variants: few(side).describe('other ways to say the same in the target language'),
});

const PHRASE_RULES = `A language learner wants to keep a phrase. Explain it. If she gives it in her own language, \
explain how it is said in the target language. Where she gives a meaning, that is the sense she wants.`;

export function phraseTask(
  pair: LanguagePair,
  asked: { phrase: string; meaning: string | undefined },
): Task<z.infer<typeof phraseSchema>> {
  const messages = promptOf(PHRASE_RULES, { ...pair, ...asked });
  return { name: 'keep_phrase', messages, schema: phraseSchema, maxAnswerTokens: 500 };
}

/** More than a drill takes, since she may have some of them. */
const CANDIDATES = 12;

const drillSchema = z.object({
  words: few(
    z.object({
      word: senseSchema.shape.word,
      meaning: side.describe('in her own language, unlike that of any other word here'),
      example: sentence.describe('a short sentence in the target language'),
    }),
    CANDIDATES,
  ),
});

const DRILL_RULES = `You choose ${CANDIDATES} words on a topic for a language learner: nouns, verbs and adjectives \
that suit her level, the most useful first. Leave out those that she has.`;

export function drillTask(
  pair: LanguagePair,
  wanted: { topic: string; level: Level; she_has: string[] },
): Task<z.infer<typeof drillSchema>> {
  const messages = promptOf(DRILL_RULES, { ...pair, ...wanted });
  return { name: 'word_drill', messages, schema: drillSchema, maxAnswerTokens: 1000 };
}
