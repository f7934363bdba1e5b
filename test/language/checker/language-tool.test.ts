import { afterEach, beforeEach, expect, test } from 'vitest';
import { createChecker } from '../../../src/language/checker/checker.ts';
import { recordingLog } from '../../support/host.ts';
import { startLanguageTool } from '../../support/language-tool.ts';

let tool;
beforeEach(async () => {
  tool = await startLanguageTool([
    { wrong: 'ein Katze', right: 'eine Katze', id: 'DE_AGREEMENT' },
    { wrong: 'ich', right: 'Ich', issueType: 'typographical', category: 'CASING' },
    { wrong: 'echt', right: 'wirklich', issueType: 'style', category: 'STYLE' },
    { wrong: 'Zoltan', right: 'Sultan', id: 'GERMAN_SPELLER_RULE', issueType: 'misspelling', category: 'TYPOS' },
    { wrong: 'Hund' },
  ]);
});
afterEach(() => tool.close());

test.each(['', '/', '/v2', '/v2/check'])('its mistakes are mended, with the address ending in "%s"', async (end) => {
  const text = '😀 ich habe ein Katze & 1+1';
  expect(await createChecker({ languageToolUrl: tool.url + end }, recordingLog()).check(text, 'de')).toEqual({
    corrected: '😀 ich habe eine Katze & 1+1',
    verdict: 'error',
    edits: [{ start: 12, end: 15, from: 'ein', to: 'eine', tag: 'article', reason: 'Found by DE_AGREEMENT.' }],
  });
  expect(tool.checks).toEqual([{ text, language: 'de-DE' }]);
});

test('style, capitals, names and matches without a remedy leave a sentence unchecked', async () => {
  const checker = createChecker({ languageToolUrl: tool.url }, recordingLog());
  expect((await checker.check('ich heiße Zoltan, der Hund ist echt gut', 'de')).verdict).toBe('unchecked');
});

test('it is asked only in codes that it knows', async () => {
  const log = recordingLog();
  const checker = createChecker({ languageToolUrl: tool.url }, log);
  for (const language of ['fi', 'ru', 'fr-CA']) await checker.check('abc', language);
  expect(tool.checks.map(({ language }) => language)).toEqual(['ru-RU', 'fr']);
  expect(log.lines).toEqual([]);
});

test('a server that fails is left alone for a minute, and her text stays out of the log', async () => {
  const log = recordingLog();
  let nowMs = 0;
  const checker = createChecker({ languageToolUrl: tool.url }, log, () => nowMs);
  const verdict = async () => (await checker.check('Das ist ein Katze', 'de')).verdict;
  tool.isBroken = true;
  expect([await verdict(), await verdict(), tool.requests]).toEqual(['unchecked', 'unchecked', 1]);
  expect(log.lines).toMatchObject([{ level: 'warn', code: 'HTTP 500' }]);
  expect(JSON.stringify(log.lines)).not.toContain('Katze');
  tool.isBroken = false;
  nowMs = 60_000;
  expect(await verdict()).toBe('error');
});
