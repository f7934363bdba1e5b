import type { Failure } from '../readers/failure.ts';

/**
 * Functions by name, each loaded on first use. Arguments and results are copied, so they must be plain data.
 * A job with a large result takes a `TakePart` as its last argument, so that its caller never holds all of it.
 */
export type Jobs = Record<string, () => Promise<(...input: never[]) => unknown>>;

/** Runs in the caller's process, and the job waits for it. It must not use the same sandbox. */
export type TakePart<Part> = (part: Part) => void | Promise<void>;

export interface JobRequest {
  job: string;
  input: unknown[];
  takesParts: boolean;
}

export const PART_TAKEN = 'part taken';

export type JobResponse =
  | { output: unknown }
  | { fileError: { problem: string; remedy: string } }
  | { failure: Failure }
  | { thrown: { message: string; stack: string | undefined } };
