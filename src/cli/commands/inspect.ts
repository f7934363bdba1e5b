import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { coursePoints, topicPoints } from '../../content/course/points.ts';
import { isDocumentName } from '../../content/course/read/layout.ts';
import { describeFault, readCourseAt } from '../../content/course/read/read-course.ts';
import { FileError, throwDiskError } from '../../content/files/file-error.ts';
import { messageOf } from '../../support/errors.ts';
import { printable } from '../printable.ts';

/** What one source holds: `fields` is what `--json` prints, and `summary` says the same to a person. */
type Inspection =
  { kind: string; fields: object; summary: string[]; warnings: string[] } | { error: string; fields?: object };

interface Source {
  /** A path or a URL, as it was typed. */
  name: string;
  is: 'url' | 'folder' | 'file';
}

interface Inspector {
  /** Completes "Give …" in the message for a source that no inspector takes. */
  reads: string;
  takes(source: Source): boolean;
  inspect(source: Source): Promise<Inspection>;
}

const courseInspector: Inspector = {
  reads: 'a course on the disk: a .yaml or .json file, a folder or a .zip',
  takes: ({ name, is }) =>
    is === 'folder' || (is === 'file' && (isDocumentName(name) || /^(\.zip)?$/i.test(extname(name)))),
  async inspect({ name }) {
    const reading = await readCourseAt(name);
    if (!reading.ok) return { error: reading.faults.map(describeFault).join('\n'), fields: { faults: reading.faults } };
    const { course } = reading.bundle;
    const points = coursePoints(course);
    const topics = course.topics.map((topic) => ({ title: topic.title, points: topicPoints(topic) }));
    return {
      kind: 'course',
      fields: { title: course.title, points, topics },
      summary: [
        `${course.title} (${course.language}, ${course.level}): ${points} points`,
        ...topics.map((topic, index) => `${index + 1}. ${topic.title}: ${topic.points} points`),
      ],
      warnings: reading.warnings,
    };
  },
};

/** The first that takes a source inspects it. */
const INSPECTORS: Inspector[] = [courseInspector];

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
    const inspector = INSPECTORS.find(({ takes }) => takes(source));
    if (inspector) return await inspector.inspect(source);
    return { error: `This kind of source cannot be read. Give ${INSPECTORS.map(({ reads }) => reads).join('; or ')}.` };
  } catch (error) {
    // One source that upsets its reader must not cost the others their lines.
    return {
      error: error instanceof FileError ? `${error.message} ${error.remedy}` : `It cannot be read: ${messageOf(error)}`,
    };
  }
}

async function sourceNamed(name: string): Promise<Source> {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) return { name, is: 'url' };
  const stats = await stat(name).catch(throwDiskError);
  return { name, is: stats.isDirectory() ? 'folder' : 'file' };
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
