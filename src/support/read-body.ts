import { collectGarbageAfter } from './v8.ts';

/**
 * The bytes of a response, or null as soon as they prove to be more than `maxBytes`. They are counted after
 * decompression, and go straight into one buffer: gathering the chunks and joining them would take twice the memory.
 */
export async function readBody({ headers, body }: Response, maxBytes: number): Promise<Uint8Array | null> {
  const declaredBytes = Math.max(0, Number(headers.get('content-length')) || 0);
  if (declaredBytes > maxBytes) {
    await body?.cancel();
    return null;
  }
  let bytes = new Uint8Array(declaredBytes);
  let length = 0;
  for await (const chunk of body ?? []) {
    const end = length + chunk.length;
    if (end > maxBytes) return null;
    if (end > bytes.length) {
      const larger = new Uint8Array(Math.min(2 * end, maxBytes));
      larger.set(bytes.subarray(0, length));
      bytes = larger;
    }
    bytes.set(chunk, length);
    length = end;
    collectGarbageAfter(chunk.length);
  }
  return bytes.subarray(0, length);
}

/** The chunks of a request joined, or null as soon as they are more than `maxBytes`. */
export async function readChunks(source: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer | null> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of source) {
    length += chunk.length;
    if (length > maxBytes) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
