// Encrypted attachments, as the Matrix specification has them. The crypto library can do this too, but only with
// several copies of the file in WebAssembly's memory, which is never given back.
import { createCipheriv, createHash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { collectGarbageAfter } from '../../../support/v8.ts';

const STRETCH_BYTES = 2 ** 18;

const secretsSchema = z.object({
  key: z.object({ alg: z.literal('A256CTR'), k: z.string() }),
  iv: z.string(),
  hashes: z.object({ sha256: z.string() }),
});

const sha256 = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest();
const unpadded = (bytes: Buffer): string => bytes.toString('base64').replaceAll('=', '');

/** In counter mode the same step encrypts and decrypts. */
function applyKey(key: Buffer, iv: Buffer, from: Uint8Array, to: Uint8Array): void {
  const cipher = createCipheriv('aes-256-ctr', key, iv);
  for (let at = 0; at < from.length; at += STRETCH_BYTES) {
    const stretch = cipher.update(from.subarray(at, at + STRETCH_BYTES));
    to.set(stretch, at);
    collectGarbageAfter(stretch.length);
  }
}

/** `secrets` are the fields of the event's `file`, but for its address. */
export function encryptFile(bytes: Uint8Array): { encrypted: Buffer; secrets: object } {
  // The second half of the vector is the counter, which starts at zero.
  const [key, iv, encrypted] = [randomBytes(32), Buffer.concat([randomBytes(8)], 16), Buffer.alloc(bytes.length)];
  applyKey(key, iv, bytes, encrypted);
  const secrets = {
    v: 'v2',
    key: { kty: 'oct', alg: 'A256CTR', ext: true, key_ops: ['encrypt', 'decrypt'], k: key.toString('base64url') },
    iv: unpadded(iv),
    hashes: { sha256: unpadded(sha256(encrypted)) },
  };
  return { encrypted, secrets };
}

/** Throws if the bytes are not those that the sender encrypted. */
export function decryptInPlace(bytes: Uint8Array, secrets: unknown): void {
  const { key, iv, hashes } = secretsSchema.parse(secrets);
  if (!sha256(bytes).equals(Buffer.from(hashes.sha256, 'base64'))) throw new Error('The file does not match its hash');
  applyKey(Buffer.from(key.k, 'base64url'), Buffer.from(iv, 'base64'), bytes, bytes);
}
