import type { ConstructorOptions } from 'pg-boss';
import type { Limit } from '../support/sliding-windows.ts';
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
  /** Runs the work, or gives false if another process is running work under that name. A claim dies with its process. */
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
