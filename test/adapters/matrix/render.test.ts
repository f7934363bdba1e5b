import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderText } from '../../../src/adapters/matrix/render.ts';
import { chop } from '../../../src/adapters/matrix/split.ts';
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

test('numbers choices through their rows, like the reactions that pick them', () => {
  expect(render([['Q']], [['a', 'b'], ['c']])[0].body).toBe('Q\n\n1️⃣ a   2️⃣ b\n3️⃣ c');
  expect(render([], [[...'abcdefghijk']])[0].body).toMatch(/^1️⃣ a .* 🔟 j {3}11\. k$/);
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
        `${visible(written)}1️⃣ Yes   2️⃣ No`,
      );
      expect(readText(parts.at(-1)).choices).toEqual(['Yes', 'No']);
    }),
    { seed: 7, numRuns: 20 },
  );
});
