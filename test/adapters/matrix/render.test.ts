import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pictureSize } from '../../../src/adapters/matrix/media/media.ts';
import { chop, renderText } from '../../../src/adapters/matrix/sending/render.ts';
import { bold, command, italic, strike } from '../../../src/messages/reply.ts';
import { readText, shownText } from '../../support/matrix/message.ts';

const render = (lines, choices = []) => renderText({ lines, choices, attachments: [] });

test.each([
  [['a ', strike('una'), ' ', bold('un')], 'a ~~una~~ **un**', 'a <del>una</del> <strong>un</strong>'],
  [[bold('Café'), italic('!')], 'Café!', '<strong>Café</strong><em>!</em>'],
  [[command('add a = <b>')], '!add a = <b>', '<code>!add a = &lt;b&gt;</code>'],
  [['a\nb  c &amp;'], 'a\nb  c &amp;', 'a<br>b&nbsp; c &amp;amp;'],
  [[{ link: 'https://a.test/"x', text: 'a' }], 'a (https://a.test/"x)', '<a href="https://a.test/&quot;x">a</a>'],
  [[{ link: 'javascript:x', text: 'a' }], 'a (javascript:x)', 'a (javascript:x)'],
  [['a\ud83d\0'], 'a\ufffd\ufffd', 'a\ufffd\ufffd'],
])('renders %j', (line, body, html) => {
  expect(render([line])).toEqual([{ msgtype: 'm.text', format: 'org.matrix.custom.html', body, formatted_body: html }]);
});

test('numbers choices through their rows, and keeps each number with its label', () => {
  expect(render([['Q']], [['a', 'b'], [], ['c']])[0].body).toBe('Q\n\n[1] a   [2] b\n[3] c');
  expect(render([], [['<a>\nb']])[0].formatted_body).toBe('<strong>[1]</strong>&nbsp;&lt;a&gt; b');
});

test('breaks a row that is too wide for a phone between its choices', () => {
  const long = 'A label that is longer than any line of a phone';
  expect(render([], [['Show answer', 'Later', 'I think I was right', long, 'End']])[0].body).toBe(
    `[1] Show answer   [2] Later\n[3] I think I was right\n[4] ${long}\n[5] End`,
  );
});

test.each([
  ['a PNG', '89504e470d0a1a0a 0000000d49484452 00000280 000001e0', { w: 640, h: 480 }],
  ['a JPEG', 'ffd8 ffe000040000 ffc2001108 01e0 0280 03012200021101031101', { w: 640, h: 480 }],
  ['a photo that may be turned', 'ffd8 ffe100040000 ffc0001108 01e0 0280 03012200021101031101', null],
  ['a JPEG that is cut short', `ffd8 ffe0ffff ${'00'.repeat(30)}`, null],
  ['an empty file', '', null],
])('tells clients the size of %s', (_, hex, size) => {
  expect(pictureSize(Buffer.from(hex.replaceAll(' ', ''), 'hex'))).toEqual(size);
});

test('sends nothing for a blank reply', () => {
  expect(render([[], [' '], [bold('')]])).toEqual([]);
});

test('cuts after a word, else between characters, else between code points', () => {
  expect(chop('uno dos tres', 9)).toEqual(['uno dos ', 'tres']);
  expect(chop('ab🇪🇸c', 5)).toEqual(['ab', '🇪🇸c']);
  expect(chop('👩‍👩‍👧', 4)).toEqual(['👩‍', '👩‍', '👧']);
});

test('any reply fits events even when encrypted, loses no text, and ends with its choices', () => {
  const unit = fc.constantFrom('a', 'word ', '"', '<&>', '猫', '👩‍👩‍👧', '\u0001', 'line\n', 'e\u0301');
  const text = fc.tuple(unit, fc.integer({ min: 1, max: 5000 })).map(([each, times]) => each.repeat(times));
  const link = text.map((each) => ({ link: `https://a.test/${'"'.repeat(1400)}`, text: each }));
  const span = fc.oneof(text, text.map(strike), link);
  const visible = (words) => words.replaceAll('\n', '');
  fc.assert(
    fc.property(fc.array(fc.array(span, { maxLength: 4 }), { maxLength: 4 }), (lines) => {
      const parts = render(lines, [['Yes', 'No']]);
      for (const part of parts) expect((Buffer.byteLength(JSON.stringify(part)) * 4) / 3).toBeLessThan(62_000);
      const written = lines.flatMap((line) => line.map((each) => each.text ?? each)).join('');
      expect(visible(parts.map((part) => shownText(part.formatted_body)).join(''))).toBe(
        `${visible(written)}[1] Yes   [2] No`,
      );
      expect(readText(parts.at(-1)).choices).toEqual(['Yes', 'No']);
    }),
    { seed: 7, numRuns: 20 },
  );
});
