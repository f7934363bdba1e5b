import { z } from 'zod';
import type { Feed } from '../content/readers/source.ts';
import { discover, feedIn } from '../content/web/discover.ts';
import { fetchSource } from '../content/web/fetch-source.ts';
import { type Imported, importAddress } from './import.ts';
import type { PipelineContext } from './steps.ts';

const MAX_ENTRIES = 30;

const entrySchema = z.object({ title: z.string(), url: z.string(), audioUrl: z.string().nullable() });
export type Entry = z.infer<typeof entrySchema>;

/** What a feed or a site offers, the newest first. */
export const listingSchema = z.object({
  validators: z.object({ etag: z.string().nullable(), lastModified: z.string().nullable() }),
  entries: z.array(entrySchema),
});
export type Listing = z.infer<typeof listingSchema>;

/** Items without a date keep the feed's order, after those with one. */
export function entriesOf({ items }: Feed): Entry[] {
  return items
    .toSorted((a, b) => (b.published?.getTime() ?? 0) - (a.published?.getTime() ?? 0))
    .flatMap(({ title, url, enclosure }) => {
      const address = url ?? enclosure?.url;
      const audioUrl = enclosure?.contentType?.startsWith('audio/') ? enclosure.url : null;
      return address ? { title, url: address, audioUrl } : [];
    })
    .slice(0, MAX_ENTRIES);
}

/** With the listing from last time, the server is asked only for a change. Throws a `SourceError`. */
export async function readListing(
  { allowPrivate }: PipelineContext,
  address: string,
  last?: Listing,
): Promise<Listing> {
  const source = await fetchSource(address, { allowPrivate }, last?.validators);
  if (!source && last) return last;
  const own = source && (await feedIn(source));
  if (source && own) return { validators: source.validators, entries: entriesOf(own) };
  const { feed } = await discover(address, { allowPrivate });
  return { validators: { etag: null, lastModified: null }, entries: entriesOf(feed) };
}

/** An episode is transcribed where there is a model for that. Otherwise its page is read. */
export function importEntry(
  pipeline: PipelineContext,
  { title, url, audioUrl }: Entry,
  language?: string,
): Promise<Imported> {
  return audioUrl && pipeline.tools.transcriber
    ? importAddress(pipeline, audioUrl, null, { language, title })
    : importAddress(pipeline, url, null, { language });
}
