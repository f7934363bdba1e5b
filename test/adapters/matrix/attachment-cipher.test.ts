import { randomBytes } from 'node:crypto';
import { Attachment, EncryptedAttachment, initAsync } from '@matrix-org/matrix-sdk-crypto-wasm';
import { beforeAll, expect, test } from 'vitest';
import { decryptInPlace, encryptFile } from '../../../src/adapters/matrix/media/cipher.ts';

beforeAll(() => initAsync());

test.each([0, 1, 17, 2 ** 18, 2 ** 19 + 5])('a file of %i bytes passes to and from Matrix’s own library', (size) => {
  const file = randomBytes(size);
  const { encrypted, secrets } = encryptFile(file);
  expect(file.equals(Attachment.decrypt(new EncryptedAttachment(encrypted, JSON.stringify(secrets))))).toBe(true);

  const { encryptedData: bytes, mediaEncryptionInfo } = Attachment.encrypt(file);
  decryptInPlace(bytes, JSON.parse(mediaEncryptionInfo));
  expect(file.equals(bytes)).toBe(true);
});

test('a file that was changed on its way is refused', () => {
  const { encrypted, secrets } = encryptFile(Buffer.from('la casa'));
  encrypted[0] ^= 1;
  expect(() => decryptInPlace(encrypted, secrets)).toThrow('does not match its hash');
});

test('each file has a key and a vector of its own', () => {
  const [first, second] = [1, 2].map(() => encryptFile(Buffer.from('la casa')).secrets);
  expect(first.key.k).not.toBe(second.key.k);
  expect(first.iv).not.toBe(second.iv);
});
