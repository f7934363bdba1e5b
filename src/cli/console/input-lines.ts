import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText, wideEncodingOf } from '../../content/files/decode-text.ts';
import { FileError } from '../../content/files/file-error.ts';

const MAX_LINE_BYTES = 2 ** 20;
const NEWLINE = 0x0a;
/** Enough to hold a byte-order mark. */
const SNIFFED_BYTES = 4;

/** UTF-16 and UTF-32 become UTF-8, after which a line ends at the same bytes in every encoding. */
async function* asUtf8IfWide(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | null = Buffer.alloc(0);
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (let chunk of input) {
    if (head) {
      chunk = Buffer.concat([head, chunk]);
      const isShortLine = chunk.at(-1) === NEWLINE && isUtf8(chunk) && !chunk.includes(0);
      head = chunk.length < SNIFFED_BYTES && !isShortLine ? chunk : null;
      if (head) continue;
      // One zero byte is padding, and no sign of UTF-16.
      const isPadded = isUtf8(chunk) && chunk.indexOf(0) === chunk.lastIndexOf(0);
      const wide = isPadded ? undefined : wideEncodingOf(chunk);
      if (wide && iconv.encodingExists(wide)) decoder = iconv.getDecoder(wide);
    }
    yield decoder ? Buffer.from(decoder.write(chunk)) : chunk;
  }
  if (head) yield Buffer.from(decodeText(head).text);
}

/** Each line as soon as it ends, however it is encoded. Throws a `FileError` for what is not lines of text. */
export async function* inputLines(input: AsyncIterable<Buffer>, language: string): AsyncGenerator<string> {
  const decoded = (line: string): string =>
    decodeText(Buffer.from(line.replace(/(?<!\0)\0+$/, ''), 'latin1'), { languages: [language] }).text;
  let rest = '';
  let endedInReturn = false;
  for await (const chunk of asUtf8IfWide(input)) {
    const bytes = chunk.toString('latin1');
    if (!bytes) continue;
    const lines = (rest + (endedInReturn ? bytes.replace(/^\r?\n/, '') : bytes)).split(/\r\r\n|\r\n?|\n/);
    endedInReturn = bytes.endsWith('\r');
    rest = lines.pop() ?? '';
    for (const line of lines) yield decoded(line);
    if (rest.length > MAX_LINE_BYTES)
      throw new FileError('A line is longer than 1 MB.', 'Put one sentence or word on each line.');
  }
  const last = decoded(rest);
  if (last) yield last;
}
