import { z } from 'zod';
import type { Task } from '../../model/model.ts';
import { clipToTokens, estimateTokens, promptOf } from '../../model/prompt.ts';
import { ERROR_TAGS, type ErrorTag } from '../corrections/error-tags.ts';
import { MAX_DICTATION_WORDS } from '../dictation.ts';
import type { Level } from '../levels.ts';

/** Who the work is for. Languages go by their English names. */
export interface Audience {
  target_language: string;
  own_language: string;
  level: Level;
  dialect?: string;
}

const ITEM_TOKENS = 30;
const clipped = (text: string): string => clipToTokens(text, ITEM_TOKENS);

const assessmentSchema = z.object({
  in_target_language: z.boolean().describe('most of it is in the target language'),
  on_task: z.boolean().describe('it answers the task, however briefly; true if there is no task'),
  corrections: z
    .array(
      z.object({
        sentence: z.int().describe('its number'),
        corrected: z.string().describe('that whole sentence, with the fewest edits'),
        tag: z.enum(ERROR_TAGS).describe('its main mistake; interference if it copies her own language'),
        why: z.string().describe('one kind sentence in her own language'),
      }),
    )
    .describe('only the sentences that have a mistake'),
  natural: z.string().nullable().describe('the whole text as a native would put it; null if hers is natural'),
  feedback: z.string().describe('two short sentences in her own language: what went well, what to try next'),
  rule: z.string().nullable().describe('the one rule that would help most, in a line of her own language'),
  score: z.number().describe('0 to 100, for the language alone: 70 is usual at her level, 95 is a level above'),
  words: z
    .array(
      z.object({
        word: z.string().describe('dictionary form; a noun with its article where that shows gender'),
        form: z.string().describe('as the corrected or natural text has it'),
        meaning: z.string().describe('in her own language'),
      }),
    )
    .describe('up to 4 words worth learning: those that she got wrong or lacked'),
});
export type Assessment = z.infer<typeof assessmentSchema>;

const ASSESS_RULES = `You are a kind language teacher who marks a learner's text, given as numbered sentences. \
Correct only real mistakes, and keep her meaning. Capitals, punctuation, names and regional forms are not mistakes, \
nor is the spelling of a transcript. Improvements of style belong in the natural version alone.`;
const ASSESS_FRAME_TOKENS = 500;
/** Each sentence may come back corrected, explained, and again in the natural version. */
const ASSESS_TOKENS_PER_TOKEN = 4;

export function assessTask(
  audience: Audience,
  task: string | null,
  sentences: string[],
  isTranscript: boolean,
): Task<Assessment> {
  const numbered = Object.fromEntries(sentences.map((sentence, at) => [at + 1, sentence]));
  return {
    name: 'assess',
    messages: promptOf(ASSESS_RULES, { ...audience, task, is_transcript: isTranscript, sentences: numbered }),
    schema: assessmentSchema,
    maxAnswerTokens: ASSESS_FRAME_TOKENS + ASSESS_TOKENS_PER_TOKEN * estimateTokens(sentences.join(' ')),
  };
}

const promptsSchema = z.object({
  prompts: z.array(
    z.object({
      text: z.string().describe('in the target language, at her level'),
      translation: z.string().describe('in her own language'),
      gist: z.string().describe('what it asks, in two to four plain English words: "favourite food"'),
    }),
  ),
});

const PROMPT_KINDS = {
  question: { count: 8, what: 'open questions for a friendly interview, each to be answered in a sentence or two' },
  write: { count: 3, what: 'writing tasks, each a concrete situation that takes a short paragraph' },
};
const PROMPT_TOKENS = 110;

export interface PromptRequest {
  topic: string | null;
  already_asked: string[];
  words_to_draw_out: string[];
}

export function promptsTask(
  kind: keyof typeof PROMPT_KINDS,
  audience: Audience,
  order: PromptRequest,
): Task<z.infer<typeof promptsSchema>> {
  const { count, what } = PROMPT_KINDS[kind];
  const rules = `Write ${count} ${what}, for a language learner. Keep to the topic, or choose an everyday one. \
Each asks something different, and none repeats or rephrases what was already asked. Where it comes naturally, \
let an answer need one of words_to_draw_out, which you do not write yourself.`;
  const { already_asked, words_to_draw_out } = order;
  const lists = { already_asked: already_asked.map(clipped), words_to_draw_out: words_to_draw_out.map(clipped) };
  return {
    name: 'prompts',
    messages: promptOf(rules, { ...audience, topic: order.topic, ...lists }),
    schema: promptsSchema,
    maxAnswerTokens: count * PROMPT_TOKENS,
  };
}

const sentencesSchema = z.object({
  sentences: z.array(z.object({ text: z.string(), translation: z.string().describe('in her own language') })),
});

export function dictationTask(
  audience: Audience,
  words: string[],
  recent: string[],
): Task<z.infer<typeof sentencesSchema>> {
  const rules = `Write 7 natural, everyday sentences in the target language for a dictation at the learner's level, \
of 4 to ${MAX_DICTATION_WORDS[audience.level]} words each. Use one or two of her_words in each, as far as they go. \
No names, digits or abbreviations, and none of the recent sentences.`;
  return {
    name: 'dictation',
    messages: promptOf(rules, { ...audience, her_words: words.map(clipped), recent: recent.map(clipped) }),
    schema: sentencesSchema,
    maxAnswerTokens: 800,
  };
}

const gapsSchema = z.object({
  gaps: z.array(
    z.object({
      tag: z.enum(ERROR_TAGS),
      sentence: z.string().describe('with one gap, written ___'),
      hint: z.string().nullable().describe('the dictionary form, where the gap asks for a form of it'),
      answer: z.string().describe('the one thing that fits the gap'),
      translation: z.string().describe('the whole sentence in her own language'),
      rule: z.string().describe('why, in a line of her own language'),
    }),
  ),
});

const GAPS_RULES = `Write 6 fill-the-gap sentences in the target language, at the learner's level, that train the kinds \
of mistake that she makes most. Each is a new sentence that sets the same trap as one of her examples, with the gap on the trap. \
For verb-form and tense, vary the person and the verb. For interference, choose what speakers of her own language carry over.`;

export interface Weakness {
  tag: ErrorTag;
  examples: { wrote: string; right: string }[];
}

export function gapsTask(audience: Audience, weaknesses: Weakness[]): Task<z.infer<typeof gapsSchema>> {
  const mistakes = weaknesses.map(({ tag, examples }) => ({
    tag,
    examples: examples.map(({ wrote, right }) => ({ wrote: clipped(wrote), right: clipped(right) })),
  }));
  return {
    name: 'mistake_drill',
    messages: promptOf(GAPS_RULES, { ...audience, mistakes }),
    schema: gapsSchema,
    maxAnswerTokens: 1000,
  };
}
