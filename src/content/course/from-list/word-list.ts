import { z } from 'zod';

export const MAX_LIST_WORDS = 2000;
/** Each is a button when a teacher assigns one. */
export const MAX_LIST_TOPICS = 60;

const entrySchema = z.object({ sides: z.tuple([z.string(), z.string()]), example: z.string().optional() });
export type Entry = z.infer<typeof entrySchema>;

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
  guessedEncoding: z.boolean(),
});
export type WordList = z.infer<typeof wordListSchema>;
