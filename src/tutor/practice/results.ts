import type { ErrorTag } from '../../content/corrections/error-tags.ts';
import type { Turn } from '../core/turn.ts';
import { wordKey } from '../review/cards.ts';

/** These are stored, so a name is never changed. */
export type ResultKind = 'write' | 'dictation' | 'question' | 'mistake' | 'drill' | 'talk' | 'recall' | 'exercise';

export interface LinkedWord {
  /** In its dictionary form. */
  text: string;
  wrong: boolean;
  /** With one, a word that she has no card for gets one. */
  meaning?: string;
}

export interface NewResult {
  kind: ResultKind;
  prompt: string | null;
  answer: string;
  corrected?: string | null;
  natural?: string | null;
  feedback?: string | null;
  rule?: string | null;
  tags: ErrorTag[];
  /** 0 to 100; null when nothing could judge it. */
  score: number | null;
  words: LinkedWord[];
}

export async function recordResult(turn: Turn, { words, ...result }: NewResult): Promise<void> {
  const { language } = turn.study;
  const data = words.map(({ text, wrong }) => ({ word: wordKey(text, language), wrong }));
  await turn.db.result.create({
    data: {
      ...result,
      learnerId: turn.learner.id,
      language,
      createdAt: turn.now,
      words: { createMany: { data, skipDuplicates: true } },
    },
  });
}
