import { basename } from 'node:path';
import { readSamples } from '../../content/correction-samples.ts';
import { decodeText } from '../../content/files/decode-text.ts';
import { readDiskFile } from '../../content/files/disk.ts';
import { FileError } from '../../content/files/file-error.ts';
import { createCatalogue } from '../../language/catalogue/catalogue.ts';
import type { Corrector } from '../../language/checker/corrector.ts';
import {
  describeShare,
  runTrial,
  type Sample,
  type Score,
  score,
  type Trial,
} from '../../language/correction-scoring/score.ts';
import { detectLanguage } from '../../language/detect.ts';
import type { Totals } from '../../model/usage/meter.ts';
import { SetupError } from '../../support/errors.ts';
import { languageOption } from '../console/arguments.ts';
import { printable } from '../console/text.ts';

interface Options {
  language?: string | undefined;
  json?: boolean | undefined;
  /** What the corrector's model has spent. It is asked once, at the end. */
  usage?: (() => Totals | Promise<Totals>) | undefined;
}

const NOTHING_SPENT: Totals = { inputTokens: 0, outputTokens: 0, costUsd: 0 };

/** Scores a corrector on a file of sentences that people have corrected. Returns the exit code. */
export async function evalCorrections(corrector: Corrector, file: string, options: Options): Promise<number> {
  try {
    const given = options.language === undefined ? undefined : languageOption(options.language);
    const named = createCatalogue().findCode(/^[a-z]{2}(?=[-_.])/i.exec(basename(file))?.[0] ?? '')?.code;
    const { text, guessedEncoding } = decodeText(await readDiskFile(file), {
      languages: [given ?? named ?? []].flat(),
    });
    if (guessedEncoding) process.stderr.write(`The file is not UTF-8, and was read as ${guessedEncoding}.\n`);
    const samples = readSamples(text);
    const language = given ?? (await languageOf(samples, named));

    const trials: Trial[] = [];
    for (const sample of samples) trials.push(await runTrial(corrector, sample, language));
    const report = { language, ...score(trials, language), ...((await options.usage?.()) ?? NOTHING_SPENT) };
    process.stdout.write(`${options.json ? JSON.stringify(report) : asText(report)}\n`);
    if (report.modelFailures === 0) return 0;
    process.stderr.write(
      `The model failed ${report.modelFailures} of ${report.checks} checks. The offline checker did those, so the figures are not the model's alone.\n`,
    );
    return 1;
  } catch (error) {
    if (error instanceof FileError) process.stderr.write(`${printable(file)}: ${error.message} ${error.remedy}\n`);
    else if (error instanceof SetupError) process.stderr.write(`${error.message}\n`);
    else throw error;
    return 1;
  }
}

/** The file's name is only a hint: "my-sentences.jsonl" is not in Burmese. */
async function languageOf(samples: Sample[], named: string | undefined): Promise<string> {
  const { value } = await detectLanguage(samples.map(({ corrections }) => corrections[0]).join(' '), named);
  if (!value) throw new FileError('Its language cannot be told.', 'Name it with --language.');
  return value;
}

function asText(report: Score & Totals & { language: string }): string {
  const { latencyMs, costUsd } = report;
  const rows = Object.entries({
    Sentences: `${report.sentences} (${report.language})`,
    'Faulty sentences caught': describeShare(report.faultyCaught),
    'Right sentences changed': describeShare(report.rightChanged),
    "Editor's versions changed": describeShare(report.correctedChanged),
    'Edit precision': describeShare(report.editPrecision),
    'Edit recall': describeShare(report.editRecall),
    GLEU: `${report.gleu.toFixed(3)} (${report.gleuUnchanged.toFixed(3)} with no change)`,
    Latency: `median ${latencyMs.median.toFixed(0)} ms, 95th percentile ${latencyMs.p95.toFixed(0)} ms`,
    Tokens: `${report.inputTokens} in, ${report.outputTokens} out, for ${report.checks} checks`,
    Cost: costUsd === null ? "unknown: the model's price is not known" : `$${costUsd.toFixed(4)}`,
  });
  const width = Math.max(...rows.map(([name]) => name.length)) + 2;
  return rows.map(([name, value]) => name.padEnd(width) + value).join('\n');
}
