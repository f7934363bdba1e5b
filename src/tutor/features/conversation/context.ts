import { clipToTokens, estimateTokens } from '../../../model/prompt.ts';
import type { Recollection } from '../../memory/notes.ts';
import { toDrawOut } from './due-words.ts';
import type { Stage } from './stage.ts';
import type { Talk, Utterance } from './state.ts';

/** With the rules and the schema, this keeps a prompt within 1,500 tokens. */
const CONTEXT_TOKENS = 660;
const SUMMARY_TOKENS = 70;
const SCENE_PART_TOKENS = 35;
const GOAL_TOKENS = 16;
const GOALS_AHEAD = 4;
const WORD_TOKENS = 10;
const LINE_TOKENS = 90;
/** Her message leaves at least this much for the line that she is answering. */
const LAST_LINE_TOKENS = 45;
const LINE_FRAME_TOKENS = 8;

/** What the model is told of a conversation. */
export interface Context extends Partial<Recollection> {
  scene: object | null;
  summary: string | null;
  due_words?: string[];
  so_far: Record<string, string>[];
  /** Shorter than she wrote it, if it does not fit. */
  message: string;
}

export const clipSummary = (summary: string): string => clipToTokens(summary.trim(), SUMMARY_TOKENS);

function sceneOf({ setting, learnerRole, tutorRole, character, twist, goals }: Stage): object {
  const open = goals.flatMap(({ text, met }, index) => (met ? [] : [[index + 1, clipToTokens(text, GOAL_TOKENS)]]));
  return {
    setting: clipToTokens(setting, SCENE_PART_TOKENS),
    twist: twist && clipToTokens(twist, SCENE_PART_TOKENS),
    she_plays: clipToTokens(learnerRole, GOAL_TOKENS),
    you_play: clipToTokens(`${tutorRole}. ${character}`, SCENE_PART_TOKENS),
    open_goals: Object.fromEntries(open.slice(0, GOALS_AHEAD)),
  };
}

function latestLines(history: Utterance[], maxTokens: number): Context['so_far'] {
  const lines: Context['so_far'] = [];
  let room = maxTokens;
  for (const { by, text: whole } of history.toReversed()) {
    const text = clipToTokens(whole, lines.length > 0 ? LINE_TOKENS : Math.min(LINE_TOKENS, room - LINE_FRAME_TOKENS));
    room -= estimateTokens(text) + LINE_FRAME_TOKENS;
    if (room < 0) break;
    lines.unshift({ [by === 'tutor' ? 'you' : 'she']: text });
  }
  return lines;
}

const tokensOf = (data: unknown): number => estimateTokens(JSON.stringify(data));

/**
 * The scene and the summary come first in the budget, then her message and the line that it answers, then due words and
 * notes, then as many of the latest lines as fit.
 */
export function contextOf(
  { stage, summary, history, unshown }: Talk,
  written: string,
  recollection?: Recollection,
): Context {
  const scene = stage && sceneOf(stage);
  let room = CONTEXT_TOKENS - tokensOf([scene, summary]);
  const message = clipToTokens(written, room - LAST_LINE_TOKENS);
  room -= estimateTokens(message);
  const dueWords = toDrawOut(unshown).map((word) => clipToTokens(word, WORD_TOKENS));
  const memory: Record<string, string[]> = {};
  for (const [name, list] of Object.entries({ due_words: dueWords, ...recollection })) {
    const cost = tokensOf({ [name]: list });
    if (list.length === 0 || cost > room - LAST_LINE_TOKENS) continue;
    memory[name] = list;
    room -= cost;
  }
  return { scene, summary, ...memory, so_far: latestLines(history, room), message };
}
