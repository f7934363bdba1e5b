import type { Place } from './findings.ts';

/** A course in the making: each value has its right type, or is missing because of a fault that was already told. */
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
