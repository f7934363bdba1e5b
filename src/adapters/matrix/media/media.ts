import { FileTooLarge } from '../../../messages/adapter.ts';
import type { RemoteFile } from '../../../messages/incoming.ts';
import type { Attachment } from '../../../messages/reply.ts';
import { readBody } from '../../../support/read-body.ts';
import type { Client } from '../client.ts';
import { cleanText } from '../text.ts';
import { decryptInPlace, encryptFile } from './cipher.ts';
import { pictureSize } from './picture.ts';
import { voiceFields } from './voice.ts';

const DOWNLOAD_TIMEOUT_MS = 120_000;
/** The sender chooses this text, and it becomes part of a path that is requested with the bot's token. */
const MEDIA_URI = /^mxc:\/\/([a-z\d[][a-z\d.:[\]-]*)\/([\w-]+)$/i;

const MESSAGE_TYPES = { voice: 'm.audio', image: 'm.image', file: 'm.file' };

async function uploadEncrypted(client: Client, bytes: Uint8Array): Promise<object> {
  const { encrypted, secrets } = encryptFile(bytes);
  return { ...secrets, url: await client.uploadContent(encrypted) };
}

/** Resolves to the content of the message that shows the attachment. */
export async function upload(client: Client, attachment: Attachment, encrypted: boolean): Promise<object> {
  const { kind, mime, bytes } = attachment;
  const name = cleanText(attachment.name);
  const info = { mimetype: mime, size: bytes.length, ...(kind === 'image' ? pictureSize(bytes) : null) };
  return {
    msgtype: MESSAGE_TYPES[kind],
    body: name,
    filename: name,
    info,
    ...(kind === 'voice' ? voiceFields(bytes, info) : {}),
    ...(encrypted
      ? { file: await uploadEncrypted(client, bytes) }
      : { url: await client.uploadContent(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), mime, name) }),
  };
}

export function mediaPath(uri: string): string {
  const [, server, id] = MEDIA_URI.exec(uri) ?? [];
  if (!server || !id) throw new Error('The file has no valid Matrix address');
  return `/_matrix/client/v1/media/download/${encodeURIComponent(server)}/${id}`;
}

/** The SDK's download reads a file whole, whatever its size, and the size in the event is only the sender's word. */
export async function download(client: Client, file: RemoteFile, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = new FileTooLarge(`The file is larger than ${maxBytes} bytes`);
  if ((file.sizeBytes ?? 0) > maxBytes) throw tooLarge;
  const source: { url: string; key?: unknown } = JSON.parse(file.ref);
  const response = await fetch(client.homeserverUrl + mediaPath(source.url), {
    headers: { authorization: `Bearer ${client.accessToken}` },
    signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS),
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`The homeserver answered ${response.status} for the file`);
  }
  const bytes = await readBody(response, maxBytes);
  if (!bytes) throw tooLarge;
  if (source.key) decryptInPlace(bytes, source);
  return bytes;
}
