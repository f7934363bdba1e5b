import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderHtml } from '../../../src/adapters/telegram/sending/html.ts';
import { bold, command, italic, strike } from '../../../src/messages/reply.ts';
import { parseHtml } from '../../support/telegram/html.ts';

const FAMILY = '👨‍👩‍👧';
const BROKEN_PIECE = /\p{Mark}|\p{Emoji_Presentation}|\p{Join_Control}|\p{Surrogate}/u;
const TYPES = { bold: 'bold', italic: 'italic', strike: 'strikethrough', code: 'code' };

describe('markup', () => {
  it.each([
    [[bold('a'), italic('b'), strike('c'), bold('')], '<b>a</b><i>b</i><s>c</s>'],
    [['<b>&lt;', { style: 'code', text: '</code>' }], '&lt;b&gt;&amp;lt;<code>&lt;/code&gt;</code>'],
    [['Try ', command('next'), '.'], 'Try /next.'],
    [[command('add a = <b>')], '<code>/add a = &lt;b&gt;</code>'],
    [
      [{ link: 'https://example.org/?a=1&b="2"', text: 'here' }],
      '<a href="https://example.org/?a=1&amp;b=%222%22">here</a>',
    ],
    [[{ link: 'https://example.org/', text: '' }], '<a href="https://example.org/">https://example.org/</a>'],
    [
      [
        { link: 'tg://user?id=1', text: 'a' },
        { link: 'no link', text: 'b' },
      ],
      'ab',
    ],
    [[{ link: `https://example.org/${'a'.repeat(5000)}`, text: 'long' }], 'long'],
    [['🙂'.slice(0, 1), '🙂'], '\ufffd🙂'],
  ])('case %#', (line, html) => {
    expect(renderHtml([line])).toEqual([html]);
  });
});

describe('splitting', () => {
  const a = (count) => 'a'.repeat(count);

  it.each([
    ['nothing that fits', a(4096), [4096]],
    ['by what is shown, not by its markup', '<'.repeat(4096), [4096]],
    ['at a paragraph before a line', `${a(3000)}\n\n${a(500)}\n${a(1000)}`, [3000, 1501]],
    ['at a line before a word', `${a(3000)}\n${a(500)} ${a(1000)}`, [3000, 1501]],
    ['at a word', `${a(4000)} ${a(200)}`, [4000, 200]],
    ['at a word that ends on the limit', `${a(3000)} ${a(1095)} b`, [4096, 1]],
    ['after a Japanese sentence', `${'あ'.repeat(3000)}。${'あ'.repeat(3000)}`, [3001, 3000]],
    ['no title off its text', `Title\n\n${a(4000)} ${a(200)}`, [4007, 200]],
    ['between graphemes', `${a(4090)}${FAMILY}`, [4090, 8]],
    ['an endless grapheme between code points', `a${'\u{1d167}'.repeat(2100)}`, [4095, 106]],
    ['off no blank message', `a${'\n'.repeat(9000)}b`, [1, 1]],
  ])('splits %s', (_, text, lengths) => {
    expect(renderHtml([[text]]).map((html) => parseHtml(html).text.length)).toEqual(lengths);
  });

  it('starts a new message before Telegram would drop styles or refuse the links', () => {
    const spansIn = (lines) => renderHtml(lines).map((html) => parseHtml(html).entities.length);
    expect(spansIn(Array(150).fill(['the ', bold('cat')]))).toEqual([100, 50]);
    expect(spansIn(Array(6).fill([{ link: `https://example.org/${a(900)}`, text: 'news' }]))).toEqual([4, 2]);
  });

  it('fits every message, and keeps every grapheme whole, in order and in its style', () => {
    const atom = fc.constantFrom(
      'a',
      'ñ',
      'e\u0301',
      '語',
      '。',
      'ש',
      FAMILY,
      '🇪🇸',
      '<',
      '>',
      '&',
      '&lt;',
      '"',
      ' ',
      '\n',
      '\n\n',
    );
    const text = fc
      .tuple(fc.array(atom, { maxLength: 6 }), fc.constantFrom(1, 1, 3, 40, 700))
      .map(([atoms, times]) => atoms.join('').repeat(times));
    const span = fc.oneof(
      text,
      fc.record({ style: fc.constantFrom(...Object.keys(TYPES)), text }),
      fc.record({
        link: fc.nat(3000).map((length) => `https://example.org/?q&${a(length)}`),
        text: text.filter(Boolean),
      }),
    );
    const styled = (text, style = 'plain') => text.replace(/\s/g, '').replace(/./gs, (unit) => `${unit}${style},`);
    const styleOf = (span) => (span.link ? `link${span.link.length}` : TYPES[span.style]);

    fc.assert(
      fc.property(fc.array(fc.array(span, { maxLength: 5 }), { maxLength: 6 }), (lines) => {
        let shown = '';
        for (const { text, entities } of renderHtml(lines).map(parseHtml)) {
          expect(text.length).toBeLessThanOrEqual(4096);
          expect(text.trim()).not.toBe('');
          expect(text.replaceAll(FAMILY, '').replace(/🇪🇸|e\u0301/gu, '')).not.toMatch(BROKEN_PIECE);
          let at = 0;
          for (const { type, url, offset, length } of entities) {
            shown += styled(text.slice(at, offset));
            at = offset + length;
            shown += styled(text.slice(offset, at), url ? `link${url.length}` : type);
          }
          shown += styled(text.slice(at));
        }
        const written = lines
          .flat()
          .map((span) => styled(span.text ?? span, typeof span === 'string' ? undefined : styleOf(span)));
        expect(shown === written.join('')).toBe(true);
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});
