import { once } from 'node:events';
import { FileError } from '../../content/files/file-error.ts';
import { MAX_CHECKED_CHARS } from '../../language/checker/check.ts';
import type { Correction, Corrector } from '../../language/checker/corrector.ts';
import { SetupError } from '../../support/errors.ts';
import { languageOption } from '../console/arguments.ts';
import { inputLines } from '../console/input-lines.ts';
import { printable } from '../console/text.ts';

/** Corrects one sentence for each line of input, and answers each line at once. Returns the exit code. */
export async function check(
  corrector: Corrector,
  options: { language: string; json?: boolean },
  input: AsyncIterable<Buffer> = process.stdin,
): Promise<number> {
  let lineNumber = 0;
  try {
    const language = languageOption(options.language);
    for await (const text of inputLines(input, language)) {
      lineNumber++;
      if (text.length > MAX_CHECKED_CHARS)
        process.stderr.write(`Line ${lineNumber} is not checked: it has more than ${MAX_CHECKED_CHARS} characters.\n`);
      const correction = await corrector.correct(text, language);
      const shown = options.json ? asJson(text, correction) : asText(text, correction);
      if (!process.stdout.write(`${shown}\n`)) await once(process.stdout, 'drain');
    }
    return 0;
  } catch (error) {
    if (error instanceof FileError) process.stderr.write(`Line ${lineNumber + 1}: ${error.message} ${error.remedy}\n`);
    else if (error instanceof SetupError) process.stderr.write(`${error.message}\n`);
    else throw error;
    return 1;
  }
}

function asJson(text: string, { corrected, verdict, edits }: Correction): string {
  return JSON.stringify({ text, corrected, verdict, edits });
}

function asText(text: string, { corrected, verdict, edits }: Correction): string {
  if (!text.trim()) return '';
  const details = edits.map(({ from, to, tag, reason }) =>
    `  "${from.trim()}" → "${to.trim()}" (${tag}) ${reason}`.trimEnd(),
  );
  return [`${verdict}: ${corrected}`, ...details].map(printable).join('\n');
}
