import 'fake-indexeddb/auto';

/**
 * The crypto library stores its state in IndexedDB and nowhere else. Node has none, so it gets one in memory, whose
 * writes are reported and whose contents can be put back. The types cover the little of that API which this takes.
 */

type KeyPath = string | string[] | null;
type Request<T> = EventTarget & { result: T; error: Error | null };

interface ObjectStore {
  name: string;
  keyPath: KeyPath;
  indexNames: Iterable<string>;
  transaction: Transaction;
  index(name: string): { keyPath: KeyPath; unique: boolean; multiEntry: boolean };
  createIndex(name: string, keyPath: KeyPath, options: object): void;
  put(value: unknown, key?: unknown): Request<unknown>;
}

interface Transaction extends EventTarget {
  db: Database;
  objectStore(name: string): ObjectStore;
}

interface Database {
  name: string;
  version: number;
  objectStoreNames: Iterable<string>;
  createObjectStore(name: string, options: object): ObjectStore;
  transaction(store: string): Transaction;
  close(): void;
}

interface Cursor {
  source: ObjectStore | { objectStore: ObjectStore };
  primaryKey: unknown;
}

declare const indexedDB: {
  open(name: string, version?: number): Request<Database>;
  deleteDatabase(name: string): void;
  databases(): Promise<{ name: string }[]>;
};
declare const IDBKeyRange: new () => { includes(key: unknown): boolean };
declare const IDBObjectStore: { prototype: ObjectStore };
declare const IDBCursor: { prototype: Cursor };

/** Databases are named without the prefix that keeps them apart from another device's in the same process. */
export interface StoreName {
  database: string;
  store: string;
}

export interface StoreSchema extends StoreName {
  version: number;
  keyPath: KeyPath;
  indexes: { name: string; keyPath: KeyPath; unique: boolean; multiEntry: boolean }[];
}

/** Keys and values are JSON. */
export interface Observer {
  put(storeName: StoreName, key: string, value: string): void;
  delete(storeName: StoreName, key: string): void;
  deleteWhere(storeName: StoreName, matches: (key: string) => boolean): void;
}

const SEPARATOR = '::';
const observers = new Map<string, Observer>();

function report(store: ObjectStore, tell: (observer: Observer, storeName: StoreName) => void): void {
  const [prefix = '', database = ''] = store.transaction.db.name.split(SEPARATOR);
  const observer = observers.get(prefix);
  if (observer) store.transaction.addEventListener('complete', () => tell(observer, { database, store: store.name }));
}

function reportPut(store: ObjectStore, value: unknown, request: Request<unknown>): void {
  const json = JSON.stringify(value);
  report(store, (observer, storeName) => observer.put(storeName, JSON.stringify(request.result), json));
}

function reportDelete(store: ObjectStore, query: unknown): void {
  report(store, (observer, storeName) => {
    if (query instanceof IDBKeyRange) observer.deleteWhere(storeName, (key) => query.includes(JSON.parse(key)));
    else observer.delete(storeName, JSON.stringify(query));
  });
}

function after<T extends object>(
  prototype: T,
  method: string,
  then: (target: T, argument: unknown, request: Request<unknown>) => void,
): void {
  const original = Reflect.get(prototype, method) as (...parameters: unknown[]) => Request<unknown>;
  Reflect.set(prototype, method, function (this: T, ...parameters: unknown[]): Request<unknown> {
    const request = original.apply(this, parameters);
    then(this, parameters[0], request);
    return request;
  });
}

const storeOf = ({ source }: Cursor): ObjectStore => ('objectStore' in source ? source.objectStore : source);

after(IDBObjectStore.prototype, 'put', reportPut);
after(IDBObjectStore.prototype, 'add', reportPut);
after(IDBObjectStore.prototype, 'delete', reportDelete);
after(IDBObjectStore.prototype, 'clear', (store) =>
  report(store, (to, storeName) => to.deleteWhere(storeName, () => true)),
);
after(IDBCursor.prototype, 'update', (cursor, value, request) => reportPut(storeOf(cursor), value, request));
after(IDBCursor.prototype, 'delete', (cursor) => reportDelete(storeOf(cursor), cursor.primaryKey));

/** From now on the observer hears of each write to these databases, when its transaction completes. */
export function observe(prefix: string, observer: Observer): void {
  observers.set(prefix, observer);
}

export async function discard(prefix: string): Promise<void> {
  observers.delete(prefix);
  for (const { name } of await indexedDB.databases()) {
    if (name.startsWith(prefix + SEPARATOR)) indexedDB.deleteDatabase(name);
  }
}

function opened(request: Request<Database>): Promise<Database> {
  return new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result));
    request.addEventListener('error', () => reject(request.error));
  });
}

export async function readSchema(prefix: string): Promise<StoreSchema[]> {
  const schema: StoreSchema[] = [];
  for (const { name } of await indexedDB.databases()) {
    const [owner, database = ''] = name.split(SEPARATOR);
    if (owner !== prefix) continue;
    const db = await opened(indexedDB.open(name));
    for (const store of db.objectStoreNames) {
      const objects = db.transaction(store).objectStore(store);
      const indexes = [...objects.indexNames].map((name) => {
        const { keyPath, unique, multiEntry } = objects.index(name);
        return { name, keyPath, unique, multiEntry };
      });
      schema.push({ database, version: db.version, store, keyPath: objects.keyPath, indexes });
    }
    db.close();
  }
  return schema;
}

/** Rebuilds the databases at their saved version, so that a newer library runs its own migrations on them. */
export async function restore(
  prefix: string,
  schema: StoreSchema[],
  recordsOf: (storeName: StoreName) => Iterable<[key: string, value: string]>,
): Promise<void> {
  for (const [database, version] of new Map(schema.map((each) => [each.database, each.version]))) {
    const request = indexedDB.open(prefix + SEPARATOR + database, version);
    request.addEventListener('upgradeneeded', () => {
      for (const { store, keyPath, indexes } of schema.filter((each) => each.database === database)) {
        const objects = request.result.createObjectStore(store, { keyPath });
        for (const index of indexes) objects.createIndex(index.name, index.keyPath, index);
        for (const [key, value] of recordsOf({ database, store })) {
          objects.put(JSON.parse(value), keyPath === null ? JSON.parse(key) : undefined);
        }
      }
    });
    (await opened(request)).close();
  }
}
