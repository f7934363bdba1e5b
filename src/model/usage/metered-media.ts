import type { Media } from '../media.ts';
import type { Outcome, Payer } from '../model.ts';
import { estimateTokens } from '../tokens.ts';
import type { Transcriber } from '../transcription.ts';
import type { Vision } from '../vision.ts';
import type { Meter, Receipt } from './meter.ts';

export type Transcribe = (audio: Media, language: string | undefined, payer: Payer) => Promise<Outcome<string>>;
export type ReadImage = (image: Media, payer: Payer) => Promise<Outcome<string>>;

const REFUSED: Outcome<string> = { ok: false, failure: 'unavailable' };
/** A photographed page, and its text. */
const IMAGE_TOKENS = { input: 2000, output: 1000 };

/** By a low bit rate for the format, so that the guess errs on the long side. */
function minutesOf({ bytes, mime }: Media): number {
  const kilobitsPerSecond = /ogg|opus|webm/.test(mime) ? 24 : /wav|flac/.test(mime) ? 256 : 64;
  return (bytes.length * 8) / (kilobitsPerSecond * 1000 * 60);
}

function receiptOf(result: Outcome<string>): Receipt<Outcome<string>> {
  return { result, outcome: result.ok ? 'ok' : result.failure };
}

export function meteredTranscribe(transcriber: Transcriber, model: string, meter: Meter): Transcribe {
  return async (audio, language, payer) =>
    (await meter.spend(
      { task: 'transcription', model, unit: 'minute', estimate: { input: minutesOf(audio), output: 0 } },
      payer,
      async () => receiptOf(await transcriber.transcribe(audio, language)),
    )) ?? REFUSED;
}

export function meteredReadImage(vision: Vision, model: string, meter: Meter): ReadImage {
  return async (image, payer) =>
    (await meter.spend({ task: 'read_image', model, unit: 'token', estimate: IMAGE_TOKENS }, payer, async () => {
      const result = await vision.read(image);
      const used = result.ok ? { ...IMAGE_TOKENS, output: estimateTokens(result.answer) } : undefined;
      return { ...receiptOf(result), used };
    })) ?? REFUSED;
}
