import { Parser } from 'htmlparser2';
import { parseHTML } from 'linkedom';
import { SourceError } from '../failure.ts';

/** What we use of the DOM. TypeScript's own declarations would make a browser's globals appear in every file. */
export interface DomNode {
  nodeType: number;
  textContent: string;
  firstChild: DomNode | null;
  nextSibling: DomNode | null;
  parentElement: DomElement | null;
  replaceWith(node: DomNode): void;
  remove(): void;
}

export interface DomElement extends DomNode {
  localName: string;
  children: DomElement[];
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  append(node: DomNode): void;
  matches(selector: string): boolean;
  closest(selector: string): DomElement | null;
  querySelector(selector: string): DomElement | null;
  querySelectorAll(selector: string): DomElement[];
}

export interface Page {
  body: DomElement;
  createElement(name: string): DomElement;
}

/** Closing tags count too. A page past these limits would exceed the sandbox's time or memory anyway. */
const MAX_TAGS = 150_000;
const MAX_DEPTH = 400;

export const isText = (node: DomNode): boolean => node.nodeType === 3;
export const isElement = (node: DomNode): node is DomElement => node.nodeType === 1;

/** All goes into the body, the head too: this parser does not mend a frame that is missing or closed too early. */
export function parsePage(html: string): Page {
  const content = html.replace(/<\/?(html|head|body)(\s[^<>]*)?>|<!doctype[^<>]*>|<\?xml[^<>]*>/gi, '');
  refuseComplex(content);
  return (parseHTML(`<html><head></head><body>${content}</body></html>`) as unknown as { document: Page }).document;
}

function refuseComplex(html: string): void {
  if (html.split('<', MAX_TAGS + 1).length > MAX_TAGS) throw new SourceError({ code: 'too_complex' });
  let depth = 0;
  new Parser({
    onopentagname() {
      if (++depth > MAX_DEPTH) throw new SourceError({ code: 'too_complex' });
    },
    onclosetag: () => depth--,
  }).end(html);
}

export function removeAll(root: DomElement, selector: string): void {
  for (const element of root.querySelectorAll(selector)) element.remove();
}

/** Blogs name a post's wrapper after its tags and its state: "tag-social", "has-comments". */
const STATE_CLASSES = /(^|\s)(tag|category|has|with|no|is|format|topic)-\S+/g;

/** An element's class and id as lower-case words: "shareBar post__end" gives "share bar post end". */
export function namesOf(element: DomElement): string {
  // A heading's id repeats its text, so it says nothing of the element's role.
  const id = /^h\d$/.test(element.localName) ? '' : (element.getAttribute('id') ?? '');
  return `${element.getAttribute('class') ?? ''} ${id}`
    .replace(STATE_CLASSES, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ');
}
