import type { ConstructorOptions } from 'pg-boss';
import type { Prisma, PrismaClient } from './generated/client.ts';

/** The database, inside a transaction or outside one. */
export type Db = Prisma.TransactionClient;

/** What differs between the embedded database and a PostgreSQL server. */
export interface Engine {
  db: PrismaClient;
  transaction<T>(work: (tx: Db) => Promise<T>): Promise<T>;
  /** Runs several statements as one transaction. */
  runScript(sql: string): Promise<void>;
  /** Runs the work unless another process is running work under that name. The lock dies with its process. */
  ifUnclaimed(name: string, work: () => Promise<void>): Promise<void>;
  /** Reclaims dead rows, where the database does not do so by itself. */
  vacuum(): Promise<void>;
  queueOptions: ConstructorOptions;
  close(): Promise<void>;
}

/** Transactions hold no network calls, so these only have to outlast a busy machine. */
export const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 60_000 };
