import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { ExportError } from '../../content/exports/export-error.ts';
import { EXPORT_FORMATS, type ExportFormat, exportLesson } from '../../content/exports/export-lesson.ts';
import { MEDIA } from '../../content/readers/read-source.ts';
import { baseLanguage } from '../../language/codes.ts';
import { LEVELS } from '../../language/levels.ts';
import { OPERATOR } from '../../model/model.ts';
import { importSource } from '../../pipeline/import.ts';
import { findMaterial, type Material } from '../../pipeline/item.ts';
import type { PipelineContext } from '../../pipeline/steps.ts';
import {
  ACTIVITY_TYPES,
  type Brief,
  buildLesson,
  MAX_SOURCES,
  suggestSources,
} from '../../pipeline/teaching/build-lesson.ts';
import { codeOf, SetupError } from '../../support/errors.ts';
import { inTransaction } from '../../tutor/core/context.ts';
import { pipelineFor, teachingFor } from '../../tutor/features/articles/contexts.ts';
import { exportLabels } from '../../tutor/features/articles/lesson/labels.ts';
import { languageOption } from '../console/arguments.ts';
import { printable } from '../console/text.ts';
import { inputErrorMessage, loadSource } from '../library/importing.ts';
import { withJobContext } from '../services.ts';
import type { Settings } from '../settings/settings.ts';

type Options = Partial<
  Record<'language' | 'level' | 'topic' | 'media' | 'activities' | 'objective' | 'format' | 'output', string>
> & {
  glossLanguage: string;
};
type LessonRequest = Omit<Brief, 'language' | 'level'> & Partial<Pick<Brief, 'language' | 'level'>>;

const SUGGESTED = 2;
const FORMAT_BY_ENDING: Record<string, ExportFormat> = {
  '.pdf': 'pdf',
  '.docx': 'docx',
  '.txt': 'quizlet',
  '.zip': 'scorm',
};

function oneOf<Value extends string>(flag: string, values: readonly Value[], typed: string): Value {
  const value = values.find((each) => each.toLowerCase() === typed.trim().toLowerCase());
  if (!value) throw new SetupError(`${flag}: "${printable(typed)}" is not one of ${values.join(', ')}.`);
  return value;
}

function requestOf({ language, glossLanguage, level, topic, media, activities, objective }: Options): LessonRequest {
  return {
    language: language ? languageOption(language) : undefined,
    glossLanguage: languageOption(glossLanguage),
    level: level ? oneOf('--level', LEVELS, level) : undefined,
    topic: topic?.trim() || null,
    medium: media ? oneOf('--media', MEDIA, media) : null,
    types: activities?.split(',').map((type) => oneOf('--activities', ACTIVITY_TYPES, type)) ?? [...ACTIVITY_TYPES],
    objective: objective?.trim() || null,
  };
}

async function materialNamed(pipeline: PipelineContext, name: string, language?: string): Promise<Material> {
  const stored = /^\d{1,9}$/.test(name) ? await findMaterial(pipeline.store.db, Number(name)) : null;
  if (stored?.ownerId === null) return stored;
  try {
    return (await importSource(pipeline, await loadSource(pipeline, name, language), null)).material;
  } catch (error) {
    throw new SetupError(`${printable(name)}: ${inputErrorMessage(error)}`);
  }
}

async function gather(
  pipeline: PipelineContext,
  names: string[],
  request: LessonRequest,
): Promise<{ brief: Brief; sources: Material[] }> {
  const named: Material[] = [];
  for (const name of names) named.push(await materialNamed(pipeline, name, request.language));
  const language = request.language ?? named[0]?.tags.language.value;
  if (!language) throw new SetupError('Name the language to teach with --language, or give a page or a file in it.');
  const foreign = named.find(({ tags }) => baseLanguage(tags.language.value ?? language) !== baseLanguage(language));
  if (foreign)
    throw new SetupError(`"${printable(foreign.title)}" is in ${foreign.tags.language.value}, not in ${language}.`);

  const brief = { ...request, language, level: request.level ?? named[0]?.tags.level.value ?? 'B1' };
  const sources = named.length > 0 ? named : await suggestSources(pipeline.store.db, brief, null, SUGGESTED);
  if (sources.length === 0)
    throw new SetupError('Nothing in the library fits. Give a page or a file, or add some with "tertulia import".');
  return { brief, sources };
}

export function lesson(settings: Settings, names: string[], options: Options): Promise<void> {
  const { output } = options;
  const request = requestOf(options);
  const implied = FORMAT_BY_ENDING[extname(output ?? '').toLowerCase()] ?? 'json';
  const format = oneOf('--format', EXPORT_FORMATS, options.format ?? implied);
  if (names.length > MAX_SOURCES) throw new SetupError(`A lesson takes up to ${MAX_SOURCES} sources.`);
  if (!output && process.stdout.isTTY && format !== 'json' && format !== 'quizlet')
    throw new SetupError(`A terminal cannot show ${format}. Name a file with --output.`);

  return withJobContext(settings, async (jobContext) => {
    const { store, services } = jobContext;
    const pipeline = pipelineFor(jobContext, OPERATOR);
    const teaching = teachingFor(store.db, services, { learnerId: OPERATOR, now: pipeline.now });
    const { brief, sources } = await gather(pipeline, names, request);
    for (const { id, title } of sources) process.stderr.write(`Source ${id}: ${printable(title)}\n`);
    const made = await buildLesson(teaching, brief, sources);
    if (made.exercises.length === 0)
      throw new SetupError(
        'No exercises could be made. Give a longer text or other activities; "questions" needs a model.',
      );

    const labels = await inTransaction(jobContext, async (context) =>
      exportLabels({ ...context, payerId: OPERATOR }, brief.glossLanguage),
    );
    const { bytes, missing } = await exportLesson(made, format, labels).catch((error) => {
      throw error instanceof ExportError ? new SetupError(error.message) : error;
    });
    if (missing.length > 0) process.stderr.write(`Warning: the font lacks ${printable(missing.join(' '))}.\n`);
    if (!output) return void process.stdout.write(bytes);
    await writeFile(output, bytes).catch((error) => {
      throw new SetupError(`${printable(output)} cannot be written (${codeOf(error)}).`);
    });
  });
}
