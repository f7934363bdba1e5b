import { fileURLToPath } from 'node:url';
import { cruise, type ICruiseResult, type IModule } from 'dependency-cruiser';
import config from '../.dependency-cruiser.js';
import { packagePath } from '../src/support/package-root.ts';

/** For each file or folder, the siblings that it imports, each with one import that does so. */
type SiblingGraph = Map<string, Map<string, string>>;

/** An import counts between the two entries, files or folders, at which its paths part. */
function siblingGraph(modules: IModule[]): SiblingGraph {
  const graph: SiblingGraph = new Map();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies.filter((each) => each.resolved.startsWith('src/'))) {
      const [from, to] = [source.split('/'), resolved.split('/')];
      const depth = from.findIndex((part, index) => part !== to[index]) + 1;
      const [importer, imported] = [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')];
      if (depth > 0) graph.set(importer, (graph.get(importer) ?? new Map()).set(imported, `${source} → ${resolved}`));
    }
  }
  return graph;
}

/**
 * dependency-cruiser's own rule for folders follows an import only to the innermost folder of its target, and so misses
 * `a/x` → `b/y` with `b/z` → `a/w`, and a circle through a file that lies beside the folders.
 */
function circlesIn(graph: SiblingGraph): string[] {
  const circles: string[] = [];
  const visited = new Set<string>();
  function visit(entry: string, path: string[], imports: string[]): void {
    const start = path.indexOf(entry);
    if (start >= 0)
      circles.push([`Circle: ${[...path.slice(start), entry].join(' → ')}`, ...imports.slice(start)].join('\n  '));
    if (visited.has(entry)) return;
    visited.add(entry);
    for (const [next, example] of graph.get(entry) ?? []) visit(next, [...path, entry], [...imports, example]);
  }
  for (const entry of graph.keys()) visit(entry, [], []);
  return circles;
}

/** What the files in `src` of that folder import against the rules. */
export async function importFaults(baseDir: string): Promise<string[]> {
  const { forbidden = [], options } = config;
  const { output } = await cruise(
    ['src'],
    { ...options, baseDir, validate: true, ruleSet: { forbidden } },
    options?.enhancedResolveOptions,
  );
  const { modules, summary } = output as ICruiseResult;
  const broken = summary.violations.map(
    ({ from, to, rule }) => `${from} imports ${to}: ${forbidden.find(({ name }) => name === rule.name)?.comment}`,
  );
  return [...broken, ...circlesIn(siblingGraph(modules))];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const faults = await importFaults(packagePath());
  console.log(faults.join('\n') || 'All imports keep the rules.');
  process.exitCode = faults.length > 0 ? 1 : 0;
}
