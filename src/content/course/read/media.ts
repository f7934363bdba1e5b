import { posix } from 'node:path';
import { FileError } from '../../files/file-error.ts';
import { MAX_UNPACKED_BYTES, megabytes } from '../../files/limits.ts';
import type { Course } from '../schema.ts';
import type { ReadContext } from './coerce/coerce.ts';
import type { Loose } from './findings.ts';
import { type Folder, locate } from './folder.ts';
import { closest, quote } from './wording.ts';

const EXTENSIONS = {
  picture: ['.png', '.jpg', '.jpeg'],
  sound: ['.mp3', '.ogg', '.oga', '.opus', '.m4a', '.aac', '.wav', '.flac'],
};
export type MediaKind = keyof typeof EXTENSIONS;

/** Gathers the files that a course names. There is no folder when the course came as one file in a chat. */
export class MediaCollector {
  readonly files = new Map<string, Uint8Array>();
  #totalBytes = 0;

  constructor(private readonly folder: Folder | null) {}

  /** Says why not, if the file cannot be taken. */
  async take(path: string, kind: MediaKind): Promise<{ problem: string; remedy: string } | undefined> {
    try {
      if (!EXTENSIONS[kind].includes(posix.extname(path).toLowerCase())) {
        throw new FileError(
          `It is not a ${kind} that chats can show.`,
          `Save it as one of ${EXTENSIONS[kind].join(', ')}.`,
        );
      }
      if (!this.files.has(path)) this.files.set(path, await this.#read(path));
      return undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { problem: `The file ${quote(path)} cannot be used. ${error.message}`, remedy: error.remedy };
    }
  }

  async #read(path: string): Promise<Uint8Array> {
    if (!this.folder)
      throw new FileError('It did not come with the course.', 'Send a zip of the course with its media.');
    const found = await locate(this.folder, path);
    if (found === undefined) throw new FileError('It is missing.', await remedyForMissing(this.folder, path));
    this.#refuseExcess();
    const bytes = await this.folder.read(found);
    if (bytes.length === 0) throw new FileError('It is empty.', 'Save it again.');
    this.#totalBytes += bytes.length;
    this.#refuseExcess();
    return bytes;
  }

  #refuseExcess(): void {
    if (this.#totalBytes <= MAX_UNPACKED_BYTES) return;
    throw new FileError(
      `The media add up to more than ${megabytes(MAX_UNPACKED_BYTES)}.`,
      'Make the largest files smaller.',
    );
  }
}

async function remedyForMissing(folder: Folder, path: string): Promise<string> {
  const { dir, base } = posix.parse(path.replaceAll('\\', '/'));
  for (const written of [dir, 'media', '']) {
    const near = written === '' ? '' : await locate(folder, written);
    const meant = near === undefined ? undefined : closest(base, await folder.list(near));
    if (meant !== undefined) return `Did you mean ${quote(posix.join(near ?? '', meant))}?`;
  }
  return 'Add it to the course folder, or correct the path.';
}

export async function gatherMedia(
  course: Loose<Course>,
  mediaFiles: MediaCollector,
  { findings, origins }: ReadContext,
): Promise<void> {
  const take = async <Key extends string>(
    holder: { [key in Key]?: string },
    key: Key,
    kind: MediaKind,
  ): Promise<void> => {
    const path = holder[key];
    const refusal = path === undefined ? undefined : await mediaFiles.take(path, kind);
    if (refusal) findings.fault(origins.of(holder, key), refusal.problem, refusal.remedy);
  };
  await take(course.media ?? {}, 'cover', 'picture');
  for (const activity of course.topics?.flatMap((topic) => topic.activities ?? []) ?? []) {
    if (activity.kind === 'image') await take(activity, 'file', 'picture');
    if (activity.kind === 'audio') await take(activity, 'file', 'sound');
    for (const exercise of ('exercises' in activity && activity.exercises) || []) {
      if (exercise.type === 'describe') await take(exercise, 'file', 'picture');
      if (exercise.type === 'listening') await take(exercise, 'file', 'sound');
    }
  }
}
