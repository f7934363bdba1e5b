import { canonicalTag } from '../../language/codes.ts';
import { clip } from '../../support/text.ts';
import { MAX_FILE_BYTES } from '../files/limits.ts';
import { canonicalUrl } from './canonical-url.ts';
import { SourceError } from './failure.ts';
import type { Article, Source } from './source.ts';

interface Found {
  paragraphs: string[];
  title?: string | null | undefined;
  url?: string | null | undefined;
  language?: string | null | undefined;
  published?: string | null | undefined;
  warnings?: string[];
}

const MAX_TITLE_LENGTH = 200;
const MAX_HEADING_LENGTH = 120;

/** Colour codes and the like. Joiners and direction marks stay: Persian, Indic scripts and emoji need them. */
const INVISIBLE = /[^\P{Cc}\s](?:\[[\d;]{0,20}m)?|[\p{Cs}\u00AD\u200B\u2060\uFEFF]/gu;
const LIGATURES = /[\uFB00-\uFB06]/g;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー、。！？」]/u;

export const SENTENCE_END = /[.!?…。！？؟۔।]["'”’»«)\]」]*$/u;

/** What every reader ends with. Fails when there is nothing to read. */
export function articleOf(source: Source, found: Found): Article {
  const paragraphs = found.paragraphs.map(tidy).filter((paragraph) => paragraph !== '');
  const text = paragraphs.join('\n\n');
  // A document can unpack to far more text than a text file may hold.
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw new SourceError({ code: 'too_complex' });
  if (!/\p{L}/u.test(text)) throw new SourceError({ code: 'no_text' });
  const titles = [source.title, found.title, titleOfName(source.name), text.split(/\n|(?<=[.!?]) /, 1)[0]];
  const url = found.url ?? source.url;
  return {
    kind: 'article',
    title: titles.map((title) => asTitle(title ?? '')).find(Boolean) ?? '',
    text,
    url: url ? canonicalUrl(url) : null,
    language: canonicalTag(found.language ?? ''),
    published: dateOf(found.published),
    warnings: found.warnings ?? [],
  };
}

/** Single spaces, no empty lines, and no characters that would hide a word from a search. */
export function tidy(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(LIGATURES, (ligature) => ligature.normalize('NFKC'))
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim()
    .normalize('NFC');
}

export function asTitle(text: string): string {
  return clip(tidy(text.slice(0, 4 * MAX_TITLE_LENGTH)).replaceAll('\n', ' '), MAX_TITLE_LENGTH);
}

/** The first paragraph, if it looks like a heading. */
export function headingOf(paragraphs: string[]): string | undefined {
  const first = tidy(paragraphs.find((paragraph) => /\p{L}/u.test(paragraph)) ?? '').split('\n', 1)[0] ?? '';
  return first.length <= MAX_HEADING_LENGTH && !/[.,;。]$/.test(first) ? first : undefined;
}

/** Joins the lines of one paragraph, without a space in scripts that use none. */
export function joinLines(lines: string[]): string {
  const isTight = (line: string, index: number): boolean =>
    index === 0 || (UNSPACED.test(line.charAt(0)) && UNSPACED.test(lines[index - 1]?.at(-1) ?? ''));
  return lines.map((line, index) => (isTight(line, index) ? line : ` ${line}`)).join('');
}

const ZONE_OFFSETS: Record<string, string> = { BST: '+0100', CET: '+0100', CEST: '+0200', MSK: '+0300', JST: '+0900' };

export function dateOf(written: string | null | undefined): Date | null {
  if (!written || !/\d{4}|\d:\d\d/.test(written)) return null;
  // Feeds name the weekday in their own language, and zones that Date does not know.
  const plain = written.trim().replace(/^\p{L}+\.?,/u, '');
  const date = new Date(plain.replace(/\b[A-Z]{3,4}$/, (zone) => ZONE_OFFSETS[zone] ?? zone));
  return date.getUTCFullYear() > 1970 && date.getUTCFullYear() <= 9999 ? date : null;
}

function titleOfName(name = ''): string {
  return name.replace(/\.\w{1,8}$/, '').replaceAll('_', ' ');
}
