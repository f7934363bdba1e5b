import { baseLanguage } from '../../language/codes.ts';
import type { Vision } from '../../model/vision.ts';
import { articleOf, headingOf } from './article.ts';
import { SourceError } from './failure.ts';
import { unwrapper } from './pdf/hyphens.ts';
import type { Scan } from './pdf/read-pdf.ts';
import { runProgram } from './program.ts';
import { mediaTypeOf } from './sniff.ts';
import type { Article, Source, Tools } from './source.ts';

const MAX_SCAN_PAGES = 20;
/** About 250 dots to the inch on A4, and a bound on a page of any size. */
const SCAN_PIXELS = 3000;
/** Each language slows Tesseract down, and makes it less sure. */
const MAX_GUESSED_LANGUAGES = 3;

interface Engine {
  read(image: Uint8Array): Promise<string[]>;
  warning: string;
}

export async function readImage(source: Source, tools: Tools): Promise<Article> {
  const { read, warning } = await engineFor(source.language, tools);
  const paragraphs = await read(source.bytes);
  return articleOf(source, { paragraphs, title: headingOf(paragraphs), warnings: [warning] });
}

export async function readScan(source: Source, { pageCount }: Scan, tools: Tools): Promise<Article> {
  const { read, warning } = await engineFor(source.language, tools);
  const paragraphs: string[] = [];
  for (let page = 1; page <= Math.min(pageCount, MAX_SCAN_PAGES); page++) {
    const options = ['-png', '-gray', '-singlefile', '-scale-to', SCAN_PIXELS, '-f', page, '-l', page, '-'];
    paragraphs.push(...(await read(await runProgram('pdftoppm', options.map(String), source.bytes))));
  }
  const cut = pageCount > MAX_SCAN_PAGES ? [`Only the first ${MAX_SCAN_PAGES} of ${pageCount} pages were read.`] : [];
  return articleOf(source, { paragraphs, title: headingOf(paragraphs), warnings: [warning, ...cut] });
}

/** Tesseract costs nothing, so the model reads only where it is missing or lacks the language. */
async function engineFor(language: string | undefined, { vision }: Tools): Promise<Engine> {
  const installed = await tesseractLanguages().catch((error) => {
    if (!vision) throw error;
    return [];
  });
  // Intl knows Tesseract's three-letter codes: "spa" is "es", and "chi_sim" starts with "zh".
  const fitting = installed.filter((name) => language && baseLanguage(name.slice(0, 3)) === baseLanguage(language));
  if (vision && (language ? fitting : installed).length === 0) return modelEngine(vision);
  const chosen = (fitting.length > 0 ? fitting : englishFirst(installed)).slice(0, MAX_GUESSED_LANGUAGES).join('+');
  return {
    warning: `The text was read by OCR (Tesseract, with the language data "${chosen}") and may have mistakes.`,
    async read(image) {
      const text = (await runProgram('tesseract', ['stdin', 'stdout', '-l', chosen], image)).toString();
      const unwrap = unwrapper(text);
      return text.split(/\n\s*\n/).map((paragraph) => unwrap(paragraph.trim().split('\n')));
    },
  };
}

async function tesseractLanguages(): Promise<string[]> {
  const listing = (await runProgram('tesseract', ['--list-langs'])).toString();
  return listing.match(/^(?!osd|equ)[a-z]{3}(_sim|_tra)?(?=\r?$)/gm) ?? [];
}

function englishFirst(names: string[]): string[] {
  return names.toSorted((a, b) => Number(b === 'eng') - Number(a === 'eng'));
}

function modelEngine(vision: Vision): Engine {
  return {
    warning: 'The text was read from an image by the model and may have mistakes.',
    async read(bytes) {
      const outcome = await vision.read({ bytes, mime: mediaTypeOf(bytes) ?? '' });
      if (!outcome.ok) throw new SourceError({ code: 'model_failed', reason: outcome.failure });
      return outcome.answer.split(/\n\s*\n/);
    },
  };
}
