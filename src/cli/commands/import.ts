import { benchFor } from '../../tutor/articles/workplaces.ts';
import type { Workshop } from '../../tutor/core/feature.ts';
import { languageOption } from '../language-option.ts';
import { addToLibrary, loadSource, type Report } from '../library/importing.ts';
import { withWorkshop } from '../library/workshop.ts';
import { printable } from '../printable.ts';
import type { Settings } from '../settings.ts';

/** Decides what kind of thing a source is, and where it goes. */
function importOne(workshop: Workshop, name: string, language?: string): AsyncIterable<Report> {
  const bench = benchFor(workshop, null);
  return addToLibrary(bench, name, () => loadSource(bench, name, language));
}

function asText(report: Report): string {
  if ('error' in report) return printable(`${report.source}: not imported. ${report.error}`);
  const { source, status, id, title, language, level, warnings } = report;
  const line = `${source}: ${status === 'new' ? 'imported' : 'already there'} as ${id}, ${title} (${language ?? 'language unknown'}, ${level ?? 'no level'})`;
  return [line, ...warnings.map((warning) => `  Warning: ${warning}`)].map(printable).join('\n');
}

/** Returns the exit code. A source that fails does not hold up the others. */
export function importSources(
  settings: Settings,
  sources: string[],
  options: { language?: string; json?: boolean },
): Promise<number> {
  const language = options.language && languageOption(options.language);
  return withWorkshop(settings, async (workshop) => {
    let exitCode = 0;
    for (const name of sources) {
      for await (const report of importOne(workshop, name, language)) {
        if ('error' in report) exitCode = 1;
        process.stdout.write(`${options.json ? JSON.stringify(report) : asText(report)}\n`);
      }
    }
    return exitCode;
  });
}
