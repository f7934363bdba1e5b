import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Dictionary } from '../language/dictionary/dictionary.ts';
import { type Lexeme, lexemesIn } from '../language/lexemes.ts';
import { wordKey } from '../language/same-word.ts';
import type { Keyword } from '../language/tags/schema.ts';
import type { Db } from '../store/engine.ts';
import { excerptOf } from '../support/text.ts';
import { columnsOf, type Edits, editsSchema, type Material } from './item.ts';
import { editedTags, keywordsIn, review } from './steps.ts';

export const postEditsSchema = editsSchema.extend({ title: z.string().optional(), url: z.string().optional() });
export type PostEdits = z.infer<typeof postEditsSchema>;

/** The material as one post shows it: with these edits in place of the library's. Nothing is stored. */
export function withEdits(material: Material, { title, url, ...edits }: PostEdits): Material {
  const tags = editedTags({ ...material, edits });
  const versions = isDeepStrictEqual(tags, material.tags)
    ? material.versions
    : { ...material.versions, [review.name]: 0 };
  return { ...material, title: title ?? material.title, url: url ?? material.url, edits, tags, versions };
}

/** Looking up more than some 2,000 words would hold up a turn. */
const LOOKED_UP_CHARACTERS = 12_000;

/** Those of a teacher's words that the text has, each with the form that it has there. */
export function findTypedWords(material: Material, words: string[], dictionary: Dictionary): Map<string, string> {
  const { language } = dictionary;
  let lexemes: Lexeme[] | undefined;
  function lookUp(word: string): Pick<Keyword, 'word' | 'form'>[] {
    lexemes ??= lexemesIn(excerptOf(material.text, LOOKED_UP_CHARACTERS), language, dictionary);
    const key = wordKey(word, language);
    const form = lexemes.find(({ forms }) => forms[0] === key)?.text;
    return form ? keywordsIn(material, [{ text: word, form }]) : [];
  }
  const uses = words.flatMap((text) => keywordsIn(material, [{ text }])[0] ?? lookUp(text));
  return new Map(uses.map(({ word, form }) => [word, form]));
}

/** Whether its exercises were made for other tags than it now has. */
export const hasNewTags = ({ versions }: Material): boolean => versions[review.name] === 0;

/** Changes it in the library. The tags change at once. What follows from them is made again with the next reprocessing. */
export async function editMaterial(db: Db, material: Material, changes: Edits): Promise<void> {
  const edits = { ...material.edits, ...changes };
  const versions = { ...material.versions, [review.name]: 0 };
  const edited = { ...material, edits, versions, tags: editedTags({ ...material, edits }) };
  await db.material.updateMany({ where: { id: material.id }, data: columnsOf(edited, 0) });
}

/** Lets everyone find it, and tells whether that is new. Someone's own material stays hers alone. */
export async function approveMaterial(db: Db, id: number, now: Date): Promise<boolean> {
  const where = { id, ownerId: null, approvedAt: null };
  return (await db.material.updateMany({ where, data: { approvedAt: now } })).count > 0;
}

/** Whether it was approved until now. Buttons that were posted go on working. */
export async function withdrawMaterial(db: Db, id: number): Promise<boolean> {
  const where = { id, approvedAt: { not: null } };
  return (await db.material.updateMany({ where, data: { approvedAt: null } })).count > 0;
}

/** Deletes what was imported as a candidate, and was never approved, offered or read. */
export async function dropUnused(db: Db, importedBefore: Date): Promise<void> {
  const unused = { ownerId: null, approvedAt: null, posts: { none: {} }, readings: { none: {} } };
  await db.material.deleteMany({ where: { ...unused, createdAt: { lt: importedBefore } } });
}
