import { readdir } from 'node:fs/promises';
import { loadOverrides } from '../../content/language-overrides/overrides.ts';
import type { Program } from '../../content/readers/failure.ts';
import { codeOf } from '../../support/errors.ts';
import { packagePath } from '../../support/package-root.ts';
import { execProgram } from '../../support/programs.ts';
import { fault, off, ok, type Verdict, warning } from '../../support/verdict.ts';
import { loadCourses } from '../../tutor/features/course/library/load.ts';
import { counted } from '../console/text.ts';
import type { Settings } from '../settings/settings.ts';
import { examine, type Finding, forwardWarnings } from './finding.ts';

const PROGRAM_MS = 15_000;

const PROGRAMS: Record<Program | 'espeak-ng', { option: string; use: string; from: string }> = {
  'espeak-ng': { option: '--version', use: 'audio without a speech model', from: 'espeak-ng' },
  tesseract: { option: '--version', use: 'text in images and scans', from: 'tesseract-ocr' },
  pdftoppm: { option: '-v', use: 'scanned PDFs', from: 'poppler-utils' },
  'yt-dlp': { option: '--version', use: "videos' subtitles", from: 'yt-dlp' },
};

export function checkPrograms(): Promise<Finding[]>[] {
  return Object.entries(PROGRAMS).map(([program, { option, use, from }]) =>
    examine(program, () =>
      execProgram(program, [option], { timeoutMs: PROGRAM_MS }).then(
        () => ok(`Installed, for ${use}.`),
        (error: unknown) =>
          codeOf(error) === 'ENOENT'
            ? off(`Optional. For ${use}, install the package ${from}.`)
            : warning(`It does not run. For ${use}, install the package ${from} again.`),
      ),
    ),
  );
}

export async function checkCourses({ TERTULIA_COURSES_DIR: folder }: Settings): Promise<Verdict[]> {
  const faults: Verdict[] = [];
  const log = forwardWarnings(({ path }, message) => faults.push(fault(`${path}: ${message}.`)));
  const courses = await loadCourses([packagePath('courses'), ...(folder ? [folder] : [])], log);
  const languages = [...new Set(courses.map(({ course }) => course.language))].join(', ');
  return [ok(`${counted(courses.length, 'course')}: ${languages}.`), ...faults];
}

export async function checkLanguages(settings: Settings): Promise<Verdict[]> {
  const { TERTULIA_LANGUAGES: table, TERTULIA_DICTIONARIES_DIR: folder } = settings;
  const verdicts: Verdict[] = [];
  if (folder && !(await readdir(folder).catch(() => null)))
    verdicts.push(fault('TERTULIA_DICTIONARIES_DIR is not a folder that can be read. Mend or unset it.'));
  if (table) {
    const { rows, warnings } = await loadOverrides(table);
    verdicts.push(ok(`TERTULIA_LANGUAGES has ${counted(rows.length, 'row')}.`), ...warnings.map(warning));
  }
  return verdicts;
}
