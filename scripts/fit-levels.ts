// Fits the level scales on a data folder's cefr/en-levelled-texts.jsonl. Run it with `npm run fit-levels -- FOLDER`.
import { writeFileSync } from 'node:fs';
import { fitScale } from '../eval/fit-scale.ts';
import { examplesOf, readLevelled } from '../eval/levelled-texts.ts';
import { packagePath } from '../src/support/package-root.ts';

const [dataFolder] = process.argv.slice(2);
if (!dataFolder) {
  console.error('Name the data folder: npm run fit-levels -- FOLDER');
  process.exit(1);
}

const texts = readLevelled(dataFolder, 'en-levelled-texts');
const short = (value: number): number => Number(value.toPrecision(4));

function source(name: 'english' | 'general'): string {
  const { features, cuts } = fitScale(examplesOf(texts, name));
  const rows = Object.entries(features).map(
    ([feature, { mean, deviation, weight }]) =>
      `      ${feature}: { mean: ${short(mean)}, deviation: ${short(deviation)}, weight: ${short(weight)} },\n`,
  );
  return `  ${name}: {\n    features: {\n${rows.join('')}    },\n    cuts: [${cuts.map(short).join(', ')}],\n  },\n`;
}

writeFileSync(
  packagePath('src/language/tags/level/fitted.ts'),
  `// Written by \`npm run fit-levels\`.
import type { Scale } from './scale.ts';

export const SCALES: Record<'english' | 'general', Scale> = {
${source('english')}${source('general')}};
`,
);
