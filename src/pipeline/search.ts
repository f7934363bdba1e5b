import type { Medium } from '../content/readers/read-source.ts';
import { baseLanguage } from '../language/codes.ts';
import type { Level } from '../language/levels.ts';
import type { TopicName } from '../language/tags/schema.ts';
import { searchable } from '../language/words.ts';
import type { Db } from '../store/engine.ts';
import { Prisma } from '../store/generated/client.ts';
import { findMaterials, type Item, type Material } from './item.ts';

const MAX_QUERY_WORDS = 12;

/** PostgreSQL names its stemmers by their languages' English names. A language without one is matched word for word. */
function stemmerOf(language: string | null): Prisma.Sql {
  const code = baseLanguage(language ?? 'und').replace(/^n[bn]$/, 'no');
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(code)?.toLowerCase() ?? '';
  return Prisma.sql`COALESCE((SELECT oid::regconfig FROM pg_ts_config WHERE cfgname::text = ${name} LIMIT 1), 'simple')`;
}

export async function writeIndex(db: Db, id: number, { searchWords, tags }: Item): Promise<void> {
  if (!searchWords) return;
  const stemmer = stemmerOf(tags.language.value);
  await db.$executeRaw`
    UPDATE "Material"
    SET search = setweight(to_tsvector(${stemmer}, ${searchWords.title}::text), 'A')
      || to_tsvector(${stemmer}, ${searchWords.text}::text)
    WHERE id = ${id}`;
}

export interface Search {
  language: string;
  /** Whose own material is searched as well as the approved. */
  ownerId: number | null;
  /** All must be in the title or the text, in any form. */
  words?: string | undefined;
  /** Material on this topic is found whatever its words. */
  topic?: TopicName | undefined;
  medium?: Medium | undefined;
  /** What is nearest to it comes first. */
  level?: Level | undefined;
  /** Leaves out what this learner has opened. */
  unreadBy?: number | undefined;
  limit: number;
}

/** The best matches first, and among equals the newest. */
export async function searchMaterials(db: Db, search: Search): Promise<Material[]> {
  const { language, ownerId, words, topic = null, medium = null, level = null, unreadBy = null, limit } = search;
  const sought = searchable(words ?? '', language)
    .split(' ', MAX_QUERY_WORDS)
    .join(' ');
  const query = Prisma.sql`plainto_tsquery(${stemmerOf(language)}, ${sought}::text)`;
  const matches = words || topic ? Prisma.sql`(search @@ ${query} OR topic = ${topic}::text)` : Prisma.sql`TRUE`;
  const levels = Prisma.sql`ARRAY['A1', 'A2', 'B1', 'B2', 'C1', 'C2']`;
  const rows = await db.$queryRaw<{ id: number }[]>`
    SELECT id FROM "Material"
    WHERE language = ${baseLanguage(language)} AND ${matches}
      AND ("ownerId" = ${ownerId}::int OR ("ownerId" IS NULL AND "approvedAt" IS NOT NULL))
      AND (${medium}::text IS NULL OR medium = ${medium}::text)
      AND NOT EXISTS (SELECT 1 FROM "Reading" WHERE "materialId" = id AND "learnerId" = ${unreadBy}::int)
    ORDER BY COALESCE(abs(array_position(${levels}, level) - array_position(${levels}, ${level}::text)), 1),
      ${words ? Prisma.sql`ts_rank(search, ${query}) DESC,` : Prisma.empty} id DESC
    LIMIT ${limit}`;
  return findMaterials(
    db,
    rows.map(({ id }) => id),
  );
}
