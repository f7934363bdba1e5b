import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { articleOf, headingOf } from '../article.ts';
import { SourceError } from '../failure.ts';
import type { Article, Source } from '../source.ts';
import { type Line, linesOf } from './lines.ts';
import { paragraphsOf } from './paragraphs.ts';

/** A PDF without a text layer, which is left to OCR. */
export interface Scan {
  kind: 'scan';
  pageCount: number;
}

/** A page with so little text still counts as a picture, since a scanner's app may stamp its name on each page. */
const MIN_LETTERS_A_PAGE = 25;

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

export async function readPdf(source: Source): Promise<Article | Scan> {
  const pages = await pagesOf(source.bytes).catch((error) => {
    throw new SourceError({ code: error?.name === 'PasswordException' ? 'password' : 'damaged' });
  });
  const scanned = pages.filter((page) => page === null).length;
  if (scanned === pages.length) return { kind: 'scan', pageCount: pages.length };
  const paragraphs = paragraphsOf(pages.filter((page) => page !== null));
  const warnings = scanned > 0 ? [`${scanned} of ${pages.length} pages have no text layer and were left out.`] : [];
  // The title in a PDF's properties is mostly a file name or a template's.
  return articleOf(source, { paragraphs, title: headingOf(paragraphs), warnings });
}

async function pagesOf(bytes: Uint8Array): Promise<(Line[] | null)[]> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  try {
    const pages: (Line[] | null)[] = [];
    for (let number = 1; number <= pdf.numPages; number++) pages.push(await readPage(pdf, number));
    return pages;
  } finally {
    await pdf.destroy();
  }
}

/** Null for a page that is a picture. */
async function readPage(pdf: Pdf, number: number): Promise<Line[] | null> {
  const { OPS, Util } = await getResolvedPDFJS();
  const page = await pdf.getPage(number);
  const upright = page.getViewport({ scale: 1 }).transform;
  const runs = (await page.getTextContent()).items.flatMap((item) => {
    if (!('str' in item) || item.str.trim() === '') return [];
    const [a = 0, b = 0, c = 0, d = 0, left = 0, baseline = 0] = Util.transform(upright, item.transform);
    const run = { text: item.str, left, right: left + item.width, baseline, size: Math.hypot(c, d) };
    return [{ ...run, isLevel: Math.abs(b) < Math.abs(a) / 10 }];
  });
  // Slanted text on a level page is a watermark or a stamp.
  const level = runs.filter(({ isLevel }) => isLevel);
  const lines = linesOf(level.length > runs.length / 2 ? level : runs);
  if (lines.reduce((sum, { text }) => sum + text.length, 0) >= MIN_LETTERS_A_PAGE) return lines;
  const { fnArray } = await page.getOperatorList();
  const hasPicture = fnArray.some((step) => step === OPS.paintImageXObject || step === OPS.paintImageMaskXObject);
  return hasPicture || lines.length === 0 ? null : lines;
}
