import { expect, it } from 'vitest';
import { hasRightToLeft, isolate } from '../../src/language/catalogue/direction.ts';

it.each(['שלום', 'say مرحبا', 'ދިވެހި', '𞤀𞤣𞤤𞤢𞤥', 'ﻣﺮﺣﺒﺎ'])('%s has right-to-left letters', (text) => {
  expect(hasRightToLeft(text)).toBe(true);
});

it.each(['', 'hola\nadiós', '日本語 🙂', '١٢٣', '\ufeffhi'])('leaves "%s" untouched', (text) => {
  expect(isolate(text)).toBe(text);
});

it('isolates line by line', () => {
  expect(isolate('שלום!\r\n\nhello\nمرحبا')).toBe('\u2068שלום!\u2069\r\n\nhello\n\u2068مرحبا\u2069');
});

it('stays closed around stray isolate marks', () => {
  expect(isolate('\u2069של\u2067ום')).toBe('\u2068של\u2067ום\u2069\u2069');
});
