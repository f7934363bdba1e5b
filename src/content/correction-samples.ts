import type { Sample } from '../language/correction-scoring/score.ts';
import { jsonIn } from '../support/text.ts';
import { FileError } from './files/file-error.ts';

const SHAPE = 'Each line is an object like {"source": "He go.", "corrections": ["He goes."]}.';

/** Undoes a corpus's tokenising: "I do n't know ." is "I don't know." */
export function detokenise(text: string): string {
  return text
    .replace(/ (n['’]t|['’](?:s|re|ve|m|ll|d))(?![\p{L}'’])/giu, '$1')
    .replace(/(?<=\S) +(?=[.,;:!?%)\]]+(?:\s|$))/g, '')
    .replace(/(?<=[([¿¡$]) +/g, '')
    .replace(/"([^"]*)"/g, (_, quoted: string) => `"${quoted.trim()}"`)
    .trim();
}

function flagOf(value: unknown): boolean | undefined {
  if (/^(?:true|yes|1)$/i.test(String(value).trim())) return true;
  return /^(?:false|no|0)$/i.test(String(value).trim()) ? false : undefined;
}

function sampleOf(row: unknown, place: string): Sample {
  const entries = Object.entries(typeof row === 'object' && row ? row : {});
  const fields = new Map(entries.map(([name, value]) => [name.toLowerCase().replace(/[^a-z]/g, ''), value]));
  const source = fields.get('source');
  if (typeof source !== 'string' || !source.trim()) throw new FileError(`${place} has no "source" sentence.`, SHAPE);
  const listed: unknown[] = [fields.get('corrections') ?? []].flat();
  if (!listed.every((text) => typeof text === 'string'))
    throw new FileError(`${place} has "corrections" that are not texts.`, SHAPE);

  const stated = fields.get('needscorrection') ?? undefined;
  const flag = flagOf(stated);
  if (stated !== undefined && flag === undefined)
    throw new FileError(
      `${place} has a "needs_correction" that is neither true nor false.`,
      'Mend it, or leave it out.',
    );
  const corrections = listed.map(detokenise).filter(Boolean);
  if (corrections.length === 0 && flag !== false) throw new FileError(`${place} has no "corrections".`, SHAPE);

  const text = detokenise(source);
  const changed = corrections.filter((correction) => correction !== text).length;
  const agreed = changed === corrections.length ? true : changed === 0 ? false : null;
  return { source: text, corrections: corrections.length > 0 ? corrections : [text], isFaulty: flag ?? agreed };
}

/** Reads JSON Lines, or the same objects as one JSON list. Throws a `FileError` that names the line at fault. */
export function readSamples(text: string): Sample[] {
  const whole = jsonIn(text);
  const samples =
    typeof whole === 'object'
      ? [whole].flat().map((row, at) => sampleOf(row, `Item ${at + 1}`))
      : text.split('\n').flatMap((line, at) => {
          if (/^\s*(?:$|#|```|\/\/)/.test(line)) return [];
          const row = jsonIn(line.trim().replace(/,$/, ''));
          if (row === undefined) throw new FileError(`Line ${at + 1} is not JSON.`, SHAPE);
          return sampleOf(row, `Line ${at + 1}`);
        });
  if (samples.length === 0) throw new FileError('The file has no sentences.', SHAPE);
  return samples;
}
