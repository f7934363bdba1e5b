import { slugOf } from '../course/schema.ts';
import type { Lesson } from '../lessons/lesson.ts';
import type { ExportLabels } from './worksheet.ts';

export interface ExportedFile {
  name: string;
  mime: string;
  bytes: Uint8Array;
  /** Characters that the format could not show, for the caller to tell. Each stands as U+FFFD in the file. */
  missing: string[];
}

interface Exporter {
  ending: string;
  mime: string;
  write(lesson: Lesson, labels: ExportLabels): Promise<string | Uint8Array | Pick<ExportedFile, 'bytes' | 'missing'>>;
}

const EXPORTERS = {
  json: {
    ending: '.json',
    mime: 'application/json',
    write: async (lesson) => `${JSON.stringify(lesson, null, 2)}\n`,
  },
  pdf: {
    ending: '.pdf',
    mime: 'application/pdf',
    write: async (lesson, labels) => (await import('./pdf.ts')).toPdf(lesson, labels),
  },
  docx: {
    ending: '.docx',
    mime: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    write: async (lesson, labels) => (await import('./docx.ts')).toDocx(lesson, labels),
  },
  quizlet: {
    ending: '-quizlet.txt',
    mime: 'text/plain',
    write: async (lesson, labels) => (await import('./quizlet.ts')).toQuizlet(lesson, labels),
  },
  scorm: {
    ending: '-scorm.zip',
    mime: 'application/zip',
    write: async (lesson, labels) => (await import('./scorm/scorm.ts')).toScorm(lesson, labels),
  },
} satisfies Record<string, Exporter>;

export type ExportFormat = keyof typeof EXPORTERS;
export const EXPORT_FORMATS = Object.keys(EXPORTERS) as ExportFormat[];

/** Rejects with an `ExportError` if the format cannot hold this lesson. */
export async function exportLesson(lesson: Lesson, format: ExportFormat, labels: ExportLabels): Promise<ExportedFile> {
  const { ending, mime, write }: Exporter = EXPORTERS[format];
  const written = await write(lesson, labels);
  const content = typeof written === 'string' ? new TextEncoder().encode(written) : written;
  const name = (slugOf(lesson.title ?? '') || 'lesson') + ending;
  return { name, mime, ...(content instanceof Uint8Array ? { bytes: content, missing: [] } : content) };
}
