// The import rules. `npm run check:imports` applies them, and also looks for circles between folders.

const SHARED = ['support', 'messages'];

/** The folders of `src` that each may import, besides itself. */
const ROOMS = {
  support: [],
  messages: ['support'],
  store: SHARED,
  adapters: SHARED,
  model: [...SHARED, 'store'],
  language: ['support', 'model'],
  content: ['support', 'model', 'language'],
  pipeline: ['support', 'store', 'model', 'language', 'content'],
  tutor: [...SHARED, 'store', 'model', 'language', 'content', 'pipeline'],
  runtime: [...SHARED, 'store', 'tutor'],
  scheduler: [...SHARED, 'store', 'tutor'],
  cli: [...SHARED, 'store', 'adapters', 'model', 'language', 'content', 'pipeline', 'tutor', 'runtime', 'scheduler'],
};

/** The folders of `src/tutor`. Each imports only those after it. */
const FLOORS = ['entry', 'features', 'questions', 'memory', 'core'];

/** The folders of `src/tutor/features`. Each imports only those after it. */
const FEATURES = [
  'linking',
  'own-data',
  'classroom',
  'articles',
  'reports',
  'practice',
  'words',
  'setup',
  'places',
  'dictionaries',
  'access',
  'reminders',
  'recall',
  'notes',
  'conversation',
  'speech',
  'decks',
  'course',
  'review',
];

/** Packages and modules of Node that only one place may import. */
const KEPT_IN = {
  grammy: 'adapters/telegram/',
  'matrix-bot-sdk': 'adapters/matrix/',
  openai: 'model/',
  'ts-fsrs': 'tutor/memory/fsrs.ts',
  'node-cron': 'scheduler/',
  'pg-boss': 'store/',
  pg: 'store/',
  '@electric-sql/pglite': 'store/',
  // The sandbox only serialises with it.
  v8: 'support/(v8.ts|sandbox/)',
};

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const eachImportsThoseAfter = (folders) =>
  Object.fromEntries(folders.map((folder, index) => [folder, folders.slice(index + 1)]));

/** Holds the folders of `parent` to the table. One that the table lacks can neither import nor be imported. */
function layers(parent, mayImport) {
  const inside = (folders) => `^${parent}/(${folders.join('|')})/`;
  const unlisted = { path: `^${parent}/`, pathNot: inside(Object.keys(mayImport)) };
  const listIt = `each folder of ${parent} must be listed in .dependency-cruiser.js`;
  return [
    ...Object.entries(mayImport).map(([folder, allowed]) =>
      forbid(
        `layers of ${parent}: ${folder}`,
        `of ${parent}, ${folder} may import ${allowed.join(', ') || 'nothing else'}`,
        { path: inside([folder]) },
        { path: inside(Object.keys(mayImport)), pathNot: inside([folder, ...allowed]) },
      ),
    ),
    forbid(`unlisted in ${parent}`, listIt, unlisted, {}),
    forbid(`unlisted in ${parent}`, listIt, {}, unlisted),
  ];
}

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    ...layers('src', ROOMS),
    ...layers('src/tutor', eachImportsThoseAfter(FLOORS)),
    ...layers('src/tutor/features', eachImportsThoseAfter(FEATURES)),
    ...Object.entries(KEPT_IN).map(([name, home]) =>
      forbid(
        `home of ${name}`,
        `only src/${home} may import ${name}`,
        { pathNot: `^src/${home}` },
        { path: `(^|node_modules/)(@types/)?${name}(/|$)` },
      ),
    ),
    forbid(
      'outside src',
      'src may import only itself and packages',
      {},
      { dependencyTypes: ['local'], pathNot: '^src/' },
    ),
    forbid(
      'adapters apart',
      'only adapters/registry.ts may import a platform from elsewhere in adapters',
      { path: '^src/adapters/([^/]+)', pathNot: '^src/adapters/registry.ts$' },
      { path: '^src/adapters/[^/]+/', pathNot: '^src/adapters/$1/' },
    ),
    forbid(
      'platforms load late',
      'every command loads platform.ts, so it must load its adapter and its SDK with import()',
      { path: '^src/adapters/[^/]+/platform.ts$' },
      {
        pathNot: '^src/(support/|messages/|adapters/[^/]+$)|node_modules/zod/',
        dependencyTypesNot: ['core', 'type-only', 'dynamic-import'],
      },
    ),
    forbid(
      'dispatch knows no feature',
      'dispatch reaches features through the registry',
      { path: '^src/tutor/entry/(dispatch|actions).ts$' },
      { path: '^src/tutor/features/' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|^src/store/generated/' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
    skipAnalysisNotInRules: true,
  },
};
