import type { Failure } from '../readers/failure.ts';

/** Functions by name, each loaded on first use. Arguments and results are copied, so they must be plain data. */
export type Jobs = Record<string, () => Promise<(...input: never[]) => unknown>>;

export interface JobRequest {
  job: string;
  input: unknown[];
}

export type JobResponse =
  | { output: unknown }
  | { fileError: { problem: string; remedy: string } }
  | { failure: Failure }
  | { thrown: { message: string; stack: string | undefined } };
