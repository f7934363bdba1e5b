import { Attachment as AttachmentCipher, EncryptedAttachment } from '@matrix-org/matrix-sdk-crypto-wasm';
import { FileTooLarge } from '../../../messages/adapter.ts';
import type { RemoteFile } from '../../../messages/incoming.ts';
import type { Attachment } from '../../../messages/reply.ts';
import type { Client } from '../client.ts';
import { cleanText } from '../text.ts';
import { pictureSize } from './picture.ts';
import { voiceFields } from './voice.ts';

const DOWNLOAD_TIMEOUT_MS = 120_000;
/** The sender chooses this text, and it becomes part of a path that is requested with the bot's token. */
const MEDIA_URI = /^mxc:\/\/([a-z\d[][a-z\d.:[\]-]*)\/([\w-]+)$/i;

const MESSAGE_TYPES = { voice: 'm.audio', image: 'm.image', file: 'm.file' };

async function uploadEncrypted(client: Client, bytes: Uint8Array): Promise<object> {
  const encrypted = AttachmentCipher.encrypt(bytes);
  try {
    const url = await client.uploadContent(Buffer.from(encrypted.encryptedData));
    return { ...JSON.parse(encrypted.mediaEncryptionInfo ?? ''), url };
  } finally {
    encrypted.free();
  }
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
      : { url: await client.uploadContent(Buffer.from(bytes), mime, name) }),
  };
}

export function mediaPath(uri: string): string {
  const [, server, id] = MEDIA_URI.exec(uri) ?? [];
  if (!server || !id) throw new Error('The file has no valid Matrix address');
  return `/_matrix/client/v1/media/download/${encodeURIComponent(server)}/${id}`;
}

/** The SDK's download reads a file whole, whatever its size, and the size in the event is only the sender's word. */
export async function download(client: Client, file: RemoteFile, maxBytes: number): Promise<Uint8Array> {
  const checkSize = (sizeBytes: number): void => {
    if (sizeBytes > maxBytes) throw new FileTooLarge(`The file is larger than ${maxBytes} bytes`);
  };
  checkSize(file.sizeBytes ?? 0);
  const source: { url: string; key?: unknown } = JSON.parse(file.ref);
  const response = await fetch(client.homeserverUrl + mediaPath(source.url), {
    headers: { authorization: `Bearer ${client.accessToken}` },
    signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS),
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`The homeserver answered ${response.status} for the file`);
  }
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const chunk of response.body ?? []) {
    sizeBytes += chunk.length;
    checkSize(Math.max(sizeBytes, Number(response.headers.get('content-length'))));
    chunks.push(chunk);
  }
  const { buffer, byteOffset, length } = Buffer.concat(chunks.splice(0));
  const bytes = new Uint8Array(buffer, byteOffset, length);
  if (!source.key) return bytes;
  const encrypted = new EncryptedAttachment(bytes, file.ref);
  try {
    return AttachmentCipher.decrypt(encrypted);
  } finally {
    encrypted.free();
  }
}
