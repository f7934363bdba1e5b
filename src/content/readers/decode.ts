import { decodeText } from '../files/decode-text.ts';
import { FileError } from '../files/file-error.ts';
import { SourceError } from './failure.ts';
import type { Source } from './source.ts';

/** Pages put their `<meta>` behind scripts of any length. */
const DECLARATION_BYTES = 64 * 1024;
const DECLARATION = /<\?xml[^<>]{0,99}encoding\s*=\s*["']([\w.:-]+)|<meta[^<>]{0,200}charset\s*=\s*["']?\s?([\w.:-]+)/i;
const LANGUAGE = /<html[^<>]{0,500}\blang=["']?([a-z]{2,3})\b|<(?:dc:)?language>\s*([a-z]{2,3})\b/i;

export function decodeSource({ bytes, contentType = '', language }: Source): { text: string; warnings: string[] } {
  const head = Buffer.from(bytes.subarray(0, DECLARATION_BYTES)).toString('latin1');
  // The file's own declaration comes first, since a server often sends one default for all files.
  const declared = [captured(DECLARATION, head), captured(/charset\s*=\s*["']?([\w.:-]+)/i, contentType)];
  const encoding = declared.map(standardName).find((name) => name && !name.startsWith('utf'));
  const languages = [captured(LANGUAGE, head), language].filter((code) => code !== undefined);
  try {
    // This encoding uses only seven bits, so its bytes would be taken for valid UTF-8.
    const isEscaped = encoding === 'iso-2022-jp' && head.includes('\x1B$');
    const readable = isEscaped ? Buffer.from(new TextDecoder(encoding).decode(bytes)) : bytes;
    const { text, guessedEncoding } = decodeText(readable, { encoding, languages });
    const warning = `The file is not UTF-8 and was read as ${guessedEncoding}. If letters look wrong, save it as UTF-8.`;
    return { text, warnings: guessedEncoding ? [warning] : [] };
  } catch (error) {
    throw error instanceof FileError ? new SourceError({ code: 'unknown_kind' }) : error;
  }
}

function captured(pattern: RegExp, text: string): string | undefined {
  return pattern.exec(text)?.slice(1).find(Boolean);
}

/** Browsers know many labels for each encoding, such as "x-sjis". */
function standardName(label: string | undefined): string | undefined {
  if (!label || /ascii/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding.replace(/-i$/, '').replace('gbk', 'gb18030');
  } catch {
    return label.toLowerCase();
  }
}
