import { badRequest } from './refusal.ts';

const TYPES = new Map([
  ...['b', 'strong'].map((tag) => [tag, 'bold']),
  ...['i', 'em'].map((tag) => [tag, 'italic']),
  ...['u', 'ins'].map((tag) => [tag, 'underline']),
  ...['s', 'strike', 'del'].map((tag) => [tag, 'strikethrough']),
  ...['code', 'pre', 'blockquote'].map((tag) => [tag, tag]),
  ['tg-spoiler', 'spoiler'],
  ['a', 'text_link'],
]);
const NAMED = { lt: '<', gt: '>', amp: '&', quot: '"' };

const decode = (text) =>
  text.replace(/&(?:(lt|gt|amp|quot)|#(\d{1,6})|#x([\da-f]{1,5}));/g, (_, name, decimal, hex) =>
    name ? NAMED[name] : String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );

/** Reads Telegram's subset of HTML into text and entities, and refuses the rest in Telegram's words. */
export function parseHtml(html) {
  const unparsable = (reason) => badRequest(`can't parse entities: ${reason}`);
  const open = [];
  const entities = [];
  let text = '';
  for (const { 0: token, index } of html.matchAll(/[^<]+|<[^>]*>?/g)) {
    if (!token.startsWith('<')) {
      text += decode(token);
      continue;
    }
    const where = () => `at byte offset ${Buffer.byteLength(html.slice(0, index))}`;
    const [, closing, tag, attributes] = /^<(\/?)([^\s>]*)([^>]*)/.exec(token);
    if (!token.endsWith('>')) throw unparsable(`Unclosed start tag ${where()}`);
    if (closing) {
      const { tag: expected, ...entity } = open.pop() ?? {};
      if (!expected) throw unparsable(`Unexpected end tag ${where()}`);
      if (expected !== tag)
        throw unparsable(`Unmatched end tag ${where()}, expected "</${expected}>", found "</${tag}>"`);
      if (text.length > entity.offset) entities.push({ ...entity, length: text.length - entity.offset });
      continue;
    }
    if (!TYPES.has(tag)) throw unparsable(`Unsupported start tag "${tag}" ${where()}`);
    if (!/^(\s+[\w-]+(="[^"]*")?)*\s*$/.test(attributes))
      throw unparsable(`Empty attribute name in the tag "${tag}" ${where()}`);
    const href = /href="([^"]*)"/.exec(attributes)?.[1];
    open.push({ tag, type: TYPES.get(tag), offset: text.length, ...(href && { url: decode(href) }) });
  }
  if (open.length > 0) throw unparsable(`Can't find end tag corresponding to start tag "${open.at(-1).tag}"`);
  return { text, entities };
}
