import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { inspect } from '../../src/cli/commands/inspect.ts';
import { CAFE, captured, folderWith, MANUAL } from '../support/course-files.ts';

test.each([
  ['a course', CAFE, 0],
  ['a fault', CAFE.replace('gloss: coffee', 'glos: coffee'), 1],
])('%s is shown as the manual shows it', async (_, content, exitCode) => {
  const folder = folderWith({ 'cafe.yaml': content });
  const { code, stdout } = await captured(() => inspect([join(folder, 'cafe.yaml')], {}));
  const shown = exitCode === 0 ? stdout.replace(folder + sep, '') : stdout.split('\n')[1].trim();
  expect(code).toBe(exitCode);
  expect(shown).toMatch(/^cafe\.yaml:/);
  expect(MANUAL).toContain(shown);
});

test('--json prints one object for each source, in order, and fails at the end', async () => {
  const folder = folderWith({
    'bad.yaml': CAFE.replace('A1', 'Z9'),
    'notes.xyz': '<svg></svg>',
    'cafe/course.yaml': CAFE,
    'chapter.json': '{"vocabulary": {"ja": "yes"}}',
  });
  const sources = ['bad.yaml', 'missing.yaml', 'notes.xyz', 'cafe', 'chapter.json'].map((name) => join(folder, name));
  const { code, stdout } = await captured(() => inspect(sources, { json: true }));
  expect(code).toBe(1);
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    {
      source: sources[0],
      error: expect.stringContaining('bad.yaml:6: "level" is "Z9"'),
      faults: [{ file: 'bad.yaml', line: 6, problem: expect.any(String), remedy: expect.any(String) }],
      warnings: [],
    },
    { source: sources[1], error: expect.stringContaining('no such file'), warnings: [] },
    { source: sources[2], error: expect.stringContaining('This kind of source cannot be read'), warnings: [] },
    {
      source: sources[3],
      kind: 'course',
      title: 'Spanish at the café',
      points: 30,
      topics: [{ title: 'En la cafetería', points: 30 }],
      warnings: [],
    },
    expect.objectContaining({ kind: 'course', points: 2, warnings: [expect.stringContaining('names no language')] }),
  ]);
});
