import { readdirSync, readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { schemaFiles } from '../../../scripts/schemas.ts';
import { courseSchema } from '../../../src/content/course/schema.ts';
import { packagePath } from '../../../src/support/package-root.ts';
import { CAFE, MANUAL } from '../../support/course-files.ts';

const published = (name) => JSON.parse(readFileSync(packagePath('schemas', `${name}.schema.json`), 'utf8'));
// Without Unicode patterns, which the validators of some other languages lack.
const ajv = new Ajv2020({ unicodeRegExp: false, validateFormats: false });
const validators = Object.fromEntries(
  ['course', 'topic', 'activity'].map((name) => [name, ajv.compile(published(name))]),
);
const errorsIn = (name, value) => (validators[name](value) ? [] : validators[name].errors);

test('the files are up to date: run "npm run schemas"', () => {
  for (const [path, content] of schemaFiles()) expect(readFileSync(path, 'utf8')).toBe(content);
});

test("the manual's course is valid, with or without its defaults", () => {
  expect(errorsIn('course', parse(CAFE.replace('id: cafe', 'id: café')))).toEqual([]);
  expect(errorsIn('course', courseSchema.parse(parse(CAFE)))).toEqual([]);
});

test.each([
  ['gloss: coffee', 'glos: coffee'],
  ['kind: phrase', 'kind: song'],
  ['id: cafe', 'id: my cafe'],
  ['format: 1', 'format: 2'],
])('%s written as %s is invalid', (right, wrong) => {
  expect(errorsIn('course', parse(CAFE.replace(right, wrong)))).not.toEqual([]);
});

test('every file of the bundled courses is valid', () => {
  const files = readdirSync(packagePath('courses'), { recursive: true }).filter((path) => path.endsWith('.yaml'));
  expect(files.length).toBeGreaterThan(0);
  for (const path of files) {
    const content = parse(readFileSync(packagePath('courses', path), 'utf8'));
    expect(errorsIn(path.endsWith('course.yaml') ? 'course' : 'topic', content), path).toEqual([]);
  }
});

test('exercises are valid on their own', () => {
  const activity = { format: 1, language: 'es', glossLanguage: 'en' };
  expect(errorsIn('activity', { ...activity, exercises: parse(CAFE).topics[0].activities[1].exercises })).toEqual([]);
  expect(errorsIn('activity', { ...activity, exercises: [{ type: 'blank' }] })).not.toEqual([]);
});

test('the manual names every entry, kind and type of the format', () => {
  const names = new Set();
  JSON.stringify(published('course'), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) names.add(name);
    if (key === 'const') names.add(value);
    return value;
  });
  expect([...names].filter((name) => name !== '$schema' && !MANUAL.includes(`\`${name}\``))).toEqual([]);
});
