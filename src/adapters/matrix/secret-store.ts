import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { PlatformHost } from '../../messages/adapter.ts';
import { SetupError } from '../../support/errors.ts';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export type Values = Record<string, string | null>;

/** The host's values, encrypted. Each is bound to its name, so that none can pass for another. */
export interface SecretStore {
  load<T>(name: string): Promise<T | null>;
  save(name: string, value: unknown): Promise<void>;
  /** The entry for `host.receive`, to save it along with others. */
  seal(name: string, value: unknown): Values;
}

function encrypt(key: Buffer, name: string, value: unknown): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(name));
  const data = [cipher.update(deflateRawSync(JSON.stringify(value), { level: 1 })), cipher.final()];
  return Buffer.concat([nonce, ...data, cipher.getAuthTag()]).toString('base64');
}

function decrypt<T>(key: Buffer, name: string, sealed: string, problem: string): T {
  try {
    const bytes = Buffer.from(sealed, 'base64');
    const cipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
    cipher.setAAD(Buffer.from(name)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const data = [cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()];
    return JSON.parse(inflateRawSync(Buffer.concat(data)).toString());
  } catch {
    throw new SetupError(problem);
  }
}

const WRONG_KEY =
  'The saved Matrix keys were encrypted with another secret. Set MATRIX_STORE_KEY to the one that this store was ' +
  'first used with, or put its key file back in the data folder. If it is lost, ' +
  '"tertulia doctor --reset-matrix-keys" starts with new keys and keeps all else.';

export const DAMAGED = 'The saved Matrix keys are damaged. Restore the store from a backup.';

export async function openSecretStore(
  host: Pick<PlatformHost, 'load' | 'receive'>,
  storeKey: string,
): Promise<SecretStore> {
  if (!storeKey) throw new SetupError('MATRIX_STORE_KEY is empty. Set it to a long random text, or remove it.');
  const savedSalt = await host.load('vault/salt');
  const salt = savedSalt ?? randomBytes(16).toString('base64');
  const key = scryptSync(storeKey, salt, 32);
  const seal = (name: string, value: unknown): Values => ({ [name]: encrypt(key, name, value) });

  if (savedSalt) decrypt(key, 'vault/check', (await host.load('vault/check')) ?? '', WRONG_KEY);
  else await host.receive([], { 'vault/salt': salt, ...seal('vault/check', true) });

  return {
    seal,
    save: (name, value) => host.receive([], seal(name, value)),
    async load<T>(name: string): Promise<T | null> {
      const sealed = await host.load(name);
      return sealed === null ? null : decrypt<T>(key, name, sealed, DAMAGED);
    },
  };
}
