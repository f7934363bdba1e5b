import { isAbsolute } from 'node:path';
import { FileTooLarge } from '../../../messages/adapter.ts';
import type { RemoteFile } from '../../../messages/incoming.ts';
import { readBody } from '../../../support/read-body.ts';
import { CallError, type Client, transportError } from '../client.ts';

const tooLarge = (maxBytes: number): Error => new FileTooLarge(`The file is larger than ${maxBytes} bytes`);

function checkSize(sizeBytes: number | null | undefined, maxBytes: number): void {
  if ((sizeBytes ?? 0) > maxBytes) throw tooLarge(maxBytes);
}

async function locate({ api }: Client, ref: string, maxBytes: number): Promise<string> {
  const { file_path: path, file_size: sizeBytes } = await api.getFile(ref).catch((error: unknown) => {
    const tooBig = error instanceof CallError && /file is too big/i.test(error.message);
    throw tooBig ? new FileTooLarge('Telegram gives bots no file over 20 MB') : error;
  });
  checkSize(sizeBytes, maxBytes);
  if (!path) throw new Error('Telegram no longer has the file');
  // The path is not quoted, because it has the token in it.
  if (isAbsolute(path)) throw new Error('The Bot API server serves no files: run it without --local');
  return path;
}

export async function download(
  client: Client,
  file: RemoteFile,
  maxBytes: number,
  timeoutMs: number,
): Promise<Uint8Array> {
  checkSize(file.sizeBytes, maxBytes);
  const url = `${client.root}/file/bot${client.token}/${await locate(client, file.ref, maxBytes)}`;
  try {
    const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(timeoutMs) });
    if (!response.ok) {
      await response.body?.cancel();
      throw new CallError(response.status, `${response.status} on downloading a file`);
    }
    const bytes = await readBody(response, maxBytes);
    if (!bytes) throw tooLarge(maxBytes);
    return bytes;
  } catch (error) {
    throw error instanceof FileTooLarge || error instanceof CallError ? error : transportError(error);
  }
}
