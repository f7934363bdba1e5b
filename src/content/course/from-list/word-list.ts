import { z } from 'zod';
import { baseLanguage } from '../../../language/codes.ts';
import { slugOf, type Topic, topicSchema, type Word, wordId } from '../schema.ts';

export const MAX_LIST_WORDS = 2000;
/** Each is a button when a teacher assigns one. */
export const MAX_LIST_TOPICS = 60;

const entrySchema = z.object({ sides: z.tuple([z.string(), z.string()]), example: z.string().optional() });

const sectionSchema = z.object({ title: z.string().nullable(), entries: z.array(entrySchema) });
export type Section = z.infer<typeof sectionSchema>;

const columnSchema = z.object({
  /** The language that its header names. */
  named: z.string().nullable(),
  /** The languages that its texts look like, the likeliest first. */
  likely: z.array(z.string()),
});

/** A teacher's list, before it is known which side is the word and which its meaning. */
export const wordListSchema = z.object({
  title: z.string(),
  sections: z.array(sectionSchema),
  columns: z.tuple([columnSchema, columnSchema]),
  /** Lines that are neither a pair nor a heading. */
  leftOut: z.array(z.string()),
  /** Those of them that may be a word without its meaning, each with the title of its section. */
  lone: z.array(z.object({ text: z.string(), title: z.string().nullable() })).default([]),
  guessedEncoding: z.boolean(),
});
export type WordList = z.infer<typeof wordListSchema>;

type Side = 0 | 1;

const WORDS_A_TOPIC = 20;
const LONG_LIST_WORDS = 30;
const WORDS_IN_TITLE = 2;

export const otherSide = (side: Side): Side => (side === 0 ? 1 : 0);

/** The side that is in this language, by its header or else by its looks. Lists mostly have the word first. */
export function sideIn({ columns }: WordList, language: string): Side {
  const code = baseLanguage(language);
  const [first = 0, second = 0] = columns.map(({ named, likely }) => {
    if (named) return named === code ? -1 : Number.POSITIVE_INFINITY;
    return likely.includes(code) ? likely.indexOf(code) : Number.MAX_VALUE;
  });
  return second < first ? 1 : 0;
}

/** The language of the meanings. A few words say little, so the teacher's own counts if it is at all likely. */
export function glossLanguageOf({ columns }: WordList, wordSide: Side, native: string): string {
  const { named, likely } = columns[otherSide(wordSide)];
  return named ?? (likely.includes(baseLanguage(native)) ? native : (likely[0] ?? native));
}

/** Puts lone words, each listed as `text`, into their sections with these meanings. */
export function withMeanings(
  list: WordList,
  wordSide: Side,
  meanings: { text: string; word: string; meaning: string }[],
): WordList {
  const sections = list.sections.map(({ title, entries }) => ({ title, entries: [...entries] }));
  const given = new Map(meanings.map((each) => [each.text, each]));
  for (const { text, title } of list.lone) {
    const { word, meaning } = given.get(text) ?? {};
    if (!word || !meaning) continue;
    const sides: [string, string] = wordSide === 0 ? [word, meaning] : [meaning, word];
    sections.find((section) => section.title === title)?.entries.push({ sides });
  }
  const lone = list.lone.filter(({ text }) => !given.has(text));
  return { ...list, sections, lone, leftOut: list.leftOut.filter((line) => !given.has(line)) };
}

/** A long list without topics is split into topics of about the same size. */
function inPortions(sections: Section[]): Section[] {
  const [only] = sections;
  if (!only || sections.length > 1) return sections;
  const { title, entries } = only;
  const count = Math.min(MAX_LIST_TOPICS, Math.ceil(entries.length / WORDS_A_TOPIC));
  if (entries.length <= LONG_LIST_WORDS) return sections;
  const edge = (nth: number): number => Math.round((nth * entries.length) / count);
  return Array.from({ length: count }, (_, nth) => ({
    title: title && `${nth + 1}/${count} ${title}`,
    entries: entries.slice(edge(nth), edge(nth + 1)),
  }));
}

/** A word that is listed twice is one word with both meanings. */
function wordsOf({ entries }: Section, side: Side): Pick<Word, 'text' | 'gloss' | 'example'>[] {
  const words = new Map<string, { text: string; glosses: Set<string>; example?: string }>();
  for (const { sides, example } of entries) {
    const text = sides[side];
    const word = words.get(wordId({ text })) ?? { text, glosses: new Set(), example };
    word.glosses.add(sides[otherSide(side)]);
    words.set(wordId({ text }), word);
  }
  return [...words.values()].map(({ glosses, ...word }) => ({ ...word, gloss: [...glosses].join('; ') }));
}

/** Adds topics to others. One that is there already gains the words, and a word that it has gets the new meaning. */
export function withTopics(known: Topic[], added: Topic[]): Topic[] {
  const topics = new Map(known.map((topic) => [topic.id, topic]));
  for (const topic of added) {
    const old = topics.get(topic.id);
    const words = new Map([...(old?.words ?? []), ...topic.words].map((word) => [wordId(word), word]));
    topics.set(topic.id, { ...(old ?? topic), words: [...words.values()] });
  }
  return [...topics.values()];
}

/** Ids come from titles, so a list that is sent again names the same topics. One without a title goes by its first words. */
export function topicsOf(list: WordList, wordSide: Side): Topic[] {
  const topics = inPortions(list.sections.filter(({ entries }) => entries.length > 0)).map((section, at) => {
    const words = wordsOf(section, wordSide);
    const opening = words.slice(0, WORDS_IN_TITLE).map(({ text }) => text);
    const title = section.title ?? `${opening.join(', ')}…`;
    return topicSchema.parse({ id: slugOf(title) || `topic-${at + 1}`, title, words });
  });
  return withTopics([], topics);
}
