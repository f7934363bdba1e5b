import { createCipheriv, randomBytes, scrypt } from 'node:crypto';
import { ReadableStream } from 'node:stream/web';
import type { Recipient } from 'age-encryption';

/** An encrypted backup is an age file (age-encryption.org/v1), which the `age` tool opens too. It begins with this. */
export const AGE_MARK = Buffer.from('age-encryption.org/v1\n');

/** scrypt takes 2 to this power in kilobytes: 64 MB. age's usual 18 would add 256 MB to the bot for each backup. */
const WORK_FACTOR = 16;
const SALT_LABEL = Buffer.from('age-encryption.org/v1/scrypt');

type Bytes = AsyncIterable<Uint8Array>;

export class WrongPassphrase extends Error {}

function deriveKey(passphrase: string, salt: Buffer): Promise<Buffer> {
  const cost = { N: 2 ** WORK_FACTOR, r: 8, p: 1, maxmem: 2 ** (WORK_FACTOR + 11) };
  return new Promise((resolve, reject) => {
    scrypt(passphrase, Buffer.concat([SALT_LABEL, salt]), 32, cost, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/**
 * age's own recipient for a passphrase, but on Node's scrypt, which runs on another thread and frees its memory at
 * once. The library's would hold up every chat while it ran.
 */
function passphraseRecipient(passphrase: string): Recipient {
  return {
    async wrapFileKey(fileKey) {
      const salt = randomBytes(16);
      const key = await deriveKey(passphrase, salt);
      const cipher = createCipheriv('chacha20-poly1305', key, Buffer.alloc(12), { authTagLength: 16 });
      const body = Buffer.concat([cipher.update(fileKey), cipher.final(), cipher.getAuthTag()]);
      return [{ args: ['scrypt', salt.toString('base64').replaceAll('=', ''), String(WORK_FACTOR)], body }];
    },
  };
}

export async function* encrypted(plain: Bytes, passphrase: string): Bytes {
  const { Encrypter } = await import('age-encryption');
  const encrypter = new Encrypter();
  encrypter.addRecipient(passphraseRecipient(passphrase));
  yield* await encrypter.encrypt(ReadableStream.from(plain));
}

/** Gives out nothing that it has not authenticated, and throws at the first piece that was altered or cut. */
export async function* decrypted(file: Bytes, passphrase: string): Bytes {
  const { Decrypter } = await import('age-encryption');
  const decrypter = new Decrypter();
  decrypter.addPassphrase(passphrase);
  // Identities are tried in order, so this one is reached only with a header that the passphrase did not open.
  decrypter.addIdentity({ unwrapFileKey: () => Promise.reject(new WrongPassphrase()) });
  yield* await decrypter.decrypt(ReadableStream.from(file));
}
