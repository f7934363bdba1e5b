import type { Sense } from '../../language/dictionary/entry.ts';
import { oneLine, senseOf } from './senses.ts';

/** A node of Yomitan's structured content, which is HTML written as JSON. */
interface Element {
  tag?: unknown;
  title?: unknown;
  data?: { content?: unknown } | null;
  content?: unknown;
}

const MAX_DEPTH = 40;
/** What stands beside the senses, by the names that wty and JMdict's converters give it. */
const NOT_A_SENSE = /preamble|backlink|example|synonym|extra-info|attribution|forms|xref|reference|note|info$|^tags?$/i;
const UNREAD_TAGS = ['details', 'rt', 'rp', 'img', 'table'];
const BLOCK_TAGS = ['div', 'li', 'br', 'ol', 'ul'];

const roleOf = ({ data }: Element): string => (typeof data?.content === 'string' ? data.content : '');
const isList = ({ tag }: Element): boolean => tag === 'ol' || tag === 'ul';
const isAside = (element: Element): boolean =>
  UNREAD_TAGS.includes(element.tag as string) || NOT_A_SENSE.test(roleOf(element));

/** The outermost elements that pass the test. */
function find(node: unknown, test: (element: Element) => boolean, depth = 0): Element[] {
  if (typeof node !== 'object' || node === null || depth > MAX_DEPTH) return [];
  if (Array.isArray(node)) return node.flatMap((child) => find(child, test, depth + 1));
  return test(node) ? [node] : isAside(node) ? [] : find((node as Element).content, test, depth + 1);
}

/** Without its lists. A block is a line. */
function textOf(node: unknown, depth = 0): string {
  if (typeof node === 'string') return node;
  if (typeof node !== 'object' || node === null || depth > MAX_DEPTH) return '';
  if (Array.isArray(node)) return node.map((child) => textOf(child, depth + 1)).join('');
  if (isAside(node) || isList(node)) return '';
  const { tag, content } = node as Element;
  return BLOCK_TAGS.includes(tag as string) ? `\n${textOf(content, depth + 1)}\n` : textOf(content, depth + 1);
}

const itemsOf = ({ content }: Element): Element[] =>
  find(content, (each) => each.tag === 'li' || isList(each)).filter((each) => !isList(each));

/** A tag's title is the whole word: "archaic" for "arch". */
function labelsOf({ content }: Element): string[] {
  const groups = find(content, (each) => roleOf(each) === 'tags' || isList(each)).filter((each) => !isList(each));
  return groups
    .flatMap((group) => find(group.content, ({ tag }) => tag === 'span'))
    .map(({ title, content: short }) => oneLine(typeof title === 'string' && title ? title : textOf(short)));
}

/** A sense with senses under it is often only their heading, so they come before it. */
function sensesOfItem(item: Element, inherited: string[], depth = 0): Sense[] {
  const labels = [...inherited, ...labelsOf(item)];
  const glossary = find(item.content, (each) => roleOf(each) === 'glossary');
  if (glossary.length > 0) return glossary.flatMap((list) => senseOfGlossary(list, labels));
  const own = senseOf(textOf(item.content), labels);
  const lists = depth < 3 ? find(item.content, (each) => isList(each) && !isAside(each)) : [];
  const under = lists.flatMap(itemsOf).flatMap((each) => sensesOfItem(each, labels, depth + 1));
  const isHeading = own.some(({ text }) => /:$|^(?!to )\w+ing |^\S+( \S+){5}/.test(text));
  return isHeading && under.length > 0 ? under : [...own, ...under];
}

/** A glossary is one sense, and its items are translations of it. */
function senseOfGlossary(list: Element, labels: string[]): Sense[] {
  const translations = itemsOf(list).map(({ content }) => oneLine(textOf(content)));
  return senseOf(translations.join(', ') || textOf(list.content), labels);
}

export function sensesOfContent(content: unknown): Sense[] {
  const lists = find(content, (each) => /^gloss(?:es|ary)$/.test(roleOf(each)));
  if (lists.length > 0) {
    return lists.flatMap((list) =>
      roleOf(list) === 'glossary' ? senseOfGlossary(list, []) : itemsOf(list).flatMap((item) => sensesOfItem(item, [])),
    );
  }
  const items = find(content, (each) => each.tag === 'li' && !isAside(each));
  if (items.length > 0) return items.flatMap((item) => sensesOfItem(item, []));
  return textOf(content)
    .split('\n')
    .flatMap((line) => senseOf(line));
}
