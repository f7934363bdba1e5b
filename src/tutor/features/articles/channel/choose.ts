import { canonicalUrl, sameSite, webUrl } from '../../../../content/readers/canonical-url.ts';
import { LEVELS } from '../../../../language/levels.ts';
import type { Imported } from '../../../../pipeline/import.ts';
import type { Material } from '../../../../pipeline/item.ts';
import { textHash } from '../../../../pipeline/keys.ts';
import { type Entry, importEntry } from '../../../../pipeline/listing.ts';
import type { PostEdits } from '../../../../pipeline/review.ts';
import type { PipelineContext } from '../../../../pipeline/steps.ts';
import type { Channel } from '../../../../store/generated/client.ts';
import type { Log } from '../../../../support/log.ts';
import { sameLanguage } from '../../course/library/library.ts';
import { asAnyTrouble, type ImportFailure } from '../failures.ts';

/** Articles that are stored already need no download, and do not count against this. */
const MAX_DOWNLOADS = 8;
/** Anything shorter is a caption or a teaser. */
const MIN_WORDS = 50;
/** Up to this confidence a level is a guess, as it is outside English. */
const GUESS_CONFIDENCE = 0.3;

export interface Chosen {
  material: Material;
  edits: PostEdits;
}

export interface Finding {
  chosen: Chosen | null;
  /** The newest that is right but for its level. */
  offLevel: Material | null;
  /** Whether new articles were passed over for their language or length. */
  anyUnfit: boolean;
  /** Why the newest unreadable article could not be read. */
  trouble: ImportFailure | null;
}

/** By the level that was found, since the library's may be another teacher's opinion. */
function suitsLevel({ foundTags: { level } }: Material, wanted: string | null): boolean {
  if (!wanted || !level.value) return true;
  const scale: readonly string[] = LEVELS;
  const distance = Math.abs(scale.indexOf(level.value) - scale.indexOf(wanted));
  return distance <= (level.confidence > GUESS_CONFIDENCE ? 1 : 2);
}

/**
 * What was stored before may have come through another teacher's feed. A recording then has that feed's title, and a
 * text that was found on another site has that site's title and link. This channel's own feed has the say over both.
 */
function ownHeading({ material, isNew }: Imported, { title, url }: Entry): PostEdits {
  if (isNew) return {};
  const heading = title ? { title } : {};
  if (material.format === 'audio') return heading;
  const [stored, listed] = [webUrl(material.url), webUrl(url)];
  return stored && listed && !sameSite(stored, listed) ? { ...heading, url: canonicalUrl(url) } : {};
}

/** Imports the entries, newest first, until one fits the channel and has not been offered there. */
export async function chooseArticle(
  pipeline: PipelineContext,
  channel: Channel,
  entries: Entry[],
  log: Log,
): Promise<Finding> {
  const { placeId, language, level } = channel;
  const finding: Finding = { chosen: null, offLevel: null, anyUnfit: false, trouble: null };
  let downloads = 0;
  for (const entry of entries) {
    if (downloads === MAX_DOWNLOADS) break;
    const imported = await importEntry(pipeline, entry, language).catch((error) => {
      const trouble = asAnyTrouble(error, log);
      finding.trouble ??= trouble;
    });
    if (!imported || imported.isNew) downloads++;
    if (!imported) continue;
    const { material } = imported;
    const same = [{ materialId: material.id }, { textHash: textHash(material.text) }];
    if (await pipeline.store.db.post.count({ where: { placeId, OR: same } })) continue;
    const { wordCount, language: found } = material.tags;
    if (wordCount < MIN_WORDS || !sameLanguage(found.value ?? language, language)) finding.anyUnfit = true;
    else if (suitsLevel(material, level))
      return { ...finding, chosen: { material, edits: ownHeading(imported, entry) } };
    else finding.offLevel ??= material;
  }
  return finding;
}
