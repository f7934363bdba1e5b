import { formatOf } from '../readers/read-source.ts';

const SURE_NAME = /\.(apkg|colpkg|csv|tsv|tab|xls[xm]?|ods|numbers)$/i;
const TEXT_NAME = /\.te?xt$|^[^.]*$/i;

export const isPackageName = (name: string): boolean => /\.(apkg|colpkg)$/i.test(name);
export const isDeckName = (name: string): boolean => SURE_NAME.test(name);
/** Only its content can tell whether such a file is a list. */
export const mayBeDeckName = (name: string): boolean => SURE_NAME.test(name) || TEXT_NAME.test(name);

/** A quick look, which spares the reader what is plainly something else. */
export function mayBeDeck(name: string, bytes: Uint8Array): boolean {
  if (isDeckName(name)) return true;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const head = buffer.toString('latin1', 0, 400).replaceAll('\0', '');
  if (head.startsWith('PK\x03\x04')) return buffer.includes('collection.anki2') || buffer.includes('xl/workbook.xml');
  if (/^\W{0,5}#(separator|html):/i.test(head)) return true;
  const format = formatOf({ bytes });
  // Anki's older exports have no header, and may start with a tag.
  const isText = format === 'text' || format === 'markdown' || (format === 'page' && /^[^\n]*>"?\t/.test(head));
  return isText && TEXT_NAME.test(name);
}
