import { tidy } from '../article.ts';
import { type DomElement, type DomNode, isElement, isText } from './dom.ts';

/** What a browser shows as one paragraph, heading, list item or table row. */
export interface Block {
  text: string;
  /** How much of the text is inside links, from 0 to 1. */
  linkShare: number;
  element: DomElement;
  firstText: DomNode;
  /** It comes right after an image, and is centred, small or in italics. */
  looksLikeCaption: boolean;
}

const BLOCK_TAGS = new Set(
  `address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form
   h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tr ul`.split(/\s+/),
);

/** A longer row is a page's layout, and each of its cells stands alone. */
const MAX_ROW_LENGTH = 300;

export const isHeading = ({ element }: Block): boolean => /^h\d$/.test(element.localName);

export function blocksOf(root: DomElement): Block[] {
  const blocks: Block[] = [];
  let pieces: string[] = [];
  let linkLength = 0;
  let firstText: DomNode | undefined;
  let afterBreak = false;
  let afterImage = false;
  let looksLikeCaption = false;

  function endBlock(element: DomElement): void {
    const text = firstText ? tidy(pieces.join('')) : '';
    if (firstText && text)
      blocks.push({ text, linkShare: Math.min(1, linkLength / text.length), element, firstText, looksLikeCaption });
    [pieces, linkLength, firstText] = [[], 0, undefined];
  }

  function addText(node: DomNode, block: DomElement, inLink: boolean): void {
    const text = block.localName === 'pre' ? node.textContent : node.textContent.replace(/\s+/g, ' ');
    pieces.push(text);
    if (text.trim() === '') return;
    if (!firstText) looksLikeCaption = afterImage && Boolean(node.parentElement?.closest('em, i, small, center'));
    firstText ??= node;
    afterBreak = false;
    afterImage = false;
    if (inLink) linkLength += text.trim().length;
  }

  function visit(parent: DomElement, block: DomElement, inLink: boolean): void {
    const isLayout = parent.localName === 'tr' && parent.textContent.replace(/\s+/g, ' ').length > MAX_ROW_LENGTH;
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (isText(node)) addText(node, block, inLink);
      if (!isElement(node)) continue;
      const name = node.localName.toLowerCase();
      afterImage ||= name === 'img';
      if (name === 'br') {
        if (afterBreak) endBlock(block);
        pieces.push('\n');
        afterBreak = true;
      } else if (isLayout || BLOCK_TAGS.has(name)) {
        endBlock(block);
        visit(node, node, inLink);
        endBlock(node);
      } else {
        if (name === 'td' || name === 'th') pieces.push(' ');
        visit(node, block, inLink || (name === 'a' && node.getAttribute('href') !== null));
      }
    }
  }

  visit(root, root, false);
  endBlock(root);
  return blocks;
}
