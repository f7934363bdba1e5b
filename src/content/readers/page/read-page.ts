import { articleOf } from '../article.ts';
import { decodeSource } from '../decode.ts';
import { SourceError } from '../failure.ts';
import type { Article, Source } from '../source.ts';
import { parsePage } from './dom.ts';
import { mainText } from './main-text.ts';
import { metadataOf } from './metadata.ts';

/** Many pages that are marked as paid carry their whole text. A shorter text than this may be only the teaser. */
const MAX_TEASER_LENGTH = 900;
const MAX_NOTICE_LENGTH = 400;
const MIN_TEXT_LENGTH = 40;

const PAYWALL_MARKUP = '[class*=paywall], [id*=paywall]';
const PAYWALL_WORDS = /(subscribe|log in|sign in) to (continue|read|keep)|for subscribers only|already a subscriber/i;
const NOTICE =
  /(enable|turn on|activ\p{L}+|requires?) javascript|javascript (is )?(disabled|required)|checking your browser/iu;

export function readPage(source: Source): Article {
  const { text: html, warnings } = decodeSource(source);
  const page = parsePage(html);
  const metadata = metadataOf(page.body, html, source.url);
  const isPaid = metadata.isPaid || page.body.querySelector(PAYWALL_MARKUP) !== null;
  const blocks = mainText(page, metadata);
  const paragraphs = blocks.map(({ text }) => text);
  const text = paragraphs.join(' ');
  if (text.length < MAX_TEASER_LENGTH) {
    const breaksOff = text.length < MAX_NOTICE_LENGTH || /(…|\.\.\.)\W?$/.test(text);
    const signs = [isPaid, breaksOff, PAYWALL_WORDS.test(html)].filter(Boolean);
    if (signs.length >= 2 || PAYWALL_WORDS.test(text)) throw new SourceError({ code: 'paywall' });
    if (metadata.isPaid) warnings.push('The page is marked as paid, so this may be only its beginning.');
  }
  const linkLength = blocks.reduce((sum, block) => sum + block.linkShare * block.text.length, 0);
  const isNotice = text.length < MAX_NOTICE_LENGTH && NOTICE.test(text);
  if (text.length - linkLength < MIN_TEXT_LENGTH || isNotice) throw new SourceError({ code: 'no_text' });
  return articleOf(source, { ...metadata, paragraphs, warnings });
}
