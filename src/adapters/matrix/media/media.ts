import { FileTooLarge } from '../../../messages/adapter.ts';
import type { RemoteFile } from '../../../messages/incoming.ts';
import type { Attachment } from '../../../messages/reply.ts';
import { readBody } from '../../../support/read-body.ts';
import type { Client } from '../client.ts';
import { cleanText } from '../events.ts';
import { decryptInPlace, encryptFile } from './cipher.ts';
import { voiceFields } from './voice.ts';

const PNG_START = '89504e470d0a1a0a';
const JPEG = { start: 0xffd8, exif: 0xffe1, frames: [0xffc0, 0xffc1, 0xffc2] };

interface Size {
  w: number;
  h: number;
}

function jpegSize(file: Buffer): Size | null {
  for (let at = 2; at + 9 <= file.length; at += 2 + file.readUInt16BE(at + 2)) {
    const marker = file.readUInt16BE(at);
    // A camera may say there that the picture is to be turned, and a wrong shape is worse than none.
    if (marker === JPEG.exif) return null;
    if (JPEG.frames.includes(marker)) return { w: file.readUInt16BE(at + 7), h: file.readUInt16BE(at + 5) };
  }
  return null;
}

/** Clients lay a picture out before they have it, and without its size they guess its shape. */
export function pictureSize(bytes: Uint8Array): Size | null {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length < 24) return null;
  if (file.toString('hex', 0, 8) === PNG_START) return { w: file.readUInt32BE(16), h: file.readUInt32BE(20) };
  return file.readUInt16BE(0) === JPEG.start ? jpegSize(file) : null;
}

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
