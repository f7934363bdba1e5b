import type { Source } from './source.ts';

const HEAD_BYTES = 16 * 1024;

/** Matched against the first bytes in hexadecimal. */
const SIGNATURES: [RegExp, string][] = [
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^474946383[79]61/, 'image/gif'],
  [/^52494646.{8}57454250/, 'image/webp'],
  [/^(49492a00|4d4d002a)/, 'image/tiff'],
  [/^424d.{8}00000000/, 'image/bmp'],
  // FF FE would be a frame too, but is UTF-16's byte-order mark far more often.
  [/^(4944330[234]|ff[ef][23ab])/, 'audio/mpeg'],
  [/^4f67675300/, 'audio/ogg'],
  [/^664c6143/, 'audio/flac'],
  [/^52494646.{8}57415645/, 'audio/wav'],
  [/^00.{6}66747970(4d34|6d7034|69736f|64617368)/, 'audio/mp4'],
  [/^1a45dfa3/, 'audio/webm'],
];

export const JSON_START = /^(\/\/.*\n\s*)*\{\s*["/]/;
const XML_PROLOGUE = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[\s\S])*-->|<!DOCTYPE(?! html)[^>[]*(?:\[[^\]]*\]\s*)?>)*/i;
const HTML_START =
  /^<(!doctype html|html|head|body|meta|title|link|script|style|div|p|h[1-6]|article|main|section|header|table|span|a|br)\b/i;
const CUE_TIMES = /^[ \t]*[\d:]{3,9}([,.]\d+)?[ \t]*--?>[ \t]*\d+:\d/m;
const MARKDOWN = /^#{1,6} \S|^```|^===+\r?$|\]\(https?:|\*\*\S[^*\n]{0,200}\*\*|^---\r?\n\w+:/m;

export function mediaTypeOf(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 16)).toString('hex');
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** What a quick look at a source shows. A name or a content type only settles what the content leaves open. */
export interface Sniffed {
  kind: 'image' | 'audio' | 'zip' | 'pdf' | 'json' | 'text';
  name: string;
  contentType: string;
  /** The first characters. Empty unless the kind is 'text'. */
  head: string;
  /** `head` without an XML prologue. */
  root: string;
  includes(text: string): boolean;
}

export function sniff({ bytes, name = '', contentType = '' }: Source): Sniffed {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const raw = buffer.toString('latin1', 0, HEAD_BYTES);
  // Markup is ASCII, so this much undoes UTF-16 and UTF-32 as well.
  const head = raw.replaceAll('\0', '').replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF|\s)+/, '');
  const includes = (text: string): boolean => head.includes(text) || buffer.includes(text);
  const file = { name, contentType, head: '', root: '', includes };
  const media = mediaTypeOf(bytes);
  if (media) return { ...file, kind: media.startsWith('image') ? 'image' : 'audio' };
  if (/^PK[^\s -~]{2}/.test(raw)) return { ...file, kind: 'zip' };
  if (/^%PDF-\d/m.test(raw.slice(0, 1024))) return { ...file, kind: 'pdf' };
  if (JSON_START.test(head)) return { ...file, kind: 'json' };
  return { ...file, kind: 'text', head, root: head.replace(XML_PROLOGUE, '') };
}

export function isFeed({ kind, root, includes }: Sniffed): boolean {
  return kind === 'json' ? includes('jsonfeed.org') : /^<(\w+:)?(rss|feed|rdf)[\s>]/i.test(root);
}

export function isSubtitles(file: Sniffed): boolean {
  if (/^WEBVTT/i.test(file.head)) return true;
  return CUE_TIMES.test(file.head.slice(0, 1024)) && !isNamedMarkdown(file) && !startsAsHtml(file);
}

export function isPage(file: Sniffed): boolean {
  return !isNamedMarkdown(file) && (startsAsHtml(file) || (/html/i.test(file.contentType) && /<\w/.test(file.head)));
}

export function isMarkdown(file: Sniffed): boolean {
  return (
    isNamedMarkdown(file) || (isPlainText(file) && (/markdown/i.test(file.contentType) || MARKDOWN.test(file.head)))
  );
}

export function isPlainText({ kind, head }: Sniffed): boolean {
  return kind === 'text' && !/^(<\?xml|<svg|\{\\rtf|%!PS|\[\s*\{)/.test(head);
}

function isNamedMarkdown({ kind, name, root }: Sniffed): boolean {
  return kind === 'text' && /\.(md|markdown)$/i.test(name) && !/^<(!doctype|html)/i.test(root);
}

function startsAsHtml({ head, root }: Sniffed): boolean {
  return HTML_START.test(root) || /<(!doctype html|html[\s>])/i.test(head.slice(0, 1024));
}
