import { expect, test } from 'vitest';
import { ProgressBar } from '../../src/cli/console/progress-bar.ts';

function drawnOn(isTTY) {
  let written = '';
  const bar = new ProgressBar({ isTTY, write: (text) => (written += text) });
  bar.show(0, 'one');
  bar.note('a\x1B[2Jnote');
  bar.show(0.5, 'two');
  bar.remove();
  return written;
}

test('a pipe gets plain lines', () => {
  expect(drawnOn(false)).toBe('[--------------------]   0% one\na [2Jnote\n[##########----------]  50% two\n');
});

test('on a terminal the bar is redrawn, and only notes stay', () => {
  const written = drawnOn(true);
  expect(written).toContain('50% two');
  expect(written.split('\n').map((line) => line.split('\r\x1B[K').at(-1))).toEqual(['a [2Jnote', '']);
});
