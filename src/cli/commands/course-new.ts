import { CourseFiles } from '../../content/course/draft/course-files.ts';
import { type DraftResult, draftCourse } from '../../content/course/draft/draft-course.ts';
import type { Brief } from '../../content/course/draft/tasks.ts';
import { coursePoints } from '../../content/course/items.ts';
import { describeFault } from '../../content/course/read/findings.ts';
import { isKnownLanguage, toLanguageCode } from '../../content/course/read/language-code.ts';
import { readCourseAt } from '../../content/course/read/read-course.ts';
import { LEVELS } from '../../language/levels.ts';
import type { Model, ModelFailure } from '../../model/model.ts';
import { codeOf, SetupError } from '../../support/errors.ts';
import { ProgressBar } from '../console/progress-bar.ts';

export interface CourseNewOptions {
  language: string;
  glossLanguage: string;
  level: string;
  theme: string;
  topics: number;
  folder: string;
}

const MAX_TOPICS = 40;

const FAILURES: Record<ModelFailure, string> = {
  timeout: 'The model took too long to answer.',
  unavailable: 'The model cannot be reached; the warning above says why.',
  unusable: "The model's answers could not be used; try a larger model.",
};

/** Drafts a course into `options.folder`. Returns the exit code: 0 only when every topic was written. */
export async function courseNew(model: Model, options: CourseNewOptions): Promise<number> {
  const bar = new ProgressBar(process.stderr);
  try {
    return await draftInto(options.folder, model, briefFrom(options), bar);
  } catch (error) {
    bar.remove();
    if (error instanceof SetupError) bar.note(error.message);
    else if (codeOf(error)) bar.note(`${options.folder} cannot be written (${codeOf(error)}). Name a new folder.`);
    else throw error;
    return 1;
  }
}

async function draftInto(folder: string, model: Model, brief: Brief, bar: ProgressBar): Promise<number> {
  const files = await CourseFiles.create(folder, brief);
  const result = await draftCourse(model, brief, {
    onProgress: (share, step) => bar.show(share, step),
    onNote: (note) => bar.note(note),
    onTopic: (topic, heading) => files.addTopic(topic, heading),
  });
  await files.close();
  const isWhole = files.topicCount === brief.topics && result.failure === null;
  if (isWhole) bar.show(1, 'Done');
  bar.remove();
  if (!isWhole) bar.note(explainShortfall(result));
  if (files.topicCount === 0) throw new SetupError('Nothing was written.');

  const reading = await readCourseAt(folder);
  if (!reading.ok) {
    for (const fault of reading.faults) bar.note(describeFault(fault));
    throw new SetupError(`The draft is in ${folder}, and loads once these faults are mended.`);
  }
  const points = coursePoints(reading.bundle.course);
  process.stdout.write(`Wrote ${files.topicCount} of ${brief.topics} topics (${points} points) to ${folder}.\n`);
  return isWhole ? 0 : 1;
}

function explainShortfall({ failure, unwritten }: DraftResult): string {
  const cause = failure ? FAILURES[failure] : 'The model found no more usable topics that differ; try a wider theme.';
  return unwritten.length > 0 ? `${cause} Planned but not written: ${unwritten.join('; ')}.` : cause;
}

function briefFrom(options: CourseNewOptions): Brief {
  const { topics } = options;
  const theme = options.theme.trim();
  const level = LEVELS.find((name) => name === options.level.trim().toUpperCase());
  if (!level) throw new SetupError(`"${options.level}" is not a level. Use one of ${LEVELS.join(', ')}.`);
  if (!theme) throw new SetupError('The theme is empty. Give one, such as "travel".');
  if (!Number.isInteger(topics) || topics < 1 || topics > MAX_TOPICS) {
    throw new SetupError(`The number of topics must be from 1 to ${MAX_TOPICS}.`);
  }
  return {
    language: languageFrom(options.language),
    glossLanguage: languageFrom(options.glossLanguage),
    level,
    theme,
    topics,
  };
}

function languageFrom(written: string): string {
  const code = toLanguageCode(written);
  if (code && isKnownLanguage(code)) return code;
  throw new SetupError(`"${written}" is not a language. Use a code such as es, en or pt-BR.`);
}
