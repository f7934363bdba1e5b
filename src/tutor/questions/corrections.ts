import type { Mending } from '../../content/exercises/grader.ts';
import type { Finding } from '../../language/checker/check.ts';
import { applyEdits, severityOf, type TextEdit } from '../../language/corrections/edits.ts';
import { type ErrorTag, isSlip } from '../../language/corrections/error-tags.ts';
import { judgeCorrection } from '../../language/corrections/judge.ts';
import type { CheckedText } from '../../language/mistake-cards/make-card.ts';
import { isOnlyQuoted } from '../../language/mistake-cards/quoting.ts';
import { italic, type Line } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';
import { compose, listed, plainText } from '../core/wording/compose.ts';
import { type NewResult, recordAnswer } from '../memory/answer-log.ts';
import { inTextOrder, mistakesIn, type Proposal, saveMistake } from '../memory/mistakes.ts';
import { type LinkedWord, linkWords } from '../memory/word-links.ts';
import { offerAppeal } from './appeals.ts';
import { diffLine } from './verdict-lines.ts';

export interface Correction extends Proposal {
  /** A slip of spelling rather than of language. */
  minor: boolean;
}

/** What a correction adds to the result of the line or exercise that it was made in. */
export interface Findings {
  corrected: string;
  rule: string;
  tags: ErrorTag[];
  words: LinkedWord[];
}

export interface Corrected {
  lines: Line[];
  saved: boolean;
  /** Her text with the edits that she was shown. */
  text: string;
  findings?: Findings;
}

export const unchanged = (text: string, lines: Line[] = []): Corrected => ({ lines, saved: false, text });

/** Corrects a line of a conversation, and stores the result. */
export async function correct(turn: Turn, correction: Correction): Promise<Corrected> {
  return recordTalk(turn, correction.original, await showCorrection(turn, correction));
}

/** It has no score, since only a line with a mistake is stored. */
export const talkResult = (answer: string, { findings }: Corrected): NewResult | undefined =>
  findings && { kind: 'talk', prompt: null, answer, score: null, ...findings };

async function recordTalk(turn: Turn, answer: string, corrected: Corrected): Promise<Corrected> {
  await recordAnswer(turn, { result: talkResult(answer, corrected) });
  return corrected;
}

/**
 * Words a correction and keeps it as a card. Only edits that are really there count: with none, there are no lines.
 * A rewrite is passed on as a suggestion, and makes no card.
 */
export async function showCorrection(turn: Turn, correction: Correction): Promise<Corrected> {
  const { original, corrected, tag } = correction;
  const proposal = { original, corrected, tag, language: turn.study.language };
  const { verdict, edits } = judgeCorrection(proposal);
  if (verdict === 'natural')
    return unchanged(original, [turn.t('correction-natural', { sentence: italic(corrected) })]);
  return keepEdits(turn, correction, edits, judgeCorrection({ ...proposal, level: turn.level }).edits.length);
}

/** The reasons for a correction in her language: those that a course or a model gives, and those that code has named. */
export function explainFaults(
  turn: Turn,
  { reasons, faults = [] }: Pick<Mending, 'reasons' | 'faults'>,
  glossLanguage: string,
): { explanation: string; tag: ErrorTag | null } {
  const grave = faults.filter(({ tag }) => !isSlip(tag));
  const named = (grave.length > 0 || reasons.length > 0 ? grave : faults).slice(0, MAX_EDITS_SHOWN);
  const own = named.map(({ name, tag, wrong, right }) =>
    plainText(name && !isSlip(tag) ? turn.t(`fault-${name}`, { wrong, right }) : turn.t(`explain-${tag}`)),
  );
  const given = reasons.map((reason) => turn.gloss(reason, glossLanguage));
  return { explanation: [...new Set([...given, ...own])].join(' '), tag: named[0]?.tag ?? null };
}

/** A model may be wrong, and a teacher may overrule. Without either, only what the rules are sure of is corrected. */
async function isWorthDisputing({ guided, db, learner }: Turn): Promise<boolean> {
  return !guided || (await db.enrolment.count({ where: { learnerId: learner.id } })) > 0;
}

/** Shows the gravest edits: as many as are `usual`, unless she has asked for gentle or strict correction. */
async function keepEdits(turn: Turn, correction: Correction, found: TextEdit[], usual: number): Promise<Corrected> {
  const { original, minor } = correction;
  const { strictness } = turn.learner;
  const mistakes = mistakesIn(turn, correction, found);
  if (!mistakes || (strictness === 'gentle' && isSlip(mistakes.tags[0]))) return unchanged(original);

  const { edits, whole, note, tags } = mistakes;
  const shown = inTextOrder(edits.slice(0, { gentle: 1, strict: edits.length }[strictness] ?? usual));
  const text = shown.length === found.length ? whole : applyEdits(original, shown);
  const mark = minor || severityOf(shown) === 'minor' ? '🔸 ' : '✏️ ';
  const words = await linkWords(turn, mistakes.blamed, whole);
  const card = await saveMistake(turn, { ...mistakes, shown }, words);
  if (card && (await isWorthDisputing(turn))) offerAppeal(turn, card);
  return {
    lines: [
      compose(mark, diffLine(original, text, turn.study.language)),
      card ? listed([note, turn.t('correction-saved')], ' ') : [note],
    ],
    saved: card !== null,
    text,
    findings: { corrected: whole, rule: note, tags, words },
  };
}

/** The checker explains only its gravest finding, so more than this would be noise at any level. */
const MAX_EDITS_SHOWN = 2;

/** What the checker is sure of, and its guesses: a dictionary cannot know which word she meant, and a guess must not be drilled. */
export function checkOffline(turn: Turn, text: string): { sure: Finding[]; guesses: Finding[] } {
  const { language } = turn.study;
  const key = JSON.stringify(['check', language, text]);
  const { edits: found } = turn.detour(key, () => turn.services.checker.check(text, language));
  const edits = found.filter((edit) => !isOnlyQuoted(text, edit, language, turn.learner.native));
  return {
    sure: edits.filter(({ tag }) => tag !== 'spelling'),
    guesses: turn.spoken ? [] : edits.filter(({ tag }) => tag === 'spelling'),
  };
}

async function showFindings(turn: Turn, original: string, checked: CheckedText[] = []): Promise<Corrected> {
  const { sure, guesses } = checkOffline(turn, original);
  if (sure.length > 0) {
    const correction = { original, corrected: applyEdits(original, sure), explanation: null, checked, minor: false };
    return keepEdits(turn, correction, sure, MAX_EDITS_SHOWN);
  }
  if (guesses.length === 0 || turn.learner.strictness === 'gentle') return unchanged(original);
  const sentence = diffLine(original, applyEdits(original, guesses), turn.study.language);
  return unchanged(original, [turn.t('correction-maybe', { sentence })]);
}

/** What the offline checker finds in a line of a conversation. No lines means nothing found, which is not the same as correct. */
export async function correctOffline(turn: Turn, original: string): Promise<Line[]> {
  return (await recordTalk(turn, original, await showFindings(turn, original))).lines;
}

/** For a free answer in an exercise, which the model judges whenever there is one. The exercise stores the result. */
export async function correctIfGuided(turn: Turn, answer: string, checked?: CheckedText[]): Promise<Corrected> {
  return turn.guided ? showFindings(turn, answer, checked) : unchanged(answer);
}
