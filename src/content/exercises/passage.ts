import { z } from 'zod';
import { gloss, type SpokenLine } from '../fields.ts';

/** Something to read, hear or look at on the way to a question. */
export const passageSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('heading'), text: z.string() }),
  /** In the learner's own language. */
  z.object({ kind: z.literal('note'), text: gloss }),
  /** Shown with its gloss. */
  z.object({ kind: z.literal('example'), text: z.string(), gloss: gloss.optional() }),
  /** Its gloss is a tap away. */
  z.object({ kind: z.literal('text'), text: z.string(), gloss: gloss.optional(), speaker: z.string().optional() }),
  z.object({ kind: z.literal('speech'), text: z.string(), gloss: gloss.optional(), file: z.string().optional() }),
  z.object({ kind: z.literal('picture'), text: z.string().optional(), file: z.string().optional() }),
  z.object({ kind: z.literal('link'), text: z.string(), url: z.string() }),
]);
export type Passage = z.infer<typeof passageSchema>;

export const spoken = ({ speaker, text, gloss }: SpokenLine): Passage => ({ kind: 'text', speaker, text, gloss });
