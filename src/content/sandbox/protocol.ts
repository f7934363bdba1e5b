import type { Failure } from '../readers/failure.ts';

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

export type JobResponse =
  | { output: unknown }
  | { fileError: { problem: string; remedy: string } }
  | { failure: Failure }
  | { thrown: { message: string; stack: string | undefined } };
