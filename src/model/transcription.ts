import { z } from 'zod';
import type { Log } from '../support/log.ts';
import { lazyConnection, type ServerSettings } from './connection.ts';
import { type Fault, faultOfError } from './faults.ts';
import { finishedCall, type Media, OVER_BUDGET, outcomeOf } from './media.ts';
import type { Outcome, Payer } from './model.ts';
import type { Meter } from './usage/meter.ts';

export interface Transcriber {
  /** Never rejects. Silence gives an empty answer. `language` is a BCP 47 tag; without it the model tells by ear. */
  transcribe(audio: Media, language?: string): Promise<Outcome<string>>;
}

/** Servers tell the format from the file's name. */
const EXTENSIONS: [RegExp, string][] = [
  [/ogg|opus/, 'ogg'],
  [/mp4|m4a|aac/, 'm4a'],
  [/wav/, 'wav'],
  [/flac/, 'flac'],
  [/webm/, 'webm'],
];

/** A long recording may take the whole timeout, but someone who has said a sentence is waiting for the answer. */
const PATIENCE = { leastMs: 60_000, msPerByte: 0.25 };

const NO_ENDPOINT = 'The server has no transcription endpoint, or not that model.';
const ADVICE = {
  wrong_url: NO_ENDPOINT,
  unknown_model: NO_ENDPOINT,
  rejected: 'The server refused the audio: it may be too long, or in a format that the model does not take.',
};

export function createTranscriber(settings: ServerSettings, log: Log, timeoutMs = 300_000): Transcriber {
  const connection = lazyConnection(settings);

  async function request(audio: Media, language: string | undefined): Promise<string | Fault> {
    const patienceMs = Math.round(PATIENCE.leastMs + audio.bytes.length * PATIENCE.msPerByte);
    const signal = AbortSignal.timeout(Math.min(timeoutMs, patienceMs));
    try {
      const client = await connection();
      // The SDK's own upload needs the global `fetch`, and ours is undici's, so the form is encoded here.
      const encoded = new Response(formOf(settings.name, audio, language));
      const headers = { 'content-type': encoded.headers.get('content-type') };
      const body = new Uint8Array(await encoded.arrayBuffer());
      const answer = await client.post('/audio/transcriptions', { body, headers, signal });
      return z.object({ text: z.string() }).safeParse(answer).data?.text ?? { cause: 'server_error' };
    } catch (error) {
      return faultOfError(error, signal);
    }
  }

  return {
    transcribe: async (audio, language) =>
      outcomeOf(await request(audio, language), { task: 'transcription', model: settings.name }, ADVICE, log),
  };
}

function formOf(model: string, { bytes, mime }: Media, tag = ''): FormData {
  const form = new FormData();
  const extension = EXTENSIONS.find(([type]) => type.test(mime.replace(/;.*/, '')))?.[1] ?? 'mp3';
  form.set('model', model);
  form.set('file', new Blob([bytes], { type: mime }), `audio.${extension}`);
  // The endpoint takes two-letter codes only.
  if (/^[a-z]{2}\b/.test(tag)) form.set('language', tag.slice(0, 2));
  return form;
}

export type Transcribe = (audio: Media, language: string | undefined, payer: Payer) => Promise<Outcome<string>>;

/** By a low bit rate for the format, so that the guess errs on the long side. */
function minutesOf({ bytes, mime }: Media): number {
  const kilobitsPerSecond = /ogg|opus|webm/.test(mime) ? 24 : /wav|flac/.test(mime) ? 256 : 64;
  return (bytes.length * 8) / (kilobitsPerSecond * 1000 * 60);
}

export function meteredTranscribe(transcriber: Transcriber, model: string, meter: Meter): Transcribe {
  return async (audio, language, payer) =>
    (await meter.spend(
      { task: 'transcription', model, unit: 'minute', estimate: { input: minutesOf(audio), output: 0 } },
      payer,
      async () => finishedCall(await transcriber.transcribe(audio, language)),
    )) ?? OVER_BUDGET;
}
