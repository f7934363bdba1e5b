import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clip, clipLine, excerptOf, previewOf, startOf, storable } from '../src/support/text.ts';

test('a clipped text is marked, and the mark counts', () => {
  expect(clip('🙂🙂🙂', 3)).toBe('🙂🙂🙂');
  expect(clip('🙂🙂🙂a', 3)).toBe('🙂🙂…');
  expect(clip('🙂🙂🙂a', 3, { ellipsis: false })).toBe('🙂🙂🙂');
  expect(clipLine(' el\ngato negro', 9)).toBe('el gato…');
});

test('an excerpt ends with a sentence, and a preview at least with a word', () => {
  expect(excerptOf('It rains a lot. We stay in.', 20)).toBe('It rains a lot.');
  expect(previewOf('It rains a lot in autumn', 20)).toBe('It rains a lot in…');
});

test('no cut is too long or leaves half an emoji', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', ' ', '.', '🙂') });
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 12 }), (text, most) => {
      expect([...clip(text, most)].length).toBeLessThanOrEqual(most);
      expect(startOf(text, most).length).toBeLessThanOrEqual(most);
      for (const cut of [clip, startOf, excerptOf, previewOf]) expect(cut(text, most)).not.toMatch(/\p{Cs}/u);
    }),
    { seed: 1 },
  );
});

test('NUL and half an emoji are replaced as the caller asks', () => {
  expect(storable('a\0\ud83d🙂')).toBe('a\ufffd🙂');
  expect(storable('a\0\ud83d🙂', { nul: '?', surrogate: '' })).toBe('a?🙂');
});
