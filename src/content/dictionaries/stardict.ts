import { gunzipSync } from 'node:zlib';
import { codeOf } from '../../support/errors.ts';
import { decodeText } from '../files/decode-text.ts';
import { DictionaryError, damaged } from './dictionary-error.ts';
import { MAX_PART_BYTES, refusePast } from './limits.ts';
import { oneLine } from './senses.ts';
import type { DictionarySource, SourceFile } from './source.ts';
import { type Field, rowsOfArticle } from './stardict-article.ts';

export const STARDICT_FILE = /\.(?:ifo|(?:idx|syn|dict)(?:\.[dg]z)?)$/i;

const ROWS_BETWEEN_REPORTS = 20_000;
const MAX_ARTICLE_BYTES = 100_000;

/** Null if the dictionary has no such file. */
async function readPart(files: SourceFile[], stem: string, ending: string): Promise<Buffer | null> {
  const names = ['', '.dz', '.gz'].map((packed) => `${stem}.${ending}${packed}`.toLowerCase());
  const file = files.find(({ path }) => names.includes(path.toLowerCase()));
  if (!file) return null;
  refusePast(MAX_PART_BYTES, file.unpackedBytes, `its .${ending} file is`);
  const { buffer, byteOffset, byteLength } = await file.read();
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_PART_BYTES });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') refusePast(MAX_PART_BYTES, Infinity, `its .${ending} file is`);
    throw damaged(`its .${ending} file cannot be unpacked`);
  }
}

/** Each row of an `.idx` or `.syn` file is a word, a zero byte, and `tailBytes` of numbers. Gives where rows start. */
function rowStarts(bytes: Buffer, tailBytes: number, ending: string, stated: string | undefined): number[] {
  const starts: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const end = bytes.indexOf(0, at);
    if (end === -1 || end + tailBytes >= bytes.length)
      throw damaged(`its .${ending} file ends in the middle of a word`);
    starts.push(at);
    at = end + 1 + tailBytes;
  }
  if (starts.length < Number(stated)) throw damaged(`its .${ending} file has ${starts.length} of ${stated} words`);
  return starts;
}

function rowAt(bytes: Buffer, start: number): { word: string; tail: number } {
  const end = bytes.indexOf(0, start);
  return { word: oneLine(bytes.toString('utf8', start, end)), tail: end + 1 };
}

/**
 * An article is a row of fields. A type in lower case is text that ends with a zero byte, and one in upper case is
 * binary data after its length. With `sametypesequence` the types are left out, and so is the end of the last field.
 */
function fieldsOf(article: Buffer, sequence: string | undefined): Field[] {
  const fields: Field[] = [];
  for (let [at, count] = [0, 0]; at < article.length && (!sequence || count < sequence.length); count++) {
    const type = sequence ? sequence.charAt(count) : String.fromCharCode(article[at++] ?? 0);
    if (type !== type.toLowerCase()) {
      at = at + 4 > article.length ? article.length : at + 4 + article.readUInt32BE(at);
      continue;
    }
    const zero = article.indexOf(0, at);
    const end = zero === -1 ? article.length : zero;
    fields.push({ type, text: article.toString('utf8', at, Math.min(end, at + MAX_ARTICLE_BYTES)) });
    at = end + 1;
  }
  return fields;
}

function onlyIfo(files: SourceFile[]): SourceFile {
  const [ifo, ...others] = files.filter(({ path }) => /\.ifo$/i.test(path));
  if (!ifo) throw damaged('it has no .ifo file');
  if (others.length === 0) return ifo;
  throw new DictionaryError(
    'not-a-dictionary',
    `There are ${others.length + 1} dictionaries in it.`,
    'Give the .ifo file of one of them, after unpacking if it is an archive.',
  );
}

export async function openStarDict(files: SourceFile[]): Promise<DictionarySource> {
  const ifo = onlyIfo(files);
  const stem = ifo.path.slice(0, -'.ifo'.length);
  const lines = decodeText((await readPart(files, stem, 'ifo')) ?? Buffer.alloc(0)).text.split(/[\r\n]+/);
  const info = new Map(
    lines.map((line) => [line.replace(/=.*/, '').trim().toLowerCase(), line.replace(/^[^=]*=?/, '').trim()]),
  );
  if (!info.has('wordcount')) throw damaged('its .ifo file does not say how many words there are');
  const [index, articles, synonyms] = [
    await readPart(files, stem, 'idx'),
    await readPart(files, stem, 'dict'),
    (await readPart(files, stem, 'syn')) ?? Buffer.alloc(0),
  ];
  if (!index || !articles) throw damaged(`its .${index ? 'dict' : 'idx'} file is missing`);
  const offsetBytes = info.get('idxoffsetbits') === '64' ? 8 : 4;
  const headwords = rowStarts(index, offsetBytes + 4, 'idx', info.get('wordcount'));
  const forms = rowStarts(synonyms, 4, 'syn', synonyms.length > 0 ? info.get('synwordcount') : undefined);
  const [language, native] = info.get('lang')?.split('-') ?? [];

  return {
    title: info.get('bookname') || stem.replace(/.*\//, ''),
    author: info.get('author') || null,
    languages: { language, native },
    async *rows(onProgress) {
      let done = 0;
      const report = (): unknown => onProgress?.(done / (headwords.length + forms.length));
      for (const start of headwords) {
        const { word, tail } = rowAt(index, start);
        const offset = offsetBytes === 8 ? Number(index.readBigUInt64BE(tail)) : index.readUInt32BE(tail);
        const end = offset + index.readUInt32BE(tail + offsetBytes);
        if (end > articles.length) throw damaged('its .dict file is shorter than its index says');
        yield* rowsOfArticle(word, fieldsOf(articles.subarray(offset, end), info.get('sametypesequence')));
        if (++done % ROWS_BETWEEN_REPORTS === 0) await report();
      }
      for (const start of forms) {
        const { word, tail } = rowAt(synonyms, start);
        const lemmaStart = headwords[synonyms.readUInt32BE(tail)];
        if (lemmaStart === undefined) throw damaged('its .syn file names a word that its index lacks');
        yield { kind: 'form', form: word, lemma: rowAt(index, lemmaStart).word, description: null };
        if (++done % ROWS_BETWEEN_REPORTS === 0) await report();
      }
    },
  };
}
