import { buffer } from 'node:stream/consumers';
import { openSync } from 'fontkit';
import PDFDocument from 'pdfkit';
import { hasRightToLeft } from '../../language/catalogue/direction.ts';
import type { Lesson } from '../lessons/lesson.ts';
import { fontPaths } from '../pictures/png.ts';
import { ExportError } from './export-error.ts';
import { type Block, printedBlocks, type Style } from './printed.ts';
import type { ExportLabels } from './worksheet.ts';

const { regular: REGULAR, bold: BOLD } = fontPaths();

/** Lengths are in points. */
const MARGIN = 56;
const INDENT = 26;
const LINE_GAP = 2.5;
const RULE_HEIGHT = 18;
const STYLES: Record<Style, { font: string; size: number; above: number; indent: number; colour?: string }> = {
  title: { font: BOLD, size: 18, above: 0, indent: 0 },
  heading: { font: BOLD, size: 13, above: 16, indent: 0 },
  instruction: { font: BOLD, size: 10.5, above: 13, indent: 0 },
  body: { font: REGULAR, size: 10.5, above: 7, indent: 0 },
  note: { font: REGULAR, size: 9, above: 6, indent: 0, colour: '#555555' },
  item: { font: REGULAR, size: 10.5, above: 8, indent: INDENT },
  options: { font: REGULAR, size: 10.5, above: 3, indent: INDENT },
  rule: { font: REGULAR, size: 10.5, above: 0, indent: INDENT },
};

/** With more of its letters missing, a worksheet is of no use. */
const MAX_MISSING_SHARE = 0.05;
const STAND_IN = '\ufffd';

type Document = PDFKit.PDFDocument;

function missingFrom(blocks: Block[]): string[] {
  const fonts = new Map([REGULAR, BOLD].map((path) => [path, openSync(path)]));
  return blocks.flatMap(({ text, style }) => {
    const font = fonts.get(STYLES[style].font);
    const has = (sign: string): boolean =>
      !!font && 'hasGlyphForCodePoint' in font && font.hasGlyphForCodePoint(sign.codePointAt(0) ?? 0);
    // The font has Hebrew and Arabic, but PDFKit would set their words in the wrong order.
    return [...text].filter((sign) => sign !== '\n' && (!has(sign) || hasRightToLeft(sign)));
  });
}

function select(document: Document, { style }: Block): PDFKit.Mixins.TextOptions {
  const { font, size, indent, colour = 'black' } = STYLES[style];
  document.font(font).fontSize(size).fillColor(colour);
  return { width: document.page.width - 2 * MARGIN - indent, lineGap: LINE_GAP };
}

/** The height of a block and of all that must stay on its page. */
function keptHeight(document: Document, blocks: Block[], at: number): number {
  const block = blocks[at];
  if (!block) return 0;
  const own =
    block.style === 'rule' ? RULE_HEIGHT : document.heightOfString(block.text || ' ', select(document, block));
  // Prose may run over the end of a page.
  const kept = block.style === 'body' ? Math.min(own, 3 * RULE_HEIGHT) : own;
  return STYLES[block.style].above + kept + (block.keepWithNext ? keptHeight(document, blocks, at + 1) : 0);
}

function draw(document: Document, block: Block): void {
  const { above, indent } = STYLES[block.style];
  const top = document.y > MARGIN ? document.y + above : MARGIN;
  if (block.style === 'rule') {
    document.y = top + RULE_HEIGHT;
    document.moveTo(MARGIN + indent, document.y).lineTo(document.page.width - MARGIN, document.y);
    document.lineWidth(0.5).stroke('#888888');
    return;
  }
  const options = select(document, block);
  if (block.marker) document.text(block.marker, MARGIN, top, { lineBreak: false });
  document.text(block.text || ' ', MARGIN + indent, top, options);
}

export async function toPdf(lesson: Lesson, labels: ExportLabels): Promise<{ bytes: Uint8Array; missing: string[] }> {
  const written = printedBlocks(lesson, labels).map((block) => ({
    ...block,
    text: block.text
      .normalize('NFC')
      .replace(/[\t\r]/g, ' ')
      .replace(/(?!\n)[\p{Cc}\p{Cf}]|\ufe0f/gu, ''),
  }));
  const lacking = missingFrom(written);
  const missing = new Set(lacking);
  const letters = (text: string): number => text.match(/\p{L}/gu)?.length ?? 0;
  if (letters(lacking.join('')) > MAX_MISSING_SHARE * letters(written.map(({ text }) => text).join(''))) {
    const sample = [...missing].slice(0, 5).join(' ');
    throw new ExportError('script', `The PDF cannot show this lesson's script (${sample}). Export it as DOCX.`);
  }
  const blocks = written.map((block) => ({
    ...block,
    text: block.text.replace(/./gsu, (sign) => (missing.has(sign) ? STAND_IN : sign)),
  }));

  const info = { Title: lesson.title ?? labels.lesson, Creator: 'Tertulia' };
  const document = new PDFDocument({ size: 'A4', margin: MARGIN, font: REGULAR, lang: lesson.language, info });
  for (const [at, block] of blocks.entries()) {
    const overflows =
      !blocks[at - 1]?.keepWithNext && document.y + keptHeight(document, blocks, at) > document.page.maxY();
    if (document.y > MARGIN && (block.opensPage || overflows)) document.addPage();
    draw(document, block);
  }
  document.end();
  return { bytes: await buffer(document), missing: [...missing] };
}
