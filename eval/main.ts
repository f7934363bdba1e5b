import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Evaluation } from './evaluation.ts';

/** Each is loaded only if it is run: `name: () => import('./name.ts')`, a module that exports `evaluate`. */
const EVALUATIONS: Record<string, () => Promise<{ evaluate: Evaluation }>> = {
  corrections: () => import('./corrections.ts'),
  cards: () => import('./cards.ts'),
  readers: () => import('./readers.ts'),
  decks: () => import('./decks.ts'),
  scenes: () => import('./scenes.ts'),
  lemmas: () => import('./lemmas.ts'),
  levels: () => import('./levels.ts'),
  dictionaries: () => import('./dictionaries.ts'),
};

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || !existsSync(folder) || chosen.some((name) => !(name in EVALUATIONS))) {
  console.error(`Usage: npm run eval -- DATA_FOLDER [${Object.keys(EVALUATIONS).join('] [')}]`);
  process.exit(2);
}

for (const [title, load] of Object.entries(EVALUATIONS)) {
  if (chosen.length > 0 && !chosen.includes(title)) continue;
  const { evaluate } = await load();
  console.log(title);
  for (const { name, value, note } of await evaluate(resolve(folder))) {
    console.log(`  ${name}: ${value}${note ? ` (${note})` : ''}`);
  }
}
