import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../src/support/package-root.ts';

const read = (...path) => readFileSync(packagePath(...path), 'utf8');
const { dependencies, devDependencies, scripts } = JSON.parse(read('package.json'));
const [needed, forDevelopment] = [Object.keys(dependencies), Object.keys(devDependencies)];

const codeIn = (folder) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => /\.(ts|mjs)$/.test(name))
    .map((name) => read(folder, name))
    .join('\n');
const product = codeIn('src');
const tooling = ['test', 'bench', 'eval', 'scripts'].map(codeIn).join('\n');

const IMPORT =
  /(?:^(?:import |(?:import|export|\}) [^'"\n]*from )|(?<!"await )\bimport\()['"]((?:@[\w-]+\/)?\w[\w.-]*)['"/]/gm;
const importsOf = (code) => [...new Set([...code.matchAll(IMPORT)].map(([, name]) => name))];
/** Word lists and fonts are found by their package's name, and never imported. */
const names = (code, name) => new RegExp(`(['"\`]|node_modules/)${name}['"/]`).test(code);

test('the product uses every dependency, and imports nothing else but the SDK that is bundled', () => {
  expect(needed.filter((name) => !names(product, name))).toEqual([]);
  expect(importsOf(product).filter((name) => !needed.includes(name))).toEqual(['matrix-bot-sdk']);
});

test('the tooling uses every development dependency, and imports nothing unlisted', () => {
  const listed = [...needed, ...forDevelopment];
  const words = Object.values(scripts).join(' ').split(' ');
  const isUsed = (name) =>
    name.startsWith('@types/')
      ? ['node', ...listed].includes(name.slice('@types/'.length))
      : names(tooling, name) ||
        Object.keys(JSON.parse(read('node_modules', name, 'package.json')).bin ?? {}).some((bin) =>
          words.includes(bin),
        );
  expect(forDevelopment.filter((name) => !isUsed(name))).toEqual([]);
  expect(importsOf(tooling).filter((name) => !listed.includes(name))).toEqual([]);
});
