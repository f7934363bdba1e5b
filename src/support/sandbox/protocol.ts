import { messageOf } from '../errors.ts';

/**
 * Functions by name, each loaded on first use. Arguments and results are copied, so they must be plain data.
 * An argument may also be an async function, which stays in the caller's process: large data pass through it a part
 * at a time, so that the caller never holds them whole. It must not use the same sandbox.
 */
export type Jobs = Record<string, () => Promise<(...input: never[]) => unknown>>;

export type TakePart<Part> = (part: Part) => void | Promise<void>;

export interface JobRequest {
  job: string;
  input: unknown[];
  /** The places in `input` that stand for functions. */
  callbacks: number[];
}

/** The job calls one of those functions, and waits for the result before it does anything else. */
export interface Callback {
  callback: number;
  argument: unknown;
}

export interface CallbackResult {
  result: unknown;
}

/** A stretch of a large response in V8's serialisation, which is `total` bytes long. */
export interface Piece {
  piece: Uint8Array;
  start: number;
  total: number;
}

export type JobResponse = { output: unknown } | { thrown: PackedError };

interface PackedError {
  className: string | undefined;
  fields: Record<string, unknown>;
}

type ErrorClass = new (...input: never[]) => Error;

const errorClasses = new Map<string | undefined, ErrorClass>();

/** When a job throws an error of this class, its caller gets one too, with the same fields. Others arrive as `Error`. */
export function keepAcrossSandbox(errorClass: ErrorClass): void {
  errorClasses.set(errorClass.name, errorClass);
}

export function packError(error: unknown): PackedError {
  // A subclass is declared after its parent.
  const className = [...errorClasses].findLast(([, errorClass]) => error instanceof errorClass)?.[0];
  const stack = error instanceof Error ? error.stack : undefined;
  // The fields of an unknown error may hold what cannot be copied to another process.
  return { className, fields: { ...(className ? (error as Error) : {}), message: messageOf(error), stack } };
}

export function unpackError({ className, fields: { message, ...fields } }: PackedError): Error {
  return Object.assign(Reflect.construct(Error, [message], errorClasses.get(className) ?? Error), fields);
}
