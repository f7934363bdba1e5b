import type { Expected } from '../answers/match.ts';
import type { Finding } from '../checker/check.ts';
import { applyEdits } from '../corrections/edits.ts';
import { isSlip } from '../corrections/error-tags.ts';
import { inCaseOf, isUnspaced, unitsIn } from '../words.ts';
import { align, type Comparison, type Step } from './align.ts';
import { type Rulings, ruleOnSteps } from './differences.ts';
import { FAULT_TAGS, type Fault, type Mend, placed } from './faults.ts';
import { graphOf, MAX_WORDS } from './graph.ts';
import { findIllFormed, followsScriptAt, type IllFormed, rewordings } from './ill-formed.ts';
import { LineReader, type TaughtWord } from './reader.ts';
import { doesTask, openWords } from './task.ts';
import { around, NO_WORD, type Word } from './usage.ts';

/** Her turn in a script. */
export interface ScriptedLine extends Expected {
  language: string;
  /** What she is asked to do, by the language in which it is written. Empty if she is to translate or repeat the line. */
  tasks: Record<string, string>;
  /** What has been said to her so far. */
  heard: string;
  partners: readonly string[];
}

/** The offline checker, for one language. */
export interface LineChecker {
  check(text: string): Finding[] | Promise<Finding[]>;
  /** Whether its dictionary has this lower-case word. */
  knows(word: string): boolean | Promise<boolean>;
}

export interface LineJudgement {
  /** It says what was asked, faults aside. */
  doesTask: boolean;
  /** Her own text, with the faults mended. */
  mended: string;
  faults: Fault[];
  /** That text as a dictionary would spell it, if it differs. A dictionary cannot know which word she meant. */
  respelt: string | undefined;
}

/** With more faults than this, it is another sentence. */
const MAX_GRAVE_FAULTS = 3;
const MAX_FAULTS = 10;
const MAX_REWORDINGS = 6;
const REMEMBERED_LINES = 32;

/** Whether the text is short enough for `judgeLine`, as her line or as the script's. */
export const isComparable = (text: string): boolean => unitsIn(text).length <= MAX_WORDS;

/** A line is mostly judged several times in a row, and a class plays the same scenes. */
const recentComparisons = new Map<string, Comparison>();

function comparisonFor(line: ScriptedLine, taught: readonly TaughtWord[]): Comparison {
  const key = JSON.stringify([line, taught]);
  const known = recentComparisons.get(key);
  if (known) return known;
  const reader = new LineReader(line.language, taught, line.partners);
  const graph = graphOf(line, reader);
  const comparison = { reader, graph, isOpen: openWords(line.tasks, graph, reader), realWords: new Set<string>() };
  recentComparisons.set(key, comparison);
  for (const old of [...recentComparisons.keys()].slice(0, -REMEMBERED_LINES)) recentComparisons.delete(old);
  return comparison;
}

function mendByRule(words: Word[], { reader, graph }: Comparison): Mend | undefined {
  for (const rule of reader.usage.rules) {
    for (const index of words.keys()) {
      const fix = rule(around(words, index), graph.model);
      if (fix) return placed(fix, index);
    }
  }
  return undefined;
}

/** Rewrites the words that the mend touches, and leaves the rest of her text as she typed it. */
function applied(text: string, words: Word[], { at, count, to }: Mend, reader: LineReader): string {
  const endsClause =
    count === 0 && at > 0 && words[at]?.clause !== words[at - 1]?.clause && (!words[at] || words[at].kind === 'filler');
  // An added word needs a neighbour to take its place from, and a word that goes hands its capital to the next.
  const anchor = words[endsClause ? at - 1 : at] ?? NO_WORD;
  const next = words[at + count];
  const last = (to === '' && next?.clause === anchor.clause ? next : count > 0 && words[at + count - 1]) || anchor;
  const written = (part: Word[]): string[] =>
    part.filter(({ start }) => start >= anchor.start && start <= last.start).map((word) => word.text);
  const parts = [...written(words.slice(0, at)), to, ...written(words.slice(at + count))].filter(Boolean);
  const replacement = parts.join(isUnspaced(text) ? '' : ' ');
  const [before, old] = [text.slice(0, anchor.start), text.slice(anchor.start, last.end)];
  const isCapital = /^\p{Lu}/u.test(old) && (/^\p{Ll}/u.test(anchor.text) || !/[\p{L},]\s*$/u.test(before));
  const [head, wording] = reader.usage.contract(replacement ? before : before.trimEnd(), replacement, old);
  return reader.usage.join(head + (isCapital ? inCaseOf('A', wording) : wording) + text.slice(last.end));
}

function faultOf(words: Word[], { name, at, count, to }: Mend): Fault {
  const wrong = words
    .slice(at, at + count)
    .map(({ text }) => text)
    .join(' ');
  return { name, tag: FAULT_TAGS[name], wrong, right: to };
}

/** Her line at one stage of its mending. */
interface Draft {
  text: string;
  faults: Fault[];
  words: Word[];
  steps: Step[];
  /** How far it is from the nearest accepted answer. */
  cost: number;
  rulings: Rulings;
  illFormed: IllFormed[];
}

function draftOf(text: string, faults: Fault[], comparison: Comparison): Draft {
  const words = comparison.reader.read(text);
  const { steps, cost } = align(words, comparison);
  const rulings = ruleOnSteps(words, steps, comparison);
  if (rulings.mends.length === 0 && steps.some(({ type }) => type === 'extra' || type === 'missing')) {
    const strict = align(words, comparison, { isStrict: true }).steps;
    const differences = strict.filter(({ type }) => type !== 'same' && type !== 'aside' && type !== 'alike');
    const [first, second] = differences.map(({ hers, expected }) => hers.key || expected.key);
    const isOneMove = differences.length === 2 && first === second;
    if (differences.length === 1 || isOneMove) rulings.mends.push(...ruleOnSteps(words, strict, comparison).mends);
  }
  return { text, faults, words, steps, cost, rulings, illFormed: findIllFormed(words, steps, comparison) };
}

function withMend({ text, words, faults }: Draft, mend: Mend, comparison: Comparison): Draft {
  return draftOf(applied(text, words, mend, comparison.reader), [...faults, faultOf(words, mend)], comparison);
}

/**
 * Her line with each likely mend of its first ill-formed run: the pattern's own, then the script's wordings. One of
 * those counts only if it leaves no word of hers unexplained near that place.
 */
function guessesAt(draft: Draft, comparison: Comparison): Draft[] {
  const [first] = draft.illFormed;
  if (!first) return [];
  const reworded = rewordings(draft.words, draft.steps, first.at)
    .slice(0, MAX_REWORDINGS)
    .map((mend) => withMend(draft, mend, comparison))
    .filter(({ words, steps }) => followsScriptAt(words, steps, first.at));
  return [...(first.guess ? [withMend(draft, first.guess, comparison)] : []), ...reworded].flatMap(
    (each) => mendAll(each, comparison, { trusted: true }) ?? [],
  );
}

/**
 * Mends one fault at a time, and gives up on a line that has too many. Where both a rule and, if it is `trusted`, the
 * script have a mend, the one wins that leaves her nearer to the script.
 */
function mendAll(start: Draft, comparison: Comparison, { trusted }: { trusted: boolean }): Draft | undefined {
  const sharedWithModel = ({ words }: Draft): number =>
    comparison.graph.model.filter(({ key }) => words.some((word) => word.key === key)).length;
  let draft = start;
  while (
    draft.faults.length <= MAX_FAULTS &&
    draft.faults.filter(({ tag }) => !isSlip(tag)).length <= MAX_GRAVE_FAULTS
  ) {
    const { words, rulings } = draft;
    const mends = [mendByRule(words, comparison), trusted ? rulings.mends[0] : undefined].filter(
      (mend) => mend !== undefined,
    );
    // For the same word, a rule's mend is the smaller one: it keeps her verb or noun.
    const isSameWord = mends[0]?.at === mends[1]?.at;
    const [next] = mends
      .map((mend) => withMend(draft, mend, comparison))
      .sort((a, b) => a.cost - b.cost || (isSameWord ? 0 : sharedWithModel(b) - sharedWithModel(a)));
    if (!next) return draft;
    draft = next;
  }
  return undefined;
}

/** The lists of common words lack many, so the dictionary is asked before a word is taken for a typo. */
async function withRealWords(text: string, comparison: Comparison, knows: LineChecker['knows']): Promise<Comparison> {
  const realWords = new Set<string>();
  for (const { type, hers } of align(comparison.reader.read(text), comparison).steps)
    if (type === 'typo' && (await knows(hers.key))) realWords.add(hers.key);
  return { ...comparison, realWords };
}

/** The checker's findings, but for those among words that stand just so in the script. */
function beyondScript(findings: Finding[], { text, steps }: Draft): Finding[] {
  return findings.filter(({ start, end, from, to }) => {
    // The checker takes "it's platform four" for "its", and the "a" of "a.m." for an article.
    if (to === from.replace(/['’]/, '') || /\ba\.m\b/i.test(text.slice(start, end + 3))) return false;
    const touched = steps.flatMap(({ hers }, index) => (hers.start < end && hers.end > start ? [index] : []));
    if (touched.length > 0 && touched.every((index) => steps[index]?.hers.kind === 'name')) return false;
    const around = steps.slice(Math.max(0, (touched[0] ?? 0) - 1), (touched.at(-1) ?? 0) + 2);
    return touched.length === 0 || around.some(({ type }) => type !== 'same');
  });
}

/**
 * Compares her line with the nearest accepted answer. The script's wording mends her line only if the result does the
 * task; the rules for short lines and the offline checker apply in any case. Undefined if the line is ill-formed and
 * cannot be wholly mended.
 */
export async function judgeLine(
  typed: string,
  line: ScriptedLine,
  taught: readonly TaughtWord[],
  { check, knows }: LineChecker,
): Promise<LineJudgement | undefined> {
  const original = typed.normalize('NFC').trim();
  const comparison = await withRealWords(original, comparisonFor(line, taught), knows);
  const heard = comparison.reader.read(line.heard);
  const isDone = ({ words, steps, rulings, illFormed }: Draft): boolean =>
    illFormed.length === 0 &&
    rulings.mends.length === 0 &&
    !rulings.isDoubtful &&
    doesTask(words, steps, comparison, heard);
  const start = draftOf(original, [], comparison);
  const scripted = mendAll(start, comparison, { trusted: true });
  const draft = scripted && isDone(scripted) ? scripted : (mendAll(start, comparison, { trusted: false }) ?? start);

  const findings = beyondScript(await check(draft.text), draft);
  const sure = findings.filter(({ tag }) => tag !== 'spelling');
  const faults = [...draft.faults, ...sure.map(({ tag, from, to }) => ({ name: null, tag, wrong: from, right: to }))];
  const checked = sure.length > 0 ? draftOf(applyEdits(draft.text, sure), faults, comparison) : draft;
  if (checked.illFormed.length > 0) {
    const guess = [checked, ...(scripted && scripted.text !== checked.text ? [scripted] : [])]
      .flatMap((each) => guessesAt(each, comparison))
      .find(isDone);
    // Half a correction would teach her a wrong sentence.
    return guess && { doesTask: true, mended: guess.text, faults: guess.faults, respelt: undefined };
  }
  return {
    doesTask: isDone(draft) || isDone(checked),
    mended: checked.text,
    faults,
    respelt: sure.length < findings.length ? applyEdits(draft.text, findings) : undefined,
  };
}
