import { clipToTokens, estimateTokens } from '../../model/tokens.ts';
import type { Stage } from './stage.ts';
import type { Talk, Utterance } from './state.ts';

/** With the rules and the schema, this keeps a prompt within 1,500 tokens. */
const CONTEXT_TOKENS = 660;
const SUMMARY_TOKENS = 70;
const SCENE_PART_TOKENS = 35;
const GOAL_TOKENS = 16;
const GOALS_AHEAD = 4;
const LINE_TOKENS = 90;
/** Her message leaves at least this much for the line that she is answering. */
const LAST_LINE_TOKENS = 45;
const LINE_FRAME_TOKENS = 8;

/** What the model is told of a conversation. */
export interface Context {
  scene: object | null;
  summary: string | null;
  so_far: Record<string, string>[];
  /** Shorter than she wrote it, if it does not fit. */
  message: string;
}

export const clipSummary = (summary: string): string => clipToTokens(summary.trim(), SUMMARY_TOKENS);

function sceneOf({ setting, learnerRole, tutorRole, character, goals }: Stage): object {
  const open = goals.flatMap(({ text, met }, index) => (met ? [] : [[index + 1, clipToTokens(text, GOAL_TOKENS)]]));
  return {
    setting: clipToTokens(setting, SCENE_PART_TOKENS),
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

/** The scene and the summary come first in the budget, then her message, then as many of the latest lines as fit. */
export function contextOf({ stage, summary, history }: Talk, written: string): Context {
  const scene = stage && sceneOf(stage);
  const room = CONTEXT_TOKENS - estimateTokens(JSON.stringify([scene, summary]));
  const message = clipToTokens(written, room - LAST_LINE_TOKENS);
  return { scene, summary, so_far: latestLines(history, room - estimateTokens(message)), message };
}
