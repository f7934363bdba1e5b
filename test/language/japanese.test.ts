import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyseJapanese } from '../../src/language/japanese.ts';
import { packagePath } from '../../src/support/package-root.ts';

describe('analysing Japanese', () => {
  it('loads the analyser only when there is something to analyse', () => {
    // In a process of its own, since other files in this worker may have loaded it.
    const script = `
      import { createRequire } from 'node:module';
      import { analyseJapanese } from './src/language/japanese.ts';
      for (const text of ['', '猫']) {
        analyseJapanese(text);
        console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('lindera')));
      }`;
    const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
    expect(execFileSync(process.execPath, args, { cwd: packagePath(), encoding: 'utf8' })).toBe('false\ntrue\n');
  });

  it.each([
    ['食べました', '食べる', 'たべました'],
    ['食べませんでした', '食べる', 'たべませんでした'],
    ['食べさせられたくない', '食べる', 'たべさせられたくない'],
    ['読んでいます', '読む', 'よんでいます'],
    ['行けば', '行く', 'いけば'],
    ['来ない', '来る', 'こない'],
    ['高くなかった', '高い', 'たかくなかった'],
  ])('takes %s for one word, a form of %s', (text, lemma, reading) => {
    expect(analyseJapanese(text)).toMatchObject([{ text, lemma, reading, isContent: true }]);
  });

  it('tells content words from names, particles and helping verbs', () => {
    const words = analyseJapanese('田中さんは静かな町でズンバを習っています。お茶を飲んでください。');
    expect(words.map(({ text }) => text).join(' ')).toBe(
      '田中 さん は 静か な 町 で ズンバ を 習っています お茶 を 飲んで ください',
    );
    const content = words.filter(({ isContent }) => isContent);
    expect(content.map(({ lemma }) => lemma)).toEqual(['静か', '町', 'ズンバ', '習う', 'お茶', '飲む']);
  });

  it('gives the place of each word, whatever stands around it', () => {
    const piece = fc.constantFrom(
      '食べ',
      'ました',
      '𠮷',
      '😀',
      ' ',
      '　',
      '\n',
      '。',
      'ﾃﾚﾋﾞ',
      'abc',
      '\ud83d',
      '\0',
      '\ufeff',
      '猫',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
        const text = `${pieces.join('')}、学校`;
        const words = analyseJapanese(text);
        for (const word of words) expect(text.slice(word.start, word.end)).toBe(word.text);
        expect(words.at(-1)).toMatchObject({ text: '学校', end: text.length });
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
