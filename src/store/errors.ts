import { codeOf } from '../support/errors.ts';

/** PostgreSQL's, Prisma's and Node's codes for a lost connection or a shutdown. */
const CONNECTION_CODE = /^(?:08[\dA-Z]{3}|57P0\d|P1001|P1002|P1017|ECONN\w+|ENOTCONN|EPIPE)$/;
const CONNECTION_MESSAGE =
  /^(?:Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;
/** Their codes for deadlocks, full disks, time-outs and I/O. */
const TRANSIENT_CODE = /^(?:(?:40|53|57|58)[\dA-Z]{3}|25006|P1008|P2024|P2034|P2037|ENOSPC)$/;
/** Where Prisma and its adapters put the error that they wrap. */
const WRAPPERS = ['cause', 'meta', 'driverAdapterError'];
const MAX_DEPTH = 5;

function layersOf(error: unknown, depth = 0): Record<string, unknown>[] {
  if (typeof error !== 'object' || error === null || depth > MAX_DEPTH) return [];
  const fields = error as Record<string, unknown>;
  return [fields, ...WRAPPERS.flatMap((name) => layersOf(fields[name], depth + 1))];
}

const hasCode = (error: unknown, pattern: RegExp): boolean =>
  layersOf(error).some(({ code, originalCode }) => pattern.test(String(code)) || pattern.test(String(originalCode)));

function isLostConnection(error: unknown): boolean {
  return (
    hasCode(error, CONNECTION_CODE) || layersOf(error).some(({ message }) => CONNECTION_MESSAGE.test(String(message)))
  );
}

/** Whether the store itself has failed, so that the same work may well succeed later. */
export function isTransientStoreError(error: unknown): boolean {
  return isLostConnection(error) || hasCode(error, TRANSIENT_CODE);
}

/** PostgreSQL's code for a failed query, which Prisma wraps in a code of its own. For any other error, its own code. */
export function innermostCode(error: unknown): string | undefined {
  const original = layersOf(error).find(({ originalCode }) => typeof originalCode === 'string');
  return original ? String(original.originalCode) : codeOf(error);
}
