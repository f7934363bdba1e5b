import { stat } from 'node:fs/promises';
import { readDiskFile } from '../../content/files/disk.ts';
import { FileError, throwDiskError } from '../../content/files/file-error.ts';
import { messageOf } from '../../support/errors.ts';
import { isAddress } from '../console/arguments.ts';
import { printable } from '../console/text.ts';
import { articleInspector } from '../inspectors/article.ts';
import { courseInspector } from '../inspectors/course.ts';
import { deckInspector } from '../inspectors/deck.ts';
import type { Inspection, Inspector, Source } from '../inspectors/inspector.ts';

/** The first that takes a source inspects it. Articles come last, since any text is one. */
const INSPECTORS: Inspector[] = [deckInspector, courseInspector, articleInspector];

/** Shows what an import would take from each source, storing nothing. Returns the exit code. */
export async function inspect(sources: string[], options: { json?: boolean }): Promise<number> {
  let exitCode = 0;
  for (const name of sources) {
    const inspection = await inspectOne(name);
    if ('error' in inspection) exitCode = 1;
    process.stdout.write(`${options.json ? asJson(name, inspection) : asText(name, inspection)}\n`);
  }
  return exitCode;
}

async function inspectOne(name: string): Promise<Inspection> {
  try {
    const source = await sourceNamed(name);
    for (const inspector of INSPECTORS) {
      const inspection = inspector.takes(source) && (await inspector.inspect(source));
      if (inspection) return inspection;
    }
    return { error: `This kind of source cannot be read. Give ${INSPECTORS.map(({ reads }) => reads).join('; or ')}.` };
  } catch (error) {
    // Even a bug in a reader is reported as this source's error, so that the other sources are still inspected.
    return {
      error: error instanceof FileError ? `${error.message} ${error.remedy}` : `It cannot be read: ${messageOf(error)}`,
    };
  }
}

async function sourceNamed(name: string): Promise<Source> {
  if (isAddress(name)) return { name, is: 'url' };
  const stats = await stat(name).catch(throwDiskError);
  if (stats.isDirectory()) return { name, is: 'folder' };
  return { name, is: 'file', bytes: await readDiskFile(name).catch(() => undefined) };
}

function asJson(source: string, inspection: Inspection): string {
  if ('error' in inspection)
    return JSON.stringify({ source, error: inspection.error, ...inspection.fields, warnings: [] });
  return JSON.stringify({ source, kind: inspection.kind, ...inspection.fields, warnings: inspection.warnings });
}

function asText(source: string, inspection: Inspection): string {
  const [verdict, details] =
    'error' in inspection
      ? ['not readable', inspection.error.split('\n')]
      : [inspection.kind, [...inspection.summary, ...inspection.warnings.map((warning) => `Warning: ${warning}`)]];
  return [`${source}: ${verdict}`, ...details.map((line) => `  ${line}`)].map(printable).join('\n');
}
