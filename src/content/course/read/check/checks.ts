import type { ReadContext } from '../coerce/coerce.ts';
import { describePlace, type Place } from '../findings.ts';
import { quote, suggest } from '../wording.ts';

/** A name, and where it was written. Without a value, it has a fault that was already told. */
export type Mention = readonly [value: string | undefined, place: Place];

export function mentionsIn(list: string[] | undefined, { origins }: ReadContext): Mention[] {
  return list?.map((value, index) => [value, origins.of(list, index)]) ?? [];
}

export function mentionsOf<Key extends string>(
  holders: { [key in Key]?: string }[] | undefined,
  key: Key,
  { origins }: ReadContext,
): Mention[] {
  return holders?.map((holder) => [holder[key], origins.of(holder, key)]) ?? [];
}

export function checkUnique(mentions: Mention[], what: string, remedy: string, { findings }: ReadContext): void {
  const firsts = new Map<string, Place>();
  for (const [value, place] of mentions) {
    if (value === undefined) continue;
    const first = firsts.get(value);
    if (first) findings.fault(place, `The ${what} ${quote(value)} is already used at ${describePlace(first)}.`, remedy);
    else firsts.set(value, place);
  }
}

/** Reports nothing while a target lacks its name, since a reference may mean that target. */
export function checkReferences(
  references: Mention[],
  targets: Mention[],
  what: string,
  { findings }: ReadContext,
): void {
  const known = new Set(targets.map(([value]) => value));
  if (known.has(undefined)) return;
  const names = [...known].filter((name) => name !== undefined);
  for (const [value, place] of references) {
    if (value !== undefined && !known.has(value))
      findings.fault(place, `${quote(value)} is not ${what}.`, suggest(value, names));
  }
}
