import type { Socket } from 'node:net';
import type { PGlite } from '@electric-sql/pglite';

/** A guest that is suspended in the middle of a transaction holds up every chat, and is disconnected after this. */
const IDLE_TIMEOUT_MS = 10_000;

const [QUERY, SYNC, READY] = Buffer.from('QSZ');

function message(type: string, ...body: number[]): Buffer {
  return Buffer.from([type.charCodeAt(0), 0, 0, 0, 4 + body.length, ...body]);
}

const AUTHENTICATED = message('R', 0, 0, 0, 0);
const ready = (inTransaction: boolean): Buffer => message('Z', (inTransaction ? 'T' : 'I').charCodeAt(0));

/** Each message is a type and a length that counts itself. The first has no type. */
async function* messagesFrom(socket: Socket): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let [held, needed, typeBytes] = [0, 4, 0];
  for await (const chunk of socket) {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) continue;
    let rest = Buffer.concat(chunks);
    for (; ; typeBytes = 1) {
      needed = typeBytes + (rest.length < typeBytes + 4 ? 4 : Math.max(4, rest.readInt32BE(typeBytes)));
      if (rest.length < needed) break;
      yield rest.subarray(0, needed);
      rest = rest.subarray(needed);
    }
    [chunks, held] = [[rest], rest.length];
  }
}

/** The messages of each statement together, up to the one that asks for its answer. */
async function* requestsFrom(messages: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  const parts: Buffer[] = [];
  for await (const each of messages) {
    parts.push(each);
    if (each[0] === QUERY || each[0] === SYNC) yield Buffer.concat(parts.splice(0));
  }
}

async function answer(pglite: PGlite, request: Buffer): Promise<Buffer> {
  const { data } = await pglite.execProtocol(request, { throwOnError: false });
  const all = Buffer.from(data.buffer, data.byteOffset, data.length);
  const kept: Buffer[] = [];
  for (let at = 0; at < all.length; at += 1 + all.readInt32BE(at + 1)) {
    // After an error PGlite may say twice that it is ready, and the client would take that for the next answer.
    if (all[at] !== READY) kept.push(all.subarray(at, at + 1 + all.readInt32BE(at + 1)));
  }
  return Buffer.concat([...kept, ready(pglite.isInTransaction())]);
}

/**
 * Speaks PostgreSQL's protocol to one client, which has PGlite's only connection for a statement or a transaction.
 *
 * `@electric-sql/pglite-socket` (0.3.4) cannot do this. It keeps its clients' transactions apart from one another, but not
 * from the process that owns the PGlite: the bot's writes land in a guest's open transaction and are lost with its
 * rollback, and the bot's COMMIT commits the guest's half-done work. Only the lock that PGlite's own `query` and
 * `transaction` take prevents that. `transaction` would send a BEGIN and COMMIT of its own, so the lock is taken by
 * `_runExclusiveTransaction`, which is typed but not documented. PGlite is pinned, and test/store/sharing.test.ts fails
 * if the lock stops doing this.
 */
export async function serveGuest(pglite: PGlite, socket: Socket): Promise<void> {
  const messages = messagesFrom(socket);
  if ((await messages.next()).done) return;
  socket.write(Buffer.concat([AUTHENTICATED, ready(false)]));

  const requests = requestsFrom(messages);
  async function nextSoon(): Promise<Buffer | null> {
    const timer = setTimeout(() => socket.destroy(), IDLE_TIMEOUT_MS);
    return (await requests.next().finally(() => clearTimeout(timer))).value ?? null;
  }

  for await (const first of requests) {
    await pglite._runExclusiveTransaction(async () => {
      try {
        for (let request: Buffer | null = first; request; request = pglite.isInTransaction() ? await nextSoon() : null)
          socket.write(await answer(pglite, request));
      } finally {
        if (pglite.isInTransaction()) await answer(pglite, message('Q', ...Buffer.from('ROLLBACK\0')));
      }
    });
  }
}
