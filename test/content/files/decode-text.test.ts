import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src/content/files/decode-text.ts';
import { zipWith } from '../../support/course-files.ts';

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];

test('any text comes back from any Unicode encoding with a byte-order mark', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.constantFrom(...UNICODE), (text, encoding) => {
      const decoded = decodeText(iconv.encode(text, encoding, { addBOM: true }));
      expect(decoded).toEqual({ text: text.normalize('NFC'), guessedEncoding: null });
    }),
    { seed: 1 },
  );
});

test.each(['utf-16le', 'utf-16be'])('%s needs no mark', (encoding) => {
  expect(decodeText(iconv.encode('привет, мир\n', encoding)).text).toBe('привет, мир\n');
});

const SAMPLES = [
  ['es', 'windows-1252', '¿Qué tal, señor? Un café, por favor.'],
  ['es', 'macintosh', 'El niño está aquí con su canción y un café.'],
  ['de', 'cp850', 'Die Tür ist schön, aber später größer.'],
  ['pl', 'windows-1250', 'Dziękuję, proszę usiąść. Żółw śpi w łóżku.'],
  ['pl', 'iso-8859-2', 'Dziękuję, proszę usiąść. Książka leży na środku.'],
  ['tr', 'windows-1254', 'Teşekkür ederim, ağaç çok güzel ve ışık açık.'],
  ['ru', 'windows-1251', 'Привет, как дела? Один кофе, пожалуйста.'],
  ['ru', 'koi8-r', 'Привет, как дела? Один кофе, пожалуйста.'],
  ['el', 'windows-1253', 'Καλημέρα, έναν καφέ παρακαλώ.'],
  ['ar', 'windows-1256', 'صباح الخير، قهوة من فضلك'],
  ['ja', 'shift_jis', 'こんにちは。コーヒーをお願いします。'],
  ['zh', 'gb18030', '你好，我想要一杯咖啡。'],
  ['ko', 'euc-kr', '안녕하세요, 커피 한 잔 주세요.'],
];

test.each(SAMPLES)('one line of %s in %s is read among English keys', (language, encoding, line) => {
  const text = `title: A first course\nwords:\n  - text: ${line}\n    gloss: something to say\n`;
  const decoded = decodeText(iconv.encode(text, encoding), { languages: [language, 'en'] });
  expect(decoded.text).toBe(text);
  expect(decoded.guessedEncoding).not.toBeNull();
});

test('a declared encoding is believed, unless the bytes are UTF-8', () => {
  expect(decodeText(iconv.encode('żółw', 'iso-8859-2'), { encoding: 'ISO-8859-2' })).toEqual({
    text: 'żółw',
    guessedEncoding: null,
  });
  expect(decodeText(Buffer.from('żółw'), { encoding: 'ISO-8859-2' }).text).toBe('żółw');
});

test('a word pasted from another encoding does not spoil the rest', () => {
  const bytes = Buffer.concat([Buffer.from('niño está '), Buffer.from('café', 'latin1')]);
  expect(decodeText(bytes).text).toBe('niño está café');
});

test('line ends and accents get one form', () => {
  expect(decodeText(Buffer.from('a\r\nb\rcafe\u0301\x1A')).text).toBe('a\nb\ncafé');
});

test('a file that is no text is refused', () => {
  expect(() => decodeText(zipWith({ 'a.txt': 'hola' }))).toThrow('not a text file');
  expect(() => decodeText(Buffer.from('%PDF-1.5\n1 0 obj'))).toThrow('not a text file');
});
