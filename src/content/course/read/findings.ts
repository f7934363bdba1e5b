import { FileError } from '../../files/file-error.ts';

export interface Place {
  /** The path inside the course, or the name of the one file. */
  file: string;
  line: number | null;
}

export interface Fault extends Place {
  problem: string;
  remedy: string;
}

/** All that is wrong or doubtful in one course. */
export class Findings {
  // Keyed by their wording: an alias in YAML repeats a passage, and with it its faults.
  readonly #faults = new Map<string, Fault>();
  readonly #warnings = new Set<string>();

  fault({ file, line }: Place, problem: string, remedy: string): undefined {
    const fault = { file, line, problem, remedy };
    this.#faults.set(describeFault(fault), fault);
  }

  warn(place: Place, warning: string): undefined {
    this.#warnings.add(`${describePlace(place)}: ${warning}`);
  }

  /** Runs a step that reads `file`; when the file cannot be read, that becomes a fault. */
  async attempt<Result>(file: string, step: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return this.fault({ file, line: null }, error.message, error.remedy);
    }
  }

  get hasFaults(): boolean {
    return this.#faults.size > 0;
  }

  get faults(): Fault[] {
    return [...this.#faults.values()].sort((a, b) => naturalOrder(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0));
  }

  get warnings(): string[] {
    return [...this.#warnings];
  }
}

/** Puts "2-food" before "10-travel". */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

export function describePlace({ file, line }: Place): string {
  return line === null ? file : `${file}:${line}`;
}

export function describeFault(fault: Fault): string {
  return `${describePlace(fault)}: ${fault.problem} ${fault.remedy}`;
}

/** A partly read course: each value has its right type, or is missing because of a fault that was reported. */
export type Loose<T> = T extends (infer Item)[]
  ? Loose<Item>[]
  : T extends object
    ? { [Key in keyof T]?: Loose<T[Key]> }
    : T;

interface Origin {
  own: Place;
  parts: Map<string | number, Place>;
}

/** Remembers where each object and list of a course was written. */
export class Origins {
  readonly #origins = new WeakMap<object, Origin>();

  constructor(private readonly unknown: Place) {}

  record(holder: object, own: Place, parts: Origin['parts']): void {
    this.#origins.set(holder, { own, parts });
  }

  /** The place of `holder[key]`, or else of the holder. */
  of(holder: object, key?: string | number): Place {
    const origin = this.#origins.get(holder);
    return (key === undefined ? undefined : origin?.parts.get(key)) ?? origin?.own ?? this.unknown;
  }

  /** True also for a value that was written and then left out for a fault. */
  wasWritten(holder: object, key: string): boolean {
    return this.#origins.get(holder)?.parts.has(key) ?? false;
  }
}
