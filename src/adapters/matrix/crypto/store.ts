import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { StoreHandle } from '@matrix-org/matrix-sdk-crypto-wasm';
import pLimit from 'p-limit';
import { SetupError } from '../../../support/errors.ts';
import { silentLogger } from '../client.ts';
import { DAMAGED, type SecretStore, type Values } from '../secret-store.ts';
import { discard, observe, readSchema, restore, type StoreSchema } from './indexed-db.ts';
import { Pages, type SavedPage } from './pages.ts';

const LOADS_AT_ONCE = 4;

interface Contents {
  schema: StoreSchema[];
  pages: number;
}

export interface CryptoStore {
  handle: StoreHandle;
  /** Hands what has changed to `write`, which must store all of it or none. One call at a time. */
  save(write: (values: Values) => Promise<void>): Promise<void>;
  /** Frees its memory. What was saved stays. */
  close(): Promise<void>;
}

/**
 * The crypto library's store, kept in the secret store as `name` (its table of contents) and `name/0`, `name/1` and
 * so on.
 */
export async function openCryptoStore(secretStore: SecretStore, name: string): Promise<CryptoStore> {
  let saved = (await secretStore.load<Contents>(name)) ?? { schema: [], pages: 0 };
  const pages = new Pages(
    await pLimit(LOADS_AT_ONCE).map(Array(saved.pages).keys(), async (number) => {
      const page = await secretStore.load<SavedPage>(`${name}/${number}`);
      if (!page) throw new SetupError(DAMAGED);
      return page;
    }),
  );

  const prefix = randomUUID();
  await restore(prefix, saved.schema, (storeName) => pages.records(storeName));
  observe(prefix, pages);
  // No passphrase: the secret store encrypts, and the library's own encryption would make every rewrite look
  // like a change.
  const handle = await StoreHandle.open(prefix, undefined, silentLogger);
  const schema = await readSchema(prefix);
  for (const old of saved.schema) {
    const kept = schema.some(({ database, store }) => database === old.database && store === old.store);
    if (!kept) pages.deleteWhere(old, () => true);
  }

  return {
    handle,
    save: (write) =>
      pages.save(async (changed) => {
        const contents = { schema, pages: pages.count };
        const values = isDeepStrictEqual(contents, saved) ? {} : secretStore.seal(name, contents);
        for (const [number, page] of changed) Object.assign(values, secretStore.seal(`${name}/${number}`, page));
        await write(values);
        saved = contents;
      }),
    close() {
      handle.free();
      return discard(prefix);
    },
  };
}
