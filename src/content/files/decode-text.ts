import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessCodePage } from './code-pages.ts';
import { FileError } from './file-error.ts';

export interface DecodedText {
  /** In NFC, without a byte-order mark, and with "\n" at the end of lines. */
  text: string;
  /** Set when the file does not say how it is encoded and is not UTF-8, which deserves a warning. */
  guessedEncoding: string | null;
}

export interface DecodingHints {
  /** What a header or the file itself declares. A byte-order mark, or bytes that are valid UTF-8, count for more. */
  encoding?: string | undefined;
  /** Codes of the languages in which the text is written. */
  languages?: readonly string[];
}

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const SNIFFED_LENGTH = 4096;

const UTF8_SEQUENCE_OR_STRAY_BYTE =
  /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;

/** Reads a text file however it was saved. Throws a `FileError` when the bytes are not text at all. */
export function decodeText(bytes: Uint8Array, hints: DecodingHints = {}): DecodedText {
  const { text, guessedEncoding } = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), hints);
  if (looksBinary(text)) throw new FileError('This is not a text file.', 'Save it as plain text, in UTF-8.');
  // Ctrl-Z ends the files of some old Windows programs.
  const trimmed = text.endsWith('\x1A') ? text.slice(0, -1) : text;
  return {
    text: trimmed
      .replaceAll('\uFEFF', '')
      .replace(/\r\r\n|\r\n?/g, '\n')
      .normalize('NFC'),
    guessedEncoding,
  };
}

function decode(bytes: Buffer, { encoding, languages = [] }: DecodingHints): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: iconv.decode(bytes, wide), guessedEncoding: null };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), guessedEncoding: null };
  if (encoding && !/^utf|ascii/i.test(encoding) && iconv.encodingExists(encoding)) {
    // Files that declare Latin-1 hold Windows' quotation marks all the same.
    const superset = /^(iso.?8859.?1|latin.?1)$/i.test(encoding) ? 'windows-1252' : encoding;
    return { text: iconv.decode(bytes, superset), guessedEncoding: null };
  }
  if (isMostlyUtf8(bytes)) return { text: decodeMixed(bytes), guessedEncoding: 'UTF-8 mixed with windows-1252' };
  const guessedEncoding = guessCodePage(bytes, languages);
  return { text: iconv.decode(bytes, guessedEncoding), guessedEncoding };
}

/** Without a mark, UTF-16 shows in the zero byte beside every space, digit and line end. */
export function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const head = bytes.subarray(0, SNIFFED_LENGTH);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(head.length / 50, Math.min(2, head.length / 2))) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

/** East Asian code pages form valid sequences by chance, but leave more stray bytes than sequences. */
function isMostlyUtf8(bytes: Buffer): boolean {
  let balance = 0;
  for (const [run] of bytes.toString('latin1').matchAll(UTF8_SEQUENCE_OR_STRAY_BYTE))
    balance += run.length > 1 ? 1 : -1;
  return balance > 0;
}

function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(UTF8_SEQUENCE_OR_STRAY_BYTE, (run) => {
    const raw = Buffer.from(run, 'latin1');
    return run.length > 1 ? raw.toString('utf8') : iconv.decode(raw, 'windows-1252');
  });
}

function looksBinary(text: string): boolean {
  const head = text.slice(0, SNIFFED_LENGTH);
  const controls = head.match(/(?![\t-\r\x80-\x9F])\p{Cc}/gu)?.length ?? 0;
  // A PDF may start with pages of plain ASCII.
  return head.startsWith('%PDF-') || controls > Math.max(2, head.length / 50);
}
