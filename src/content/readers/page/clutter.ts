import { type DomElement, isElement, isText, namesOf, removeAll } from './dom.ts';

const NEVER_TEXT =
  'script, style, title, noscript, template, svg, iframe, object, video, audio, canvas, select, textarea, button, rt, rp';

const CLUTTER_TAGS = new Set(['nav', 'aside', 'footer', 'figcaption', 'dialog', 'menu', 'label', 'form']);
const CLUTTER_ROLES = /^(navigation|complementary|contentinfo|banner|dialog|alertdialog|search|menu|toolbar|tooltip)$/;
const CLUTTER_PROPERTIES = /^(author|date[A-Z]\w+|caption|comment|keywords|publisher|copyright\w+|image)$/;

/** What sites call the things around and between an article's paragraphs. */
const CLUTTER_NAMES = new RegExp(
  `\\b(${[
    'ads?|advert\\w*|adsbygoogle|sponsored|promo|promos|outbrain|taboola|publicidade?|werbung|anzeige',
    'share|sharing|sharedaddy|sharebar|social|addthis|toolbar|likes|rating',
    'related\\w*|recommend\\w*|recirc\\w*|read (more|next|also)|readmore|more (stories|news|links|from)|see also',
    'most (read|popular)|popular|trending|relacionad[ao]s?|leia (mais|tambem)|lire aussi|correlati',
    'newsletter\\w*|signup|sign up|subscribe|optin|cta|donate|cookies?|consent|gdpr|popup|modal',
    'comments?|commentlist|disqus|respond|kommentare?|comentarios?|commentaires?',
    '\\w*caption|(image|img|photo) (desc\\w*|info|source)|credits?|cutline|copyright|legende|bildunterschrift|gallery|slideshow|carousel',
    'byline|author|authors|autor|bio|timestamp|(post|entry|article) (meta|date|info|footer)|postmetadata',
    'breadcrumbs?|tags|pagination|pager|nav|navigation|navbar|footer|toc|editsection|read(ing)? time|popover|disclaimer',
    'sr only|screen reader\\w*|visually ?hidden|skip link|noprint|nocontent',
  ].join('|')})\\b`,
);

const THREADS = '#comments, .comments, .comment-list, .commentlist, .comments-area';
const ARTICLE_PARTS = 'h1, [itemprop=articleBody], .entry-content, .post-content, .article-body, .article-content';

/** A wrapper may be called anything. What holds this much of the page's prose is left for Readability to judge. */
const MAX_CLUTTER_SHARE = 0.4;
const PROSE_LENGTH = 60;

/** Takes away what its markup gives away as no part of the article. */
export function removeClutter(body: DomElement): void {
  removeAll(body, NEVER_TEXT);
  // Innermost first, since a card's wrapper also holds the name that it pops up from.
  for (const span of body.querySelectorAll('p span').reverse()) if (isHoverCard(span)) span.remove();
  // Comments and other posts go first: they may be longer than the article, which would then be removed as clutter.
  removeUnlessAll(body, body.querySelectorAll(THREADS));
  removeUnlessAll(body, otherPosts(body));
  const prose = new Map<DomElement, number>();
  const limit = measureProse(body, prose) * MAX_CLUTTER_SHARE;
  const sweep = (parent: DomElement): void => {
    for (const element of [...parent.children]) {
      if ((prose.get(element) ?? 0) <= limit && isClutter(element) && !holdsArticle(element, prose)) element.remove();
      else sweep(element);
    }
  };
  sweep(body);
}

function isHoverCard(span: DomElement): boolean {
  return span.querySelector('img') !== null && span.querySelectorAll('a').length >= 3 && measureProse(span) === 0;
}

/** Lists of `<article>` outside the one that has the headline. */
function otherPosts(body: DomElement): DomElement[] {
  const own = body.querySelector('article h1')?.closest('article');
  if (!own) return [];
  const inside = new Set([own, ...own.querySelectorAll('article')]);
  const isListed = ({ parentElement }: DomElement): boolean =>
    (parentElement?.children.filter((child) => child.localName === 'article' && child !== own).length ?? 0) >= 3;
  return body.querySelectorAll('article').filter((article) => !inside.has(article) && isListed(article));
}

/** On a forum, the comments are all there is to read. */
function removeUnlessAll(body: DomElement, elements: DomElement[]): void {
  const others = new Set(elements.filter((element) => !element.querySelector('h1')));
  if (others.size === 0 || measureProse(body, new Map(), others) < 3 * PROSE_LENGTH) return;
  for (const element of others) element.remove();
}

/** The length of the long runs of text outside links, which is also noted for each element on the way. */
function measureProse(element: DomElement, lengths = new Map<DomElement, number>(), skipped?: Set<DomElement>): number {
  let [own, inner] = [0, 0];
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (isText(node)) own += node.textContent.trim().length;
    else if (isElement(node) && node.localName !== 'a' && !skipped?.has(node))
      inner += measureProse(node, lengths, skipped);
  }
  const length = inner + (own >= PROSE_LENGTH ? own : 0);
  lengths.set(element, length);
  return length;
}

function holdsArticle(element: DomElement, prose: Map<DomElement, number>): boolean {
  if ((prose.get(element) ?? 0) < 5 * PROSE_LENGTH) return false;
  return element.matches(ARTICLE_PARTS) || element.querySelector(ARTICLE_PARTS) !== null;
}

function isClutter(element: DomElement): boolean {
  const attribute = (name: string): string => element.getAttribute(name) ?? '';
  if (CLUTTER_TAGS.has(element.localName) || CLUTTER_ROLES.test(attribute('role'))) return true;
  if (element.getAttribute('hidden') !== null || /display: *none|visibility: *hidden/.test(attribute('style')))
    return true;
  if (element.localName === 'figure' && !element.querySelector('blockquote, table, pre')) return true;
  const names = namesOf(element);
  // A post that the article quotes.
  if (/social|embed/.test(names) && element.querySelector('blockquote')) return false;
  const isNamed = CLUTTER_NAMES.test(names) || CLUTTER_PROPERTIES.test(attribute('itemprop'));
  return isNamed && !isInSentence(element);
}

/** Such as a linked name with the class "author". */
function isInSentence(element: DomElement): boolean {
  const next = element.nextSibling;
  const isInline = /^(a|span|em|strong|b|i|time)$/.test(element.localName) && element.textContent.length < PROSE_LENGTH;
  return (
    isInline && element.parentElement?.localName === 'p' && next !== null && isText(next) && /\S/.test(next.textContent)
  );
}
