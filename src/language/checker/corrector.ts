import type { Model } from '../../model/model.ts';
import { correctionTask } from '../corrections/correction-task.ts';
import { judgeCorrection } from '../corrections/judge.ts';
import { type Check, type Checker, MAX_CHECKED_CHARS } from './check.ts';

export interface Correction extends Check {
  /** `fallback` is the offline checker, standing in for a model that failed. */
  by: 'model' | 'checker' | 'fallback';
}

export interface Corrector {
  /** Never rejects. */
  correct(text: string, language: string): Promise<Correction>;
}

/** Corrects with the model where there is one, and with the offline checker where there is none or it fails. */
export function createCorrector({ checker, model }: { checker: Checker; model?: Model | null | undefined }): Corrector {
  return {
    async correct(text, language): Promise<Correction> {
      if (!model || !/\p{L}/u.test(text) || text.length > MAX_CHECKED_CHARS)
        return { ...(await checker.check(text, language)), by: 'checker' };
      const outcome = await model.run(correctionTask(text, language));
      if (!outcome.ok || !/\p{L}/u.test(outcome.answer.corrected))
        return { ...(await checker.check(text, language)), by: 'fallback' };

      const { corrected, tag, reason } = outcome.answer;
      const { verdict, text: shown, edits } = judgeCorrection({ original: text, corrected, language, tag });
      // A rewrite says neither that she was right nor where she was wrong.
      if (verdict === 'natural') return { corrected: text, verdict: 'unchecked', edits: [], by: 'model' };
      return {
        corrected: shown,
        verdict: verdict === 'none' ? 'correct' : verdict,
        edits: edits.map((edit) => ({ ...edit, reason: reason ?? '' })),
        by: 'model',
      };
    },
  };
}
