import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

const SHARED = ['support', 'messages'];

/** The folders of `src` that each may import, besides itself. */
const MAY_IMPORT: Record<string, string[]> = {
  support: [],
  messages: ['support'],
  store: SHARED,
  model: [...SHARED, 'store'],
  content: ['support', 'model'],
  pipeline: ['support', 'content', 'model', 'store'],
  adapters: SHARED,
  tutor: [...SHARED, 'content', 'pipeline', 'model', 'store'],
  runtime: [...SHARED, 'tutor', 'store'],
  scheduler: [...SHARED, 'tutor', 'store'],
  cli: [...SHARED, 'store', 'model', 'content', 'pipeline', 'adapters', 'tutor', 'runtime', 'scheduler'],
};

/** Packages that only one place may know. */
const KEPT_IN: Record<string, string> = {
  grammy: 'adapters/telegram/',
  'matrix-bot-sdk': 'adapters/matrix/',
  openai: 'model/',
  'ts-fsrs': 'tutor/review/memory.ts',
  'node-cron': 'scheduler/',
  'pg-boss': 'store/',
  pg: 'store/',
  '@electric-sql/pglite': 'store/',
};

function faultOf(file: string, specifier: string): string | null {
  if (!specifier.startsWith('.')) {
    const home = KEPT_IN[/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ''];
    return isBuiltin(specifier) || !home || file.startsWith(home) ? null : `only src/${home} may import it`;
  }
  const [room = '', platform] = file.split('/');
  const [toRoom = '', toPlatform, ...rest] = posix.join(posix.dirname(file), specifier).split('/');
  if (room !== toRoom) return MAY_IMPORT[room]?.includes(toRoom) ? null : `${room} may not import ${toRoom}`;
  return room === 'adapters' && rest.length > 0 && toPlatform !== platform
    ? 'adapters may not import one another'
    : null;
}

/** What a file, named by its path inside `src`, imports against the rules. */
export function importFaults(file: string, source: string): string[] {
  return ts.preProcessFile(source, true, true).importedFiles.flatMap(({ fileName }) => {
    const fault = faultOf(file, fileName);
    return fault ? [`src/${file} imports ${fileName}: ${fault}`] : [];
  });
}
