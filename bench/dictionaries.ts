// Measures adding dictionaries with the built command, looking words up, and what they add to an idle bot.
// It reads /proc, so Linux only. Usage: npm run bench:dictionaries -- DATA_FOLDER [add] [lookUp] [idle]
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { readTreebank } from '../eval/treebank.ts';
import { convertDictionary } from '../src/content/dictionaries/convert.ts';
import { Dictionary } from '../src/language/dictionary/dictionary.ts';
import { openDictionaryFile } from '../src/language/dictionary/file.ts';
import { glossOf } from '../src/language/dictionary/gloss.ts';
import { lookUpText } from '../src/language/dictionary/text.ts';
import { startProduct } from '../test/support/product/process.ts';
import { newDataDir } from '../test/support/store.ts';
import { median, report } from './speed/numbers.ts';
import { onStage } from './speed/stage.ts';

const [ENTRIES, FORMS, ENTRIES_OF_A_BANK, FORMS_OF_A_BANK] = [100_000, 450_000, 2500, 25_000];
const IDLE_MS = 45_000;

const [dataFolder, ...chosen] = process.argv.slice(2);
if (!dataFolder) throw new Error('Usage: npm run bench:dictionaries -- DATA_FOLDER [add] [lookUp] [idle]');
const starDict = (language) => resolve(dataFolder, 'dictionaries', 'stardict', `${language}-en.tar.gz`);

/** A word of four syllables for each number. */
const wordOf = (n) =>
  [1, 30, 900, 27_000]
    .map((unit) => Math.floor(((n * 7919) % 810_000) / unit) % 30)
    .map((at) => 'bcdlmr'[at % 6] + 'aeiou'[Math.floor(at / 6)])
    .join('');

/** Laid out as the public packs are, and like theirs about 3 kB. */
function entryOf(n) {
  const part = (role, content, tag = 'div') => ({ tag, data: { content: role }, content });
  const words = (count, seed) => Array.from({ length: count }, (_, at) => wordOf(n + seed + at * 31)).join(' ');
  const example = part('example-sentence', [
    part('example-sentence-a', words(12, 1)),
    part('example-sentence-b', words(12, 2)),
  ]);
  const sense = (at) => ({
    tag: 'li',
    content: [
      {
        tag: 'div',
        content: [`${words(1, at)}, ${words(3, at + 5)}`, part('details-entry-examples', [example], 'details')],
      },
    ],
  });
  const content = [
    part('preamble', [part('details-entry-Etymology', words(40, 3), 'details')]),
    part('glosses', [0, 1, 2, 3].map(sense), 'ol'),
  ];
  return [wordOf(n), '', 'n fem', 'n', 0, [{ type: 'structured-content', content }], 0, ''];
}

const formOf = (n) => [
  `${wordOf(n % ENTRIES)}${'snmlr'[Math.floor(n / ENTRIES)]}`,
  '',
  'non-lemma',
  '',
  0,
  [[wordOf(n % ENTRIES), ['third-person plural present indicative']]],
  0,
  '',
];

function writeYomitanPack(path) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  function add(name, json) {
    const file = new ZipDeflate(name, { level: 1 });
    zip.add(file);
    file.push(strToU8(JSON.stringify(json)), true);
  }
  add('index.json', { title: 'Generated', format: 3, sourceLanguage: 'it', targetLanguage: 'en' });
  let banks = 0;
  for (const [rowOf, count, size] of [
    [entryOf, ENTRIES, ENTRIES_OF_A_BANK],
    [formOf, FORMS, FORMS_OF_A_BANK],
  ])
    for (let start = 0; start < count; start += size)
      add(
        `term_bank_${++banks}.json`,
        Array.from({ length: size }, (_, at) => rowOf(start + at)),
      );
  zip.end();
  writeFileSync(path, Buffer.concat(chunks));
}

/** With that of its children, such as the sandbox. */
function residentMb(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '),
    );
    return children.filter(Boolean).reduce((sum, child) => sum + residentMb(child), own);
  } catch {
    return 0;
  }
}

async function run(args, env) {
  const [startedAt, command] = [performance.now(), startProduct(args, { env })];
  let peakMb = 0;
  const watch = setInterval(() => {
    peakMb = Math.max(peakMb, residentMb(command.child.pid));
  }, 20);
  const code = await command.ended.finally(() => clearInterval(watch));
  if (code !== 0) throw new Error(`${args.join(' ')} failed: ${command.stderr}`);
  return { peakMb, seconds: (performance.now() - startedAt) / 1000 };
}

async function add(folder) {
  const env = { TERTULIA_DATA_DIR: folder };
  await run(['dictionary', 'list'], env);
  const opening = await run(['dictionary', 'list'], env);
  writeYomitanPack(join(folder, 'generated.zip'));
  for (const [name, path] of [
    ['Spanish StarDict', starDict('es')],
    ['generated Yomitan pack', join(folder, 'generated.zip')],
  ]) {
    const { peakMb, seconds } = await run(['dictionary', 'add', path], env);
    const addedMb = peakMb - opening.peakMb;
    report(`Adding the ${name}`, `${seconds.toFixed(0)} s`, '60 s', seconds <= 60);
    report('Its peak memory above that of opening the store', `${addedMb.toFixed(0)} MB`, '250 MB', addedMb <= 250);
  }
}

function timed(work) {
  const startedAt = performance.now();
  work();
  return performance.now() - startedAt;
}

async function lookUp(folder) {
  const path = join(folder, 'es');
  const { credit } = await convertDictionary({ source: starDict('es'), target: path }, () => {});
  const file = openDictionaryFile({ path, credit });
  const sentences = readTreebank(resolve(dataFolder, 'dictionaries', 'ud', 'es_gsd-ud-dev.conllu.gz'));
  const words = sentences.flatMap(({ text }) => text.split(' '));
  // Each is timed with a new `Dictionary`, which remembers nothing.
  const gloss = (at) =>
    lookUpText(words.slice(at * 1000, at * 1000 + 1000).join(' '), new Dictionary('es', [file])).map(
      ({ entries: [entry] }) => entry && glossOf(entry),
    );
  const [first, ...articles] = Array.from({ length: 21 }, (_, at) => timed(() => gloss(at)));
  const times = [...new Set(words)]
    .map((word) => timed(() => new Dictionary('es', [file]).lookUp(word)))
    .sort((a, b) => a - b);
  const slow = times[Math.floor(times.length * 0.99)];
  report(
    'One look-up, median and 99th percentile',
    `${median(times).toFixed(1)} and ${slow.toFixed(1)} ms`,
    '5 ms',
    slow <= 5,
  );
  const glossing = `${median(articles).toFixed(0)} ms (the first in a process ${first.toFixed(0)} ms)`;
  report('Glossing 1,000 words, median', glossing, '200 ms', median(articles) <= 200);
  file.close();
}

async function idle() {
  const words = { es: 'hombres', fr: 'hommes', de: 'Häuser', uk: 'книги' };
  const measure = (hasDictionaries) =>
    onStage('embedded', { env: { OPENAI_API_KEY: '', OPENAI_BASE_URL: '', OPENAI_MODEL: '' } }, async (stage) => {
      await stage.product.stop();
      for (const language of hasDictionaries ? Object.keys(words) : [])
        await run(['dictionary', 'add', starDict(language)], stage.env);
      await stage.start();
      for (const [language, word] of Object.entries(words)) {
        await stage.learners[0].say(`/learn ${language}`, /./);
        await stage.learners[0].say('/level A2', /./);
        await stage.learners[0].say(`/word ${word}`, hasDictionaries ? /Wiktionary/ : /./);
      }
      await sleep(IDLE_MS);
      return stage.residentMb();
    });
  const [none, four] = [await measure(false), await measure(true)];
  report(
    'Idle memory with none, and with four in use',
    `${none.toFixed(0)} and ${four.toFixed(0)} MB`,
    '30 MB more',
    four - none <= 30,
  );
}

console.log(`Node ${process.version}\n\n| | Measured | Reach | |\n|---|---|---|---|`);
for (const [name, measure] of Object.entries({ add, lookUp, idle })) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const { dataDir, remove } = await newDataDir();
  await measure(dataDir).finally(remove);
}
