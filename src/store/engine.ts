import type { ConstructorOptions } from 'pg-boss';
import { type Limit, SlidingWindows } from '../support/sliding-windows.ts';
import type { Prisma, PrismaClient } from './generated/client.ts';

/** The database, inside a transaction or outside one. */
export type Db = Prisma.TransactionClient;

export interface Claim {
  /** Aborted if it is lost with the connection to the server. */
  lost: AbortSignal;
  /** Rejects unless it is still held. Ask before anything that must not be done twice. */
  confirm(): Promise<void>;
}

/** What differs between the embedded database and a PostgreSQL server. */
export interface Engine {
  db: PrismaClient;
  transaction<T>(work: (tx: Db) => Promise<T>): Promise<T>;
  /** Runs several statements as one transaction. */
  runScript(sql: string): Promise<void>;
  /**
   * Runs the work, or gives false if another process is running work under that name. A claim dies with its process.
   */
  ifUnclaimed(name: string, work: (claim: Claim) => Promise<void>): Promise<boolean>;
  /** Counts one against a limit that all processes share, and gives 0; or the milliseconds until there may be room. */
  takeSlot(name: string, limit: Limit): Promise<number>;
  /** Reclaims dead rows, where the database does not do so by itself. */
  vacuum(): Promise<void>;
  /** Resolves if the database has stopped for good. A server comes back, so it has none. */
  failure?: Promise<Error>;
  queueOptions: ConstructorOptions;
  close(): Promise<void>;
}

export const CLIENT_OPTIONS = {
  // Transactions hold no network calls, so these only have to outlast a busy machine.
  transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  // Any other format takes a stack trace for each query, which nearly doubles its cost.
  errorFormat: 'minimal',
} as const;

const SOLE_CLAIM: Claim = { lost: new AbortController().signal, confirm: () => Promise.resolve() };

/** Claims and limits kept in memory, for a process that shares its chats with no other. */
export function singleProcess(): Pick<Engine, 'ifUnclaimed' | 'takeSlot'> {
  const windows = new SlidingWindows();
  return {
    ifUnclaimed: (_name, work) => work(SOLE_CLAIM).then(() => true),
    takeSlot: async (name, limit) => windows.take(name, limit),
  };
}

const MAX_PREPARED = 200;
/**
 * Not prepared: sorted queries, whose best plan depends on the learner;
 * lists of values, whose text changes with their length; and `*`, whose columns change with a migration.
 */
const NOT_TO_PREPARE = /ORDER BY "public"| IN \(\$|\),\s*\(\$|[ .]\*/;

/** A statement with a name is parsed and planned once for each connection. The empty name is for all others. */
export function statementNamer(): (query: { sql: string }) => string {
  const names = new Map<string, string>();
  return ({ sql }) => {
    if (!names.has(sql) && names.size < MAX_PREPARED && !NOT_TO_PREPARE.test(sql)) names.set(sql, `s${names.size}`);
    return names.get(sql) ?? '';
  };
}
