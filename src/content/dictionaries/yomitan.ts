import { z } from 'zod';
import type { DictionaryRow, Sense } from '../../language/dictionary/entry.ts';
import { decodeText } from '../files/decode-text.ts';
import { damaged } from './dictionary-error.ts';
import { MAX_PART_BYTES, refusePast } from './limits.ts';
import { oneLine, senseOf } from './senses.ts';
import type { DictionarySource, SourceFile } from './source.ts';
import { sensesOfContent } from './structured-content.ts';
import { genderIn, partOfSpeechIn } from './word-classes.ts';

export const YOMITAN_FILE = /(?:^|\/)(?:index|(?:term|term_meta|kanji)_bank_\d+)\.json$/i;

const text = z.string().optional().catch(undefined);
const indexSchema = z.object({
  title: z.string(),
  author: text,
  sourceLanguage: text,
  targetLanguage: text,
  format: z.number().optional().catch(undefined),
  version: z.number().optional().catch(undefined),
});

const [QUOTE, BACKSLASH, OPEN, CLOSE] = [...'"\\[]'].map((sign) => sign.charCodeAt(0));

/** The rows of a JSON array of arrays, one at a time: parsed whole, a bank takes ten times its size in memory. */
function* rowsOfBank(bytes: Buffer, path: string): Generator<unknown[]> {
  let [depth, start, isClosed] = [0, 0, false];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN && ++depth === 2) start = at;
    else if (byte === CLOSE) {
      if (--depth === 1) yield parse(bytes.toString('utf8', start, at + 1), path) as unknown[];
      isClosed = depth === 0;
    }
  }
  if (!isClosed || depth !== 0 || !/^\ufeff?\s*\[/.test(bytes.toString('utf8', 0, 100)))
    throw damaged(`${path} is no list of rows`);
}

function parse(json: string, path: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw damaged(`${path} is not JSON`);
  }
}

const tagsOf = (tags: unknown): string[] => (typeof tags === 'string' ? tags.split(' ').filter(Boolean) : []);

function sensesOf(definition: unknown): Sense[] {
  if (typeof definition === 'string') return definition.split('\n').flatMap((line) => senseOf(line));
  const { type, text, content } = (definition ?? {}) as Record<string, unknown>;
  return type === 'text' ? sensesOf(text) : type === 'structured-content' ? sensesOfContent(content) : [];
}

/** One row for each lemma, with its first two descriptions. */
function formsOf(form: string, definitions: unknown[]): DictionaryRow[] {
  const descriptions = new Map<string, string[]>();
  for (const definition of definitions) {
    if (!Array.isArray(definition) || typeof definition[0] !== 'string') continue;
    const [lemma, rules] = definition;
    const description = Array.isArray(rules) ? rules.filter((rule) => typeof rule === 'string').join(' ') : '';
    descriptions.set(lemma, [...(descriptions.get(lemma) ?? []), oneLine(description)]);
  }
  return [...descriptions].map(([lemma, all]) => ({
    kind: 'form',
    form,
    lemma: oneLine(lemma),
    description: all.filter(Boolean).slice(0, 2).join('; ') || null,
  }));
}

function* rowsOfTerm(row: unknown[], isFirstFormat: boolean): Generator<DictionaryRow> {
  const [term, reading, tags, rules] = row;
  const definitions = isFirstFormat ? row.slice(5) : row[5];
  if (typeof term !== 'string' || !Array.isArray(definitions)) return;
  const lemma = oneLine(term);
  yield* formsOf(lemma, definitions);
  // JMdict lists a word's other spellings as if they were a sense.
  const senses = tags === 'forms' ? [] : definitions.flatMap(sensesOf);
  if (senses.length === 0) return;
  const shownReading = typeof reading === 'string' && reading !== term ? oneLine(reading).replace(/ \(.*\)$/, '') : '';
  const partOfSpeech = partOfSpeechIn([...tagsOf(tags), ...tagsOf(rules)]);
  const labels = tagsOf(tags).filter((tag) => /^(?:vulg|derog|offens|sl|arch|obs|dated|pl|pl-only)$/.test(tag));
  yield {
    kind: 'headword',
    lemma,
    partOfSpeech,
    gender: partOfSpeech === 'noun' ? genderIn(tagsOf(tags)) : null,
    reading: shownReading || null,
    senses: senses.map((sense) => ({ ...sense, labels: [...new Set([...labels, ...sense.labels])] })),
  };
  // Kana are a way to write the word, and not only to say it.
  if (/^[\p{scx=Hiragana}\p{scx=Katakana}]+$/u.test(shownReading))
    yield { kind: 'form', form: shownReading, lemma, description: null };
}

function* rowsOfMeta([word, mode, data]: unknown[]): Generator<DictionaryRow> {
  const ipa = mode === 'ipa' && (data as { transcriptions?: { ipa?: unknown }[] } | null)?.transcriptions?.[0]?.ipa;
  if (typeof word === 'string' && typeof ipa === 'string') yield { kind: 'pronunciation', word, ipa: oneLine(ipa) };
}

async function bytesOf(file: SourceFile): Promise<Buffer> {
  const bytes = await file.read();
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export async function openYomitan(files: SourceFile[]): Promise<DictionarySource> {
  const indexFile = files.find(({ path }) => /index\.json$/i.test(path));
  if (!indexFile) throw damaged('it has no index.json');
  for (const { path, unpackedBytes } of files) refusePast(MAX_PART_BYTES, unpackedBytes, `${path} unpacks to`);
  const index = indexSchema.safeParse(parse(decodeText(await indexFile.read()).text, indexFile.path)).data;
  if (!index) throw damaged('its index.json has no title');
  const banks = files
    .filter(({ path }) => /term_(?:meta_)?bank/i.test(path))
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  const total = banks.reduce((sum, { unpackedBytes }) => sum + unpackedBytes, 0);
  return {
    title: index.title,
    author: index.author ?? null,
    languages: { language: index.sourceLanguage, native: index.targetLanguage },
    async *rows(onProgress) {
      let done = 0;
      for (const bank of banks) {
        const isMeta = /meta_bank/i.test(bank.path);
        for (const row of rowsOfBank(await bytesOf(bank), bank.path))
          yield* isMeta ? rowsOfMeta(row) : rowsOfTerm(row, (index.format ?? index.version) === 1);
        done += bank.unpackedBytes;
        await onProgress?.(done / total);
      }
    },
  };
}
