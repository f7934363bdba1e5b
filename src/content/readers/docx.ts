import { Parser } from 'htmlparser2';
import { decodeText } from '../files/decode-text.ts';
import { FileError, TooLargeError } from '../files/file-error.ts';
import { openZip } from '../files/unzip.ts';
import { articleOf, headingOf } from './article.ts';
import { SourceError } from './failure.ts';
import type { Article, Source } from './source.ts';

/** A second copy of a text box for old programs, text that was moved away, readings of kanji, and tab stops. */
const UNREAD = new Set(['Fallback', 'moveFrom', 'rt', 'pPr']);
const CHARACTERS: Record<string, string> = { tab: ' ', br: '\n', cr: '\n', noBreakHyphen: '-' };

/** The body of a Word document, with tracked changes accepted, and without headers, footnotes and comments. */
export async function readDocx(source: Source): Promise<Article> {
  const paragraphs = paragraphsOf(await bodyOf(source.bytes).catch(throwAsFailure));
  return articleOf(source, { paragraphs, title: headingOf(paragraphs) });
}

async function bodyOf(bytes: Uint8Array): Promise<string> {
  const body = (await openZip(bytes)).find(({ path }) => /^word\/document\d*\.xml$/i.test(path));
  if (!body) throw new SourceError({ code: 'unknown_kind' });
  return decodeText(await body.read()).text;
}

function throwAsFailure(error: unknown): never {
  if (error instanceof TooLargeError) throw new SourceError({ code: 'too_large', limitBytes: error.limitBytes });
  throw error instanceof FileError ? new SourceError({ code: 'damaged' }) : error;
}

function paragraphsOf(xml: string): string[] {
  const paragraphs: string[][] = [];
  // A text box puts its paragraphs inside another.
  const open: string[][] = [];
  let unreadDepth = 0;
  let inText = false;
  const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const write = (text: string | undefined): void => {
    if (text && unreadDepth === 0) open.at(-1)?.push(text);
  };
  const onopentagname = (tag: string): void => {
    const name = localName(tag);
    if (UNREAD.has(name)) unreadDepth++;
    inText = name === 't';
    if (Object.hasOwn(CHARACTERS, name)) write(CHARACTERS[name]);
    if (name !== 'p') return;
    const pieces: string[] = [];
    open.push(pieces);
    paragraphs.push(pieces);
  };
  const onclosetag = (tag: string): void => {
    const name = localName(tag);
    if (UNREAD.has(name)) unreadDepth--;
    inText = false;
    if (name === 'p') open.pop();
  };
  const ontext = (text: string): void => write(inText ? text : undefined);
  new Parser({ onopentagname, onclosetag, ontext }, { xmlMode: true }).end(xml);
  return paragraphs.map((pieces) => pieces.join(''));
}
