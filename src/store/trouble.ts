/** PostgreSQL's classes for connections, deadlocks, full disks, shutdowns and I/O; then Prisma's and Node's like. */
const PASSING_CODE =
  /^(?:(?:08|40|53|57|58)[\dA-Z]{3}|25006|P1001|P1002|P1008|P1017|P2024|P2034|P2037|ECONN\w+|ENOTCONN|EPIPE|ENOSPC)$/;
const LOST_CONNECTION =
  /^(?:Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;
/** Where Prisma and its adapters put the error that they wrap. */
const WRAPPERS = ['cause', 'meta', 'driverAdapterError'];
const MAX_DEPTH = 5;

/** Whether the store itself is in trouble, so that the same work may well succeed later. */
export function isStoreTrouble(error: unknown, depth = 0): boolean {
  if (typeof error !== 'object' || error === null || depth > MAX_DEPTH) return false;
  const fields = error as Record<string, unknown>;
  return (
    [fields.code, fields.originalCode].some((code) => typeof code === 'string' && PASSING_CODE.test(code)) ||
    LOST_CONNECTION.test(String(fields.message)) ||
    WRAPPERS.some((name) => isStoreTrouble(fields[name], depth + 1))
  );
}
