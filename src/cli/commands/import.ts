import { OPERATOR } from '../../model/model.ts';
import type { JobContext } from '../../tutor/core/context.ts';
import { pipelineFor } from '../../tutor/features/articles/contexts.ts';
import { languageOption } from '../console/arguments.ts';
import { printable } from '../console/text.ts';
import { type DeckFlags, type DeckReport, deckReportLines, importDeckFile } from '../decks/import-file.ts';
import { addToLibrary, loadSource, type Report } from '../library/importing.ts';
import { withJobContext } from '../services.ts';
import type { Settings } from '../settings/settings.ts';

/** Decides what kind of thing a source is, and where it goes. */
async function* importOne(jobContext: JobContext, name: string, flags: DeckFlags): AsyncIterable<Report | DeckReport> {
  const deck = await importDeckFile(jobContext, name, flags);
  if (deck) return yield deck;
  const pipeline = pipelineFor(jobContext, OPERATOR);
  yield* addToLibrary(pipeline, name, () => loadSource(pipeline, name, flags.language));
}

function asText(report: Report | DeckReport): string {
  if ('error' in report) return printable(`${report.source}: not imported. ${report.error}`);
  if (report.kind === 'deck') return deckReportLines(report).map(printable).join('\n');
  const { source, status, id, title, language, level, warnings } = report;
  const line = `${source}: ${status === 'new' ? 'imported' : 'already there'} as ${id}, ${title} (${language ?? 'language unknown'}, ${level ?? 'no level'})`;
  return [line, ...warnings.map((warning) => `  Warning: ${warning}`)].map(printable).join('\n');
}

/** Returns the exit code. A source that fails does not hold up the others. */
export function importSources(
  settings: Settings,
  sources: string[],
  options: DeckFlags & { json?: boolean },
): Promise<number> {
  const language = options.language && languageOption(options.language);
  return withJobContext(settings, async (jobContext) => {
    let exitCode = 0;
    for (const name of sources) {
      for await (const report of importOne(jobContext, name, { ...options, language })) {
        if ('error' in report) exitCode = 1;
        process.stdout.write(`${options.json ? JSON.stringify(report) : asText(report)}\n`);
      }
    }
    return exitCode;
  });
}
