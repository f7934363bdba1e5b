import { hasRightToLeft } from '../../language/catalogue/direction.ts';
import type { Lesson } from '../lessons/lesson.ts';
import { escaped, XML_DECLARATION, zipOf } from './markup.ts';
import { type Block, printedBlocks, type Style } from './printed.ts';
import type { ExportLabels } from './worksheet.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;
const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';

/** Lengths are in twentieths of a point, and sizes of type in halves. */
const A4 = '<w:pgSz w:w="11906" w:h="16838"/>';
const MARGINS =
  '<w:pgMar w:top="1120" w:right="1120" w:bottom="1120" w:left="1120" w:header="0" w:footer="0" w:gutter="0"/>';
const above = (length: number): string => `<w:spacing w:before="${length}"/>`;
const bold = (size: number): string => `<w:b/><w:bCs/><w:sz w:val="${size}"/><w:szCs w:val="${size}"/>`;

const STYLES: Record<Style, { name: string; paragraph: string; run?: string }> = {
  title: { name: 'Title', paragraph: '', run: bold(36) },
  heading: { name: 'heading 1', paragraph: `${above(320)}<w:outlineLvl w:val="0"/>`, run: bold(28) },
  instruction: { name: 'heading 2', paragraph: `${above(260)}<w:outlineLvl w:val="1"/>`, run: bold(22) },
  body: { name: 'Body Text', paragraph: above(140) },
  note: { name: 'Note', paragraph: above(120), run: '<w:color w:val="555555"/><w:sz w:val="18"/>' },
  item: { name: 'Item', paragraph: `<w:keepLines/>${above(160)}<w:ind w:left="520" w:hanging="520"/>` },
  options: { name: 'Options', paragraph: `<w:keepLines/>${above(60)}<w:ind w:left="520"/>` },
  rule: {
    name: 'Answer Line',
    paragraph: `<w:tabs><w:tab w:val="right" w:leader="underscore" w:pos="9660"/></w:tabs>${above(160)}<w:ind w:left="520"/>`,
  },
};

function styles(language: string): string {
  const defaults = `<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="22"/><w:szCs w:val="22"/><w:lang w:val="${escaped(language)}"/>`;
  const each = Object.entries(STYLES).map(
    ([id, { name, paragraph, run = '' }]) =>
      `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`,
  );
  return `<w:styles ${WORD}><w:docDefaults><w:rPrDefault><w:rPr>${defaults}</w:rPr></w:rPrDefault></w:docDefaults>${each.join('')}</w:styles>`;
}

function paragraph({ style, text, marker, keepWithNext, opensPage }: Block): string {
  const isRightToLeft = hasRightToLeft(/\p{L}{2}/u.exec(text)?.[0] ?? '');
  const flags = [keepWithNext && '<w:keepNext/>', opensPage && '<w:pageBreakBefore/>', isRightToLeft && '<w:bidi/>'];
  const plain = (line: string): string => `<w:t xml:space="preserve">${escaped(line)}</w:t>`;
  const lead = marker ? `${plain(marker)}<w:tab/>` : style === 'rule' ? '<w:tab/>' : '';
  const run = `${isRightToLeft ? '<w:rPr><w:rtl/></w:rPr>' : ''}${lead}${text.split('\n').map(plain).join('<w:br/>')}`;
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${flags.filter(Boolean).join('')}</w:pPr><w:r>${run}</w:r></w:p>`;
}

function relationship(type: string, target: string): string {
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
}

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/word/document.xml" ContentType="${WORD_TYPE}.document.main+xml"/>
<Override PartName="/word/styles.xml" ContentType="${WORD_TYPE}.styles+xml"/>
</Types>`;

/** Paragraphs in eight styles are all it takes, which is not worth a library of 20 MB. */
export function toDocx(lesson: Lesson, labels: ExportLabels): Uint8Array {
  const body = printedBlocks(lesson, labels).map(paragraph).join('\n');
  const parts = {
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': relationship('officeDocument', 'word/document.xml'),
    'word/_rels/document.xml.rels': relationship('styles', 'styles.xml'),
    'word/document.xml': `<w:document ${WORD}><w:body>${body}<w:sectPr>${A4}${MARGINS}</w:sectPr></w:body></w:document>`,
    'word/styles.xml': styles(lesson.language),
  };
  return zipOf(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, XML_DECLARATION + xml])));
}
