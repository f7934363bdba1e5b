import { RE2JS } from 're2js';
import { expandAnswers } from '../../../../language/answers/expand.ts';
import { messageOf } from '../../../../support/errors.ts';
import type { ReadContext } from '../coerce/coerce.ts';
import type { Place } from '../findings.ts';
import { quote } from '../wording.ts';
import { mentionsIn } from './checks.ts';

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
