import { z } from 'zod';
import { exerciseSchema } from '../content/exercises/schema.ts';
import { FORMATS, READERS } from '../content/readers/read-source.ts';
import { baseLanguage } from '../language/codes.ts';
import { LEVELS } from '../language/levels.ts';
import { TOPICS, tagsSchema } from '../language/tags/schema.ts';
import { loadBlobText, saveBlob } from '../store/blobs.ts';
import type { Db } from '../store/engine.ts';
import type { Prisma } from '../store/generated/client.ts';
import { toJson } from '../store/json.ts';
import { startOf, storable } from '../support/text.ts';
import { collectGarbageAfter } from '../support/v8.ts';

export const editsSchema = z.object({
  level: z.enum(LEVELS).optional(),
  topic: z.enum(TOPICS).optional(),
  /** In place of the key words that were found. */
  words: z.array(z.string()).optional(),
  /** Word → how the text has it, which it may take a dictionary to tell. */
  forms: z.record(z.string(), z.string()).optional(),
  /** Language → word → gloss. */
  glosses: z.record(z.string(), z.record(z.string(), z.string())).optional(),
});
export type Edits = z.infer<typeof editsSchema>;

const itemSchema = z.object({
  format: z.enum(FORMATS),
  title: z.string(),
  text: z.string(),
  url: z.string().nullable(),
  languageHint: z.string().nullable(),
  warnings: z.array(z.string()),
  foundTags: tagsSchema,
  edits: editsSchema,
  tags: tagsSchema,
  exercises: z.array(exerciseSchema),
  versions: z.record(z.string(), z.number()),
});

/** What passes through the steps. `searchWords` is there only when the index is to be written. */
export type Item = z.infer<typeof itemSchema> & { searchWords?: { title: string; text: string } };

/** More than tags, exercises and prompts ever read of a text. */
const OPENING_CHARACTERS = 100_000;

const materialSchema = itemSchema.extend({
  id: z.int(),
  textBlob: z.string().nullable(),
  ownerId: z.int().nullable(),
  approvedAt: z.date().nullable(),
});
/** Of a very long text, `text` is only the opening: see `wholeText`. */
export type Material = z.infer<typeof materialSchema>;

export const materialOf = (row: unknown): Material => materialSchema.parse(row);

/** The columns that hold a text. A very long one goes into a blob, so that no row is too large to be read freely. */
export async function storeText(db: Db, text: string): Promise<Pick<Material, 'text' | 'textBlob'>> {
  if (text.length <= OPENING_CHARACTERS) return { text: storable(text), textBlob: null };
  // A stretch at a time, since cleaning and encoding would each copy the whole text.
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let filled = 0;
  for (let at = 0; at < text.length; ) {
    const stretch = startOf(text.slice(at), OPENING_CHARACTERS) || text.slice(at, at + 1);
    filled += bytes.write(storable(stretch), filled);
    at += stretch.length;
    collectGarbageAfter(2 * stretch.length);
  }
  return { text: storable(startOf(text, OPENING_CHARACTERS)), textBlob: await saveBlob(db, bytes.subarray(0, filled)) };
}

export async function wholeText(db: Db, { text, textBlob }: Pick<Material, 'text' | 'textBlob'>): Promise<string> {
  return textBlob ? loadBlobText(db, textBlob) : text;
}

export async function findMaterial(db: Db, id: number): Promise<Material | null> {
  const row = await db.material.findUnique({ where: { id } });
  return row && materialOf(row);
}

/** In the order of the ids. Those that are gone are left out. */
export async function findMaterials(db: Db, ids: number[]): Promise<Material[]> {
  const rows = await db.material.findMany({ where: { id: { in: ids } } });
  return rows.map(materialOf).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

type Columns = Omit<Prisma.MaterialCreateManyInput, 'createdAt' | 'text' | 'textBlob'>;

export function columnsOf(item: Item, revision: number): Columns {
  const { format, url, languageHint, warnings, tags } = item;
  return {
    format,
    url,
    languageHint,
    warnings: warnings.map((warning) => storable(warning)),
    title: storable(item.title),
    foundTags: toJson(item.foundTags),
    edits: toJson(item.edits),
    tags: toJson(tags),
    exercises: toJson(item.exercises),
    language: tags.language.value && baseLanguage(tags.language.value),
    level: tags.level.value,
    topic: tags.topic.value,
    medium: READERS[format].medium,
    versions: item.versions,
    revision,
  };
}

export const KEYWORDS_STEP = 'keywords';

/** After a language gets a dictionary: its material gets new key words with the next reprocessing, after what was edited. */
export async function renewKeywords(db: Db, language: string): Promise<void> {
  await db.$executeRaw`
    UPDATE "Material" SET versions = versions - ${KEYWORDS_STEP}::text, revision = least(revision, 1)
    WHERE language = ${baseLanguage(language)}`;
}
