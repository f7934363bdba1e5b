import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Readability } from '@mozilla/readability';
import { parseHTML } from 'linkedom';
import { SourceError } from '../src/content/readers/failure.ts';
import { type Reading, readSource } from '../src/content/readers/read-source.ts';
import { tagText } from '../src/language/tags/tag-text.ts';
import type { Figure } from './evaluation.ts';

const TIMED_ROUNDS = 5;

const textIn = (path: string): string => readFileSync(path, 'utf8');
const entriesIn = <Entry>(path: string): [string, Entry][] => Object.entries(JSON.parse(textIn(path)));
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];
const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize('NFC');
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Without the file's name or address, so that only its content counts. */
async function read(path: string): Promise<Reading | SourceError> {
  return readSource({ bytes: readFileSync(path) }).catch((error) => {
    if (error instanceof SourceError) return error;
    throw error;
  });
}

async function readText(path: string): Promise<string> {
  const reading = await read(path);
  return 'text' in reading ? reading.text : '';
}

function bareReadability(html: string): string {
  return new Readability(parseHTML(html).document).parse()?.textContent ?? '';
}

function shingleF1(found: string, expected: string): number {
  const shinglesOf = (text: string): string[] =>
    wordsOf(text).flatMap((_, index, words) =>
      index + 4 <= words.length ? words.slice(index, index + 4).join(' ') : [],
    );
  const [ours, theirs] = [shinglesOf(found), shinglesOf(expected)];
  const unmatched = new Map<string, number>();
  for (const shingle of theirs) unmatched.set(shingle, (unmatched.get(shingle) ?? 0) + 1);
  let shared = 0;
  for (const shingle of ours) {
    const count = unmatched.get(shingle) ?? 0;
    if (count > 0) shared++;
    unmatched.set(shingle, count - 1);
  }
  return (2 * shared) / (ours.length + theirs.length);
}

function tally(name: string, results: [label: string, isRight: boolean][]): Figure {
  const wrong = results.filter(([, isRight]) => !isRight).map(([label]) => label);
  const right = results.length - wrong.length;
  const value = `${right} of ${results.length}, ${((100 * right) / results.length).toFixed(1)}%`;
  return { name, value, note: wrong.length > 0 ? `wrong: ${wrong.join('; ')}` : undefined };
}

async function articleText(pages: string[]): Promise<Figure> {
  const [ours, bare]: [number[], number[]] = [[], []];
  for (const page of pages) {
    const expected = textIn(page.replace(/html$/, 'expected.txt'));
    ours.push(shingleF1(await readText(page), expected));
    bare.push(shingleF1(bareReadability(textIn(page)), expected));
  }
  const note = `${pages.length} pages; worst ${Math.min(...ours).toFixed(3)}; bare Readability ${mean(bare).toFixed(3)}`;
  return { name: 'Article text, mean F1 of 4-word shingles', value: mean(ours).toFixed(3), note };
}

async function snippets(folder: string): Promise<Figure> {
  const results: [string, boolean][] = [];
  for (const [file, passages] of entriesIn<{ with: string[]; without: string[] }>(join(folder, 'expected.json'))) {
    const text = squeeze(await readText(join(folder, file)));
    for (const passage of passages.with) results.push([`${file} lacks "${passage}"`, text.includes(squeeze(passage))]);
    for (const passage of passages.without)
      results.push([`${file} has "${passage}"`, !text.includes(squeeze(passage))]);
  }
  return tally('Passages rightly kept or dropped', results);
}

async function each<Facts>(
  name: string,
  folder: string,
  isRight: (path: string, facts: Facts) => Promise<boolean>,
): Promise<Figure> {
  const results: [string, boolean][] = [];
  for (const [file, facts] of entriesIn<Facts>(join(folder, 'measured.json'))) {
    results.push([file, await isRight(join(folder, file), facts)]);
  }
  return tally(name, results);
}

async function isFeedRight(
  path: string,
  facts: { title: string; items: number; first_item_title: string; enclosures: number },
): Promise<boolean> {
  const feed = await read(path);
  return (
    'items' in feed &&
    feed.title === squeeze(facts.title) &&
    feed.items.length === facts.items &&
    feed.items[0]?.title === squeeze(facts.first_item_title) &&
    feed.items.filter(({ enclosure }) => enclosure).length === facts.enclosures &&
    feed.items.every(({ title, url }) => url || !title)
  );
}

async function areSubtitlesRight(path: string, facts: { first_non_ascii_line: string | null }): Promise<boolean> {
  const text = squeeze(await readText(path));
  const clean = basename(path).replace(/\.vtt$/, '.clean.srt');
  if (clean !== basename(path) && readdirSync(join(path, '..')).includes(clean)) {
    const spoken = textIn(join(path, '..', clean)).replace(/^\d+\s+.*-->.*$/gm, '');
    return text === squeeze(spoken);
  }
  const line = squeeze(facts.first_non_ascii_line?.replace(/<.*?>/g, '') ?? '');
  return text !== '' && text.includes(line) && !/-->|<\/?\w|\uFFFD|\d\d:\d\d:\d\d/.test(text);
}

async function isDocumentRight(path: string, facts: { words: number; starts_with: string }): Promise<boolean> {
  const reading = await read(path);
  if (reading instanceof SourceError) return facts.words === 0 && reading.failure.code === 'needs_program';
  if (reading.kind !== 'article') return false;
  const words = reading.text.split(/\s+/).length;
  if (facts.words === 0) return words > 100 && reading.warnings.some((warning) => warning.includes('OCR'));
  // Extractors differ in spaces, accents and footnote marks.
  const letters = (text: string): string => text.normalize('NFKD').replace(/[^a-z\d]/gi, '');
  return Math.abs(words / facts.words - 1) <= 0.1 && letters(reading.text).startsWith(letters(facts.starts_with));
}

async function speed(pages: string[]): Promise<Figure> {
  const timed = async (work: () => unknown): Promise<number> => {
    const startMs = performance.now();
    await work();
    return performance.now() - startMs;
  };
  const times = pages.map((page) => ({ page, bare: [] as number[], read: [] as number[], tagged: [] as number[] }));
  for (let round = 0; round < TIMED_ROUNDS; round++) {
    for (const { page, bare, read, tagged } of times) {
      bare.push(await timed(() => bareReadability(textIn(page))));
      read.push(await timed(() => readText(page)));
      tagged.push(await timed(async () => tagText(await readText(page))));
    }
  }
  const typical = (kind: 'bare' | 'read' | 'tagged'): number => median(times.map((page) => median(page[kind])));
  const [bare, read, tagged] = [typical('bare'), typical('read'), typical('tagged')];
  return {
    name: 'Reading and tagging the median page, warm',
    value: `${(tagged / bare).toFixed(1)} times bare Readability`,
    note: `${tagged.toFixed(0)} ms, of which reading ${read.toFixed(0)} ms, against ${bare.toFixed(0)} ms`,
  };
}

export async function evaluate(data: string): Promise<Figure[]> {
  const folder = join(data, 'articles', 'full-text');
  const pages = readdirSync(folder).flatMap((name) => (name.endsWith('.html') ? join(folder, name) : []));
  return [
    await articleText(pages),
    await snippets(join(data, 'articles', 'snippets')),
    await each('Feeds read rightly', join(data, 'feeds'), isFeedRight),
    await each('Subtitles read rightly', join(data, 'subtitles'), areSubtitlesRight),
    await each('Documents read rightly', join(data, 'documents'), isDocumentRight),
    await speed(pages),
  ];
}
