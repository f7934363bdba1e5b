import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { courseInspector } from '../src/cli/inspectors/course.ts';
import { createProgram } from '../src/cli/program.ts';
import { SETTING_NAMES } from '../src/cli/settings/settings.ts';
import { packagePath } from '../src/support/package-root.ts';
import { COMMANDS } from '../src/tutor/entry/registry.ts';
import { SUBCOMMANDS } from '../src/tutor/features/classroom/teacher/subcommands.ts';
import { CAFE, faultsOf, folderWith, MANUAL, readText } from './support/course-files.ts';

const read = (path) => readFileSync(packagePath(path), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const without = (names, known) => names.filter((name) => !known.includes(name));

function tokensIn(markdown, ...types) {
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens.filter(({ type }) => types.includes(type));
}

const codeIn = (markdown) => tokensIn(markdown, 'code', 'codespan').flatMap(({ text }) => text.split('\n'));

const PAGES = ['README.md', ...filesIn('docs', '.md')];
const WORDING = filesIn('locales', '.ftl');
const DOCS = PAGES.map(read).join('\n\n');
const SCRIPTS = Object.keys(JSON.parse(read('package.json')).scripts);

/** The terminal's own, BotFather's, Element's, and the routes of the health and import ports. */
const NOT_THE_TUTORS = ['send', 'speak', 'quit', 'newbot', 'discardsession', 'health', 'metrics', 'import'];
const TYPED = [...COMMANDS.filter(({ section }) => section !== 'internal').map(({ name }) => name), ...NOT_THE_TUTORS];
const LISTED = COMMANDS.filter(({ section }) => section !== 'internal' && section !== 'hidden').map(({ name }) => name);
const chatCommandsIn = (text) => found(text, /`[/!]([a-z]+)[ `]/g);

/** A table's cell may go on without the command: `/class hold 3`, `release`. */
const classVerbsIn = (text) =>
  found(text, /`[/!]class ([a-z][^`]*`(?:, `[a-z][^`]*`(?=[^|\n]*\|))*)/g).flatMap((cell) =>
    found(cell, /(?:^|, `)([a-z]+)/g),
  );
/** `private` goes on from `/class corrections public`. */
const AFTER_CLASS = ['create', 'leave', 'private', ...SUBCOMMANDS.keys()];

const leavesOf = (command) => (command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command]);
const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());
const PROGRAM = leavesOf(createProgram());
const callsIn = (markdown) =>
  codeIn(markdown).flatMap((line) => found(line, /(?:^|\s)(tertulia [a-z][^#|>&]*)/g).map((call) => call.trim()));
const commandOf = (call) => PROGRAM.find((command) => `${call} `.startsWith(`${nameOf(command)} `));
const flagsOf = (command) => ['--help', '--version', ...command.options.map(({ long }) => long)];
const flagsIn = (text) => found(text, /--[a-z][a-z-]*/g);

/** With those of a Bot API server and of vLLM. */
const FLAGS = [...PROGRAM.flatMap(flagsOf), '--local', '--reasoning-parser'];
const loneFlagsIn = (text) => found(text, /`(--[a-z][a-z-]*)/g);

function wrongCalls(markdown) {
  return callsIn(markdown).filter((call) => {
    const command = commandOf(call);
    return !command || without(flagsIn(call), flagsOf(command)).length > 0;
  });
}

const settingsIn = (text) => found(text, /\b[A-Z]+(?:_[A-Z]+)+\b/g);
const isOurs = (name) => /^(TERTULIA|MATRIX|TELEGRAM|OPENAI|LANGUAGETOOL|DATABASE)_/.test(name);

/** The docs name a source file from the root, from `src`, or by its last parts alone. */
const SOURCES = ['src', 'test', 'scripts', 'bench', 'eval'].flatMap((folder) => filesIn(folder, ''));
function missingPaths(markdown) {
  const paths = codeIn(markdown).flatMap((line) =>
    found(line, /(?<![\w/.*-])(?:(?:src|test|scripts|bench|eval|prisma|schemas|\.ci)\/[\w./-]+|[\w/-]+\.ts\b)/g),
  );
  return paths.filter((path) => !existsSync(packagePath(path)) && !SOURCES.some((file) => file.endsWith(`/${path}`)));
}

/** As GitHub makes them. */
const anchorsIn = (markdown) =>
  tokensIn(markdown, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksIn = (markdown, page) =>
  tokensIn(markdown, 'link', 'image')
    .filter(({ href }) => !/^[a-z]+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = href.split('#');
      return { href, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
    });

const brokenLinks = (markdown, page) =>
  linksIn(markdown, page)
    .filter(({ file }) => !existsSync(packagePath(file)))
    .map(({ href }) => href);

const brokenAnchors = (markdown, page) =>
  linksIn(markdown, page)
    .filter(({ file, anchor }) => anchor && !anchorsIn(read(file)).includes(anchor))
    .map(({ href }) => href);

async function courseFaults(markdown) {
  const examples = tokensIn(markdown, 'code').filter(({ text }) => /^\W*topics"?:/m.test(text));
  const readings = await Promise.all(examples.map(({ text, lang }) => readText(text, `course.${lang}`)));
  return readings.flatMap(faultsOf);
}

// Each check comes with a text that holds one fault, which it must find.
describe.each([
  {
    what: 'chat commands',
    files: [...PAGES, ...WORDING],
    faultsIn: (text) => without(chatCommandsIn(text), TYPED),
    faulty: '`/talk food`, or `/revise`',
  },
  {
    what: 'verbs of /class',
    files: [...PAGES, ...WORDING],
    faultsIn: (text) => without(classVerbsIn(text), AFTER_CLASS),
    faulty: '| `/class hold 3`, `lift` | |',
  },
  { what: 'tertulia commands', faultsIn: wrongCalls, faulty: '`tertulia course new x` and `tertulia course old`' },
  {
    what: 'flags of each command',
    faultsIn: wrongCalls,
    faulty: '```sh\ntertulia usage --json\nA=1 tertulia backup --json\n```',
  },
  { what: 'lone flags', faultsIn: (text) => without(loneFlagsIn(text), FLAGS), faulty: '`--swap`, `--flip`' },
  {
    what: 'settings',
    files: [...PAGES, ...WORDING, '.env.example'],
    faultsIn: (text) => without(settingsIn(text).filter(isOurs), SETTING_NAMES),
    faulty: 'MATRIX_USER, MATRIX_USER_NAME',
  },
  {
    what: 'npm scripts',
    faultsIn: (text) => without(found(text, /npm\s+run\s+(?:-s\s+)?(\w+(?:[:-]\w+)*)/g), SCRIPTS),
    faulty: '`npm run build && npm run test:all`',
  },
  { what: 'source paths', faultsIn: missingPaths, faulty: '`tutor/entry/registry.ts` and `model/registry.ts`' },
  { what: 'links', faultsIn: brokenLinks, faulty: '[a](docs/tags.md) ![b](tags.md)' },
  { what: 'anchors', faultsIn: brokenAnchors, faulty: '[a](docs/tags.md#the-level) [b](docs/tags.md#level)' },
  { what: 'courses', faultsIn: courseFaults, faulty: `\`\`\`yaml\n${CAFE.replace('A1', 'Z9')}\`\`\`` },
])('the $what that are shown', ({ files = PAGES, faultsIn, faulty }) => {
  test('are right', async () => {
    const faults = [];
    for (const file of files) faults.push(...(await faultsIn(read(file), file)).map((fault) => `${file}: ${fault}`));
    expect(faults).toEqual([]);
  });

  test('would be caught if wrong', async () => {
    expect(await faultsIn(faulty, 'README.md')).toHaveLength(1);
  });
});

test.each([
  ['command of /help', LISTED, chatCommandsIn(DOCS)],
  [
    'tertulia command',
    PROGRAM.map(nameOf),
    callsIn(DOCS)
      .flatMap((call) => commandOf(call) ?? [])
      .map(nameOf),
  ],
  ['setting in docs/settings.md', SETTING_NAMES, settingsIn(read('docs/settings.md'))],
  ['setting in .env.example', SETTING_NAMES, settingsIn(read('.env.example'))],
  ['page in the README', PAGES.slice(1), linksIn(read('README.md'), 'README.md').map(({ file }) => file)],
])('every %s is documented', (_, all, documented) => {
  expect(all).not.toEqual([]);
  expect(without(all, documented)).toEqual([]);
});

test("the teachers' manual shows what inspect says of its example", async () => {
  const { summary } = await courseInspector.inspect({ name: `${folderWith({ 'cafe.yaml': CAFE })}/cafe.yaml` });
  expect(MANUAL).toContain(summary.join('\n  '));
});
