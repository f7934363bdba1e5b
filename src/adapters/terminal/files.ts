import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { FileTooLarge } from '../../messages/adapter.ts';
import type { RemoteFile } from '../../messages/incoming.ts';
import type { Attachment } from '../../messages/reply.ts';
import { codeOf } from '../../support/errors.ts';

const ICONS: Record<Attachment['kind'], string> = { voice: '🔊', image: '🖼', file: '📎' };

/** The file at a path as typed or dropped onto the terminal, which quotes it or escapes its spaces. */
export async function fileAt(typed: string): Promise<RemoteFile | null> {
  for (const path of [typed, typed.replace(/^(['"])(.*)\1$/, '$2'), typed.replaceAll('\\ ', ' ')]) {
    const found = await stat(path).catch(() => null);
    if (found?.isFile()) return { name: basename(path), mime: null, sizeBytes: found.size, ref: resolve(path) };
  }
  return null;
}

export async function readSentFile({ ref }: RemoteFile, maxBytes: number): Promise<Uint8Array> {
  if ((await stat(ref)).size > maxBytes) throw new FileTooLarge(`larger than ${maxBytes} bytes`);
  return readFile(ref);
}

/** A terminal can neither show nor play a file, so it is saved, and the line that tells where is returned. */
export async function saveAttachment(
  folder: string,
  replyId: number,
  { kind, name, bytes }: Attachment,
): Promise<string> {
  const path = join(folder, String(replyId), basename(name).replace(/[^\p{L}\p{N}._-]/gu, '_'));
  try {
    await mkdir(join(path, '..'), { recursive: true });
    await writeFile(path, bytes);
    return `${ICONS[kind]} ${path}`;
  } catch (error) {
    // If this threw, the outbox would retry without end and block the chat.
    return `${path} could not be saved (${codeOf(error)}). Check that folder's permissions and its disk, and ask again.`;
  }
}
