import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readSamples } from '../src/content/correction-samples.ts';
import { createChecker } from '../src/language/checker/checker.ts';
import { createCorrector } from '../src/language/checker/corrector.ts';
import { describeShare, runTrial, type Score, score, type Trial } from '../src/language/correction-scoring/score.ts';
import { createLog } from '../src/support/log.ts';
import type { Evaluation, Figure } from './evaluation.ts';

const FILES = { en: 'en-jfleg.jsonl', es: 'es-cowsl2h.jsonl' };

const MEASURES: Record<string, (score: Score) => string> = {
  'faulty sentences flagged': ({ faultyCaught }) => describeShare(faultyCaught),
  'untouched sentences flagged': ({ rightChanged }) => describeShare(rightChanged),
  "first editor's sentences flagged": ({ correctedChanged }) => describeShare(correctedChanged),
  'edit precision': ({ editPrecision }) => describeShare(editPrecision),
  'edit recall': ({ editRecall }) => describeShare(editRecall),
  GLEU: ({ gleu, gleuUnchanged }) => `${gleu.toFixed(3)}, from ${gleuUnchanged.toFixed(3)}`,
  'median latency': ({ latencyMs }) => `${latencyMs.median.toFixed(1)} ms`,
};

/** The rules were developed on the odd lines of each file, so the even lines show how they do on other sentences. */
export const evaluate: Evaluation = async (dataFolder) => {
  const corrector = createCorrector({ checker: createChecker({}, createLog('warn')) });
  const figures: Figure[] = [];
  for (const [language, file] of Object.entries(FILES)) {
    const trials: Trial[] = [];
    for (const sample of readSamples(await readFile(join(dataFolder, 'learner-sentences', file), 'utf8')))
      trials.push(await runTrial(corrector, sample, language));
    const whole = score(trials, language);
    const heldOut = score(
      trials.filter((_, at) => at % 2 === 1),
      language,
    );
    for (const [name, measure] of Object.entries(MEASURES))
      figures.push({ name: `${language}, ${name}`, value: measure(whole), note: `held-out half: ${measure(heldOut)}` });
  }
  return figures;
};
