import type { Observer, StoreName } from './indexed-db.ts';

/** Small enough to write with every message, large enough that a start need not load each record by itself. */
const PAGE_CHARACTERS = 16_000;

export interface SavedPage extends StoreName {
  records: [key: string, value: string][];
}

interface Page extends StoreName {
  number: number;
  records: Map<string, string>;
}

/** The pages of one object store. */
interface StorePages {
  pageOf: Map<string, Page>;
  newest: Page | null;
}

function isFull({ records }: Page): boolean {
  return [...records].reduce((sum, [key, value]) => sum + key.length + value.length, 0) >= PAGE_CHARACTERS;
}

/** A copy of the crypto store in numbered pages, which knows the pages that changed since they were last saved. */
export class Pages implements Observer {
  readonly #stores = new Map<string, StorePages>();
  readonly #changed = new Set<Page>();
  #count = 0;

  constructor(saved: SavedPage[]) {
    for (const { records, ...storeName } of saved) this.#addPage(storeName, records);
  }

  get count(): number {
    return this.#count;
  }

  *records(storeName: StoreName): Iterable<[string, string]> {
    for (const page of new Set(this.#pagesAt(storeName).pageOf.values())) yield* page.records;
  }

  put(storeName: StoreName, key: string, value: string): void {
    const { pageOf, newest } = this.#pagesAt(storeName);
    const page = pageOf.get(key) ?? (newest && !isFull(newest) ? newest : this.#addPage(storeName, []));
    if (page.records.get(key) === value) return;
    pageOf.set(key, page);
    page.records.set(key, value);
    this.#changed.add(page);
  }

  delete(storeName: StoreName, key: string): void {
    const { pageOf } = this.#pagesAt(storeName);
    const page = pageOf.get(key);
    if (!page) return;
    pageOf.delete(key);
    page.records.delete(key);
    this.#changed.add(page);
  }

  deleteWhere(storeName: StoreName, matches: (key: string) => boolean): void {
    for (const key of [...this.#pagesAt(storeName).pageOf.keys()].filter(matches)) this.delete(storeName, key);
  }

  /** Hands the changed pages to `write` at once. If it fails, they still count as changed. */
  async save(write: (pages: Map<number, SavedPage>) => Promise<void>): Promise<void> {
    const changed = [...this.#changed];
    this.#changed.clear();
    try {
      await write(
        new Map(changed.map(({ number, records, ...storeName }) => [number, { ...storeName, records: [...records] }])),
      );
    } catch (error) {
      for (const page of changed) this.#changed.add(page);
      throw error;
    }
  }

  #pagesAt({ database, store }: StoreName): StorePages {
    const name = `${database}/${store}`;
    const pagesAt = this.#stores.get(name) ?? { pageOf: new Map(), newest: null };
    this.#stores.set(name, pagesAt);
    return pagesAt;
  }

  #addPage({ database, store }: StoreName, records: SavedPage['records']): Page {
    const page = { database, store, number: this.#count++, records: new Map(records) };
    const pagesAt = this.#pagesAt(page);
    pagesAt.newest = page;
    for (const [key] of records) pagesAt.pageOf.set(key, page);
    return page;
  }
}
