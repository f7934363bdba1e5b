import { Readability } from '@mozilla/readability';
import { SENTENCE_END } from '../article.ts';
import { type Block, blocksOf, isHeading } from './blocks.ts';
import { removeClutter } from './clutter.ts';
import type { DomElement, Page } from './dom.ts';

const MARK = 'data-block';
const PROSE_LENGTH = 80;
/** How many other blocks may stand between two parts of one article. */
const MAX_GAP_BLOCKS = 12;

const isProse = ({ text, linkShare }: Block): boolean => text.length >= PROSE_LENGTH && linkShare < 0.5;

/** A block, with where it stood before Readability rebuilt the tree. */
interface Placed extends Block {
  index: number;
  ancestors: DomElement[];
  /** A template gives every part of an article the same tags and classes, from the paragraph up. */
  place: string;
}

/**
 * The blocks of a page's article. Readability finds where it is, but takes one container only, drops lists and
 * headings that look thin, and keeps captions and promotions. So clutter goes first, and its choice is then mended.
 */
export function mainText(page: Page, about: { title: string; description: string }): Block[] {
  removeClutter(page.body);
  const blocks = blocksOf(page.body).map(placed);
  const chosen = chooseByReadability(page, blocks);
  const core = inCommonestPlace(blocks.filter(({ index }) => chosen.has(index)));
  const [opening, closing] = [core[0], core.at(-1)];
  if (!opening || !closing) return [];
  const [first, last] = [farthestPart(blocks, opening, -1), farthestPart(blocks, closing, 1)];
  const lead = leadOf(blocks.slice(Math.max(0, first.index - MAX_GAP_BLOCKS), first.index), about.description);

  const kept = blocks.filter((block) => {
    const isChosen = chosen.has(block.index);
    if (block.index >= first.index && block.index <= last.index) {
      return isChosen || block.place === first.place || (block.linkShare < 0.5 && isStructure(block));
    }
    // Scraps around the text's own container are dates, bylines and tool bars.
    const container = (block.index < first.index ? first : last).ancestors[1];
    const isBeside = block.ancestors.some((ancestor) => ancestor === container);
    return block === lead || (isChosen && (isBeside || isProse(block) || SENTENCE_END.test(block.text)));
  });
  return withoutBoilerplate(kept, about.title);
}

function placed(block: Block, index: number): Placed {
  const ancestors: DomElement[] = [];
  for (let parent: DomElement | null = block.element; parent; parent = parent.parentElement) ancestors.push(parent);
  const nearest = ancestors.slice(0, 3).map((each) => `${each.localName}.${each.getAttribute('class') ?? ''}`);
  return { ...block, index, ancestors, place: nearest.join(' ') };
}

function inCommonestPlace(blocks: Placed[]): Placed[] {
  const lengths = new Map<string, number>();
  for (const { place, text } of blocks) lengths.set(place, (lengths.get(place) ?? 0) + text.length);
  const [commonest] = [...lengths].sort((a, b) => b[1] - a[1])[0] ?? [];
  return blocks.filter(({ place }) => place === commonest);
}

/** Follows an article that advertisements have cut into several containers, up or down the page. */
function farthestPart(blocks: Placed[], start: Placed, step: 1 | -1): Placed {
  const articleOf = ({ ancestors }: Placed): unknown => ancestors.find(({ localName }) => localName === 'article');
  let farthest = start;
  for (let index = start.index + step; Math.abs(index - farthest.index) <= MAX_GAP_BLOCKS; index += step) {
    const block = blocks[index];
    if (!block || block.element.localName === 'h1') break;
    const isPart = block.place === start.place && articleOf(block) === articleOf(start);
    if (isPart && isProse(block) && SENTENCE_END.test(block.text)) farthest = block;
  }
  return farthest;
}

/** The indexes of the blocks that Readability keeps. */
function chooseByReadability(page: Page, blocks: Block[]): Set<number> {
  for (const [index, { firstText }] of blocks.entries()) {
    const mark = page.createElement('span');
    mark.setAttribute(MARK, String(index));
    firstText.replaceWith(mark);
    mark.append(firstText);
  }
  const serializer = (node: unknown): DomElement => node as DomElement;
  const content = new Readability(page, { serializer, keepClasses: true, charThreshold: 250 }).parse()?.content;
  const indexes = content?.querySelectorAll(`[${MARK}]`).map((mark) => Number(mark.getAttribute(MARK))) ?? [];
  return new Set(indexes);
}

function isStructure(block: Block): boolean {
  return isHeading(block) || /^(li|tr|dd|dt|blockquote|pre)$/.test(block.element.localName);
}

/** The summary under the headline often stands outside the text's container. The page's description repeats it. */
function leadOf(before: Block[], description: string): Block | undefined {
  const opening = description.slice(0, PROSE_LENGTH);
  return opening ? before.findLast((block) => isProse(block) && block.text.startsWith(opening)) : undefined;
}

const SHORT_LENGTH = 200;

/** Labels and promotions that editors type between paragraphs, where no markup gives them away. */
const PROMOTION = new RegExp(
  `^[\\p{P}\\p{S} ]{0,4}(${[
    '(read|see|watch) (more|also|next)|also (read|see)|related( \\p{L}+)?|more|recommended|up next|don.t miss',
    'le[ae] también|lee más|te puede interesar|más información|(leia|veja) (também|mais)|(à )?(lire|voir) (aussi|également)',
    'leggi anche|lesen sie auch|mehr zum thema|auch interessant|(czytaj|zobacz) (też|także|również|więcej)|читайте также',
    '(photo|foto|image|bild|фото)s?( credit| source)?|tags?|filed under|schlagw(orte|örter)|etiquetas|share( this)?',
  ].join('|')}) ?([:|>»]|$)`,
  'iu',
);
const LABEL =
  /^\P{L}*(ad|advertisement|sponsored( content)?|(story|article) continues.{0,30}|continue reading.{0,10}|scroll to continue.*|loading|publicidade?|publicité|pubblicità|anzeige|werbung|reklama|реклама)\P{L}*$/iu;
const APPEAL =
  /^\P{L}*(click here|sign up (for|to|here)|subscribe (to|now|here)|follow (us|@|\S+( \S+){0,2} on (twitter|facebook|instagram))|like us on|©|copyright ([©ⓒ]|\d{4}))|all rights reserved/iu;

const CONTACT = /\w@[\w-]+\.\w/;

/** Takes away the headline, captions, promotions, lone links, and headings with nothing under them. */
function withoutBoilerplate(blocks: Block[], title: string): Block[] {
  const kept = blocks.filter((block, index) => {
    const { text, element } = block;
    const isHeadline = text.replaceAll('\n', ' ') === title || (index < 3 && element.localName === 'h1');
    const isContact = index > 0 && index >= blocks.length - 2 && CONTACT.test(text.slice(0, SHORT_LENGTH));
    const isBoilerplate = text.length < SHORT_LENGTH && (isPromotion(block) || isContact || block.looksLikeCaption);
    return !isHeadline && !isBoilerplate && !isLoneLink(block);
  });
  return kept.slice(0, kept.findLastIndex((block) => !isHeading(block) || block.text.endsWith('.')) + 1);
}

function isPromotion({ text, linkShare }: Block): boolean {
  const isLabelledLink = linkShare > 0.6 && /^[\p{L} ]{3,30}: (?!http)/u.test(text);
  return isLabelledLink || PROMOTION.test(text) || LABEL.test(text) || APPEAL.test(text);
}

function isLoneLink(block: Block): boolean {
  return block.linkShare > 0.85 && !isHeading(block) && !/^(https?:|www\.)/.test(block.text) && !/\.$/.test(block.text);
}
