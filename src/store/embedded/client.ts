import { type PGlite, parse, protocol, type QueryOptions, type Results } from '@electric-sql/pglite';
import pLimit from 'p-limit';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { CLIENT_OPTIONS, type Engine, statementNamer } from '../engine.ts';
import { PrismaClient } from '../generated/client.ts';

type Query = (sql: string, values: unknown[], options: QueryOptions) => Promise<Results | undefined>;

const MAX_DESCRIBED = 1000;
/** Cached plans are discarded this often, since one made for a small table would be kept after the table has grown. */
const QUERIES_BETWEEN_REPLANS = 2000;

const LEFT_BY_OVERFLOW = /prepared statement .*does not exist|portal "" /;
const STATEMENT_TOO_COMPLEX = '54001';

/**
 * A statement nested a few hundred levels deep, such as a long list in `(a, b) IN (…)`, overflows JavaScript's stack
 * before PostgreSQL's own limit is reached. PGlite drops that error, and the next message finds the statement missing or
 * half bound. Nothing else causes that here, since a statement is remembered only once its parse has succeeded.
 */
function explainOverflow(error: unknown): never {
  if (error instanceof protocol.messages.DatabaseError && LEFT_BY_OVERFLOW.test(error.message)) {
    error.code = STATEMENT_TOO_COMPLEX;
    error.message = 'the statement is nested too deeply for the embedded store';
  }
  throw error;
}

/** PGlite's own `query` parses and plans each time, in six exchanges. This takes one, and half the time. */
function quickQuery(pglite: PGlite): Query {
  const { serialize } = protocol;
  const nameOf = statementNamer();
  const parameterTypes = new Map<string, number[]>();
  let queries = 0;
  const exchange = (...messages: Uint8Array[]): ReturnType<PGlite['execProtocolStream']> =>
    pglite
      .execProtocolStream(Buffer.concat([...messages, serialize.sync()]), { syncToFs: false })
      .catch(explainOverflow);

  async function typesOf(text: string, name: string): Promise<number[]> {
    const known = parameterTypes.get(text);
    if (known) return known;
    const types = parse.parseDescribeStatementResults(
      await exchange(serialize.parse({ name, text }), serialize.describe({ type: 'S', name })),
    );
    if (name || parameterTypes.size < MAX_DESCRIBED) parameterTypes.set(text, types);
    return types;
  }

  return (text, given, options) =>
    pglite._runExclusiveQuery(async () => {
      if (++queries % QUERIES_BETWEEN_REPLANS === 0) await exchange(serialize.query('DISCARD PLANS'));
      const name = nameOf({ sql: text });
      const values = (await typesOf(text, name)).map((type, n) =>
        given[n] === null || given[n] === undefined ? null : (pglite.serializers[type] ?? String)(given[n]),
      );
      const messages = await exchange(
        ...(name ? [] : [serialize.parse({ text })]),
        serialize.bind({ statement: name, values }),
        serialize.describe({ type: 'P' }),
        serialize.execute({}),
      );
      return parse.parseResults(messages, pglite.parsers, options)[0];
    });
}

export function connectPrisma(pglite: PGlite): Pick<Engine, 'db' | 'transaction'> {
  const query = quickQuery(pglite);
  /** Prisma's adapter reports success when COMMIT itself fails, as on a full disk. This is how it really ended. */
  let outcome: Promise<unknown> = Promise.resolve();
  // All that the adapter uses of PGlite.
  const client = {
    query: (...asked: Parameters<Query>) => pglite._runExclusiveTransaction(() => query(...asked)),
    transaction(work: (tx: object) => Promise<unknown>) {
      outcome = pglite.transaction((tx) =>
        work({
          query: (...asked: Parameters<Query>) => (tx.closed ? tx.query(...asked) : query(...asked)),
          rollback: tx.rollback,
        }),
      );
      return outcome;
    },
  };
  const db = new PrismaClient({ adapter: new PrismaPGlite(client as unknown as PGlite), ...CLIENT_OPTIONS });
  const oneAtATime = pLimit(1);
  return {
    db,
    transaction: (work) =>
      oneAtATime(async () => {
        let own = outcome;
        const result = await db.$transaction((tx) => {
          own = outcome;
          return work(tx);
        });
        await own;
        return result;
      }),
  };
}
