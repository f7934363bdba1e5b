import { execFile } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { wordsIn } from '../../src/language/words.ts';
import { textHash } from '../../src/pipeline/keys.ts';
import { index } from '../../src/pipeline/steps.ts';
import { cacheKeyOf } from '../../src/store/model-cache.ts';
import { packagePath } from '../../src/support/package-root.ts';

const BITS = [
  'sol',
  "l'eau",
  '3.14',
  'ΟΔΟΣ',
  'Σ',
  '𝒜b',
  '10\u202f000',
  '我喜欢学习中文。',
  'ภาษาไทย',
  ' ',
  ' ',
  '\n',
  '. ',
  '-',
  '👩‍👩‍👧',
];
const texts = fc.array(fc.constantFrom(...BITS), { maxLength: 30 }).map((bits) => `${bits.join('')} `);

function watchSegmenter() {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  onTestFinished(() => segment.mockRestore());
  return () => Math.max(0, ...segment.mock.calls.map(([text]) => text.length));
}

test('the words of 50 kB are found within a small heap', { timeout: 60_000 }, async () => {
  const script = `const { wordsIn } = await import('${pathToFileURL(packagePath('src/language/words.ts'))}');
    console.log(wordsIn('El sol sale. '.repeat(4000), 'es').length);`;
  const flags = ['--max-old-space-size=100', '--import', 'tsx', '--input-type=module', '--eval', script];
  expect((await promisify(execFile)(process.execPath, flags, { cwd: packagePath() })).stdout).toContain('12000');
});

test.each(['El sol sale. ', '我喜欢学习中文', '-'])('the segmenter is never given much of “%s” at once', (part) => {
  const longest = watchSegmenter();
  wordsIn(part.repeat(5000 / part.length), 'es');
  expect(longest()).toBeLessThanOrEqual(1001);
});

test('the pieces of a text give the words that the whole gives', () => {
  const whole = (text) =>
    Array.from(new Intl.Segmenter('es', { granularity: 'word' }).segment(text), ({ segment, index, isWordLike }) =>
      isWordLike ? [{ text: segment, start: index, end: index + segment.length }] : [],
    ).flat();
  const long = texts.map((text) => text.repeat(1 + 2500 / text.length));
  fc.assert(
    fc.property(long, (text) => void expect(wordsIn(text, 'es')).toEqual(whole(text))),
    { seed: 1, numRuns: 40 },
  );
});

test('the index step finds its words in the sandbox', async () => {
  const longest = watchSegmenter();
  const item = { title: 'El Sol', text: 'Sale el sol.', tags: { language: { value: 'es' } } };
  expect(await index.run(item)).toEqual({ searchWords: { title: 'el sol', text: 'sale el sol' } });
  expect(longest()).toBe(0);
});

test('a long text has the hash under which it has been stored', () => {
  const stored = (text) => cacheKeyOf(text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, ''));
  const long = texts.map((text) => text.repeat(1 + 50_000 / text.length));
  fc.assert(
    fc.property(long, (text) => textHash(text) === stored(text)),
    { seed: 1, numRuns: 30 },
  );
});
