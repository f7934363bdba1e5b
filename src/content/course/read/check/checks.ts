import { RE2JS } from 're2js';
import { expandAnswers } from '../../../../language/answers/expand.ts';
import { messageOf } from '../../../../support/errors.ts';
import type { ReadContext } from '../coerce/coerce.ts';
import { describePlace, type Place } from '../findings.ts';
import { quote, suggest } from '../wording.ts';

/** A name, and where it was written. Without a value, it has a fault that was already reported. */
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

const MAX_TEMPLATE_LENGTH = 1000;
const MAX_EXPANSIONS = 2000;
/** Compiling one step of a pattern takes about as long as expanding this many characters. */
const CHARACTERS_PER_STEP = 50;

export function checkAnswers(holder: { accept?: string[]; pattern?: string }, context: ReadContext): void {
  for (const [template = '', place] of mentionsIn(holder.accept, context)) checkTemplate(template, place, context);
  if (holder.pattern !== undefined) checkPattern(holder.pattern, context.origins.of(holder, 'pattern'), context);
}

function checkTemplate(template: string, place: Place, { findings, allowance }: ReadContext): void {
  const refuse = (reason: string, remedy: string): void =>
    findings.fault(place, `The answer ${quote(template)} cannot be used: ${reason}.`, remedy);
  if (template.length > MAX_TEMPLATE_LENGTH) {
    refuse('it is too long', `Keep it to ${MAX_TEMPLATE_LENGTH} characters.`);
    return;
  }
  // Only the brackets can be wrong, and they expand much faster without the words between them.
  const skeleton = template.replace(/[^()[\]|]+/g, (words) => (words.trim() ? 'x' : ''));
  allowance.spendOnAnswers(estimateExpansions(skeleton) * skeleton.length);
  try {
    if (expandAnswers(skeleton).length === 0) refuse('it has no words', 'Write the answer between the brackets.');
  } catch (error) {
    refuse(messageOf(error), 'Write choices as (a|b), and words that may be left out as [a].');
  }
}

/** An estimate that needs no expanding: each bracket multiplies the answers by its choices. */
function estimateExpansions(template: string): number {
  const choices = template.split(/(?=[([])/).map((part) => part.split('|').length + (part.startsWith('[') ? 1 : 0));
  return Math.min(
    MAX_EXPANSIONS,
    choices.reduce((product, count) => product * count),
  );
}

function checkPattern(pattern: string, place: Place, { findings, allowance }: ReadContext): void {
  let steps = 0;
  try {
    steps = RE2JS.compile(pattern, RE2JS.CASE_INSENSITIVE).programSize();
  } catch (error) {
    findings.fault(
      place,
      `The pattern cannot be used: ${messageOf(error)}.`,
      'Write it for RE2, which has no look-around and no back-references, or list the answers under "accept".',
    );
  }
  allowance.spendOnAnswers(steps * CHARACTERS_PER_STEP);
}
