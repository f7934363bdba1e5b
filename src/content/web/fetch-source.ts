import { webUrl } from '../readers/canonical-url.ts';
import { SourceError } from '../readers/failure.ts';
import { isPublicAddress } from './addresses.ts';
import { type Download, download, type Validators } from './download.ts';
import { findSubtitles, isVideoLink } from './video.ts';

export interface FetchOptions {
  /** The operator's TERTULIA_ALLOW_PRIVATE_ADDRESSES. */
  allowPrivate: boolean;
  /** The language to expect, which also chooses among a video's subtitles. */
  language?: string;
}

/**
 * The bytes at an address, ready for `readSource`; for a video link, its subtitles. Throws a `SourceError`.
 * Given the `validators` of an earlier download, it gives null when nothing has changed.
 */
export async function fetchSource(address: string, options: FetchOptions): Promise<Download>;
export async function fetchSource(address: string, options: FetchOptions, since?: Validators): Promise<Download | null>;
export async function fetchSource(
  address: string,
  { allowPrivate, language }: FetchOptions,
  since?: Validators,
): Promise<Download | null> {
  const url = webUrl(address);
  if (!url) throw new SourceError({ code: 'bad_address' });
  const guard = allowPrivate ? null : isPublicAddress;
  const video = isVideoLink(url) ? await findSubtitles(url, guard, language) : null;
  const found = await download(video?.subtitlesUrl ?? url.href, { admits: guard ?? (() => true), since });
  const known = video ? { url: video.url, title: video.title, language: video.language } : { language };
  return found && { ...found, ...known };
}
