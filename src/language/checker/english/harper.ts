import { type Lint, LocalLinter, SuggestionKind } from 'harper.js';
import { binary } from 'harper.js/binary';
import type { ErrorTag } from '../../corrections/error-tags.ts';
import { setOf } from '../../inflection/grammar.ts';
import { type Finding, verifiedFindings } from '../check.ts';

/** The kinds of lint that are mistakes, with their tag where the kind tells it. The rest are style and chat habits. */
const KINDS: Record<string, ErrorTag | null> = {
  Agreement: 'agreement',
  BoundaryError: 'spelling',
  Eggcorn: 'word-choice',
  Grammar: null,
  Malapropism: 'word-choice',
  Miscellaneous: null,
  Repetition: null,
  Typo: 'spelling',
  Usage: null,
  WordChoice: null,
  WordOrder: 'word-order',
};

/** Mistakes, though filed under a kind that mostly is not. */
const WANTED = setOf('AdjectiveDoubleDegree MoreBetter');

/**
 * Rules that flag right sentences, or mend wrong ones wrongly. Hunspell does the spelling, since it has British and American
 * forms.
 */
const UNWANTED = setOf(`SpellCheck SplitWords WrongNegative MissingTo MassNouns MissingPreposition InflectedVerbAfterTo
  DisjointPrefixes PhrasalVerbAsCompoundNoun NeedToNoun MoreAdjective AvoidCurses WereWhere TheLastDays PronounKnew FindOut
  NounVerbConfusion QuiteQuiet RedundantThat SingleBe CompoundNouns WrongApostrophe CorrectNumberSuffix`);

/** These rules spell out abbreviations. */
const UNWANTED_GROUPS = setOf('Initialisms');

const AUXILIARY =
  /(?:\b(?:ha(?:ve|s|d|ving)|be|been|being|am|is|are|was|were|got|gets?)(?:n['’]t)?|['’](?:ve|d))\s+(?:(?:not|never|ever|just|already|always|i|you|he|she|it|we|they)\s+)*$/i;

/** Harper offers a verb's past and its participle in an order that changes from run to run. */
function irregularFormAfter(before: string, forms: string[]): string | undefined {
  // "went, gone", and where that does not tell, "began, begun".
  const isParticiple = (form: string): number => Number(/ne?$/i.test(form));
  const pastFirst = forms.toSorted((a, b) => isParticiple(a) - isParticiple(b) || a.localeCompare(b, 'en'));
  return pastFirst.at(AUXILIARY.test(before.slice(-60)) ? -1 : 0);
}

function findingsOf(lint: Lint, text: string): Finding[] {
  const [span, suggestions] = [lint.span(), lint.suggestions()];
  const [suggestion] = suggestions;
  const offered = suggestions.map((each) => each.get_replacement_text());
  const isIrregularVerb = /irregular/.test(lint.message()) && /ed$/i.test(text.slice(span.start, span.end));
  const to = isIrregularVerb ? irregularFormAfter(text.slice(0, span.start), offered) : offered[0];
  const start = suggestion?.kind() === SuggestionKind.InsertAfter ? span.end : span.start;
  const { end } = span;
  for (const handle of [span, ...suggestions]) handle.free();
  if (to === undefined) return [];
  if (isIrregularVerb)
    return verifiedFindings({ start, end, to, tag: 'verb-form', reason: 'This verb is irregular.' }, text, 'en');
  return verifiedFindings({ start, end, to, tag: KINDS[lint.lint_kind()], reason: lint.message() }, text, 'en');
}

export async function loadHarper(): Promise<(text: string) => Promise<Finding[]>> {
  const linter = new LocalLinter({ binary });
  const grouped = (await linter.getStructuredLintConfig()).settings
    .flatMap((setting) =>
      'Group' in setting && UNWANTED_GROUPS.has(setting.Group.label) ? setting.Group.child.settings : [],
    )
    .flatMap((setting) => ('Bool' in setting ? setting.Bool.name : []));
  const expanding = Object.keys(await linter.getDefaultLintConfig()).filter((rule) => rule.startsWith('Expand'));
  await linter.setLintConfig(Object.fromEntries([...UNWANTED, ...grouped, ...expanding].map((rule) => [rule, false])));

  return async (text) => {
    const lints = await linter.organizedLints(text, { language: 'plaintext' });
    return Object.entries(lints).flatMap(([rule, found]) =>
      found.flatMap((lint) => {
        const findings = lint.lint_kind() in KINDS || WANTED.has(rule) ? findingsOf(lint, text) : [];
        lint.free();
        return findings;
      }),
    );
  };
}
