import type { Log } from '../../support/log.ts';
import { lazyConnection, type ServerSettings } from '../connection.ts';
import { CAUSES, type Fault, faultOfError } from '../faults.ts';
import type { Media } from '../media.ts';
import { type Meter, type PlannedCall, UNMETERED } from '../usage/meter.ts';
import { asRecording, type Engine } from './audio.ts';

export interface EndpointSettings extends ServerSettings {
  meter?: Meter;
}

const TIMEOUT_MS = 30_000;
const PAUSE_MS = 60_000;
const DEFAULT_VOICE = 'alloy';

/** Faults that last until the settings change, and so until the next start. */
const PERMANENT_FAULTS: Partial<Record<Fault['cause'], string>> = {
  wrong_url: 'The server has no speech endpoint. Unset OPENAI_SPEECH_MODEL and install espeak-ng.',
  unknown_model: 'The server has no such speech model. Set OPENAI_SPEECH_MODEL to one that it lists.',
};

/** Speech from a model server. The model tells the language from the text. */
export function createEndpointEngine(settings: EndpointSettings, log: Log, nowMs: () => number): Engine {
  const { name: model, meter = UNMETERED } = settings;
  const connection = lazyConnection(settings);
  // Servers have no way to list their voices, so each name is tried once.
  const unknownVoices = new Set<string>();
  let pausedUntil = Number.NEGATIVE_INFINITY;
  // Opus makes a voice message on every platform, but some servers have only MP3.
  let format: 'opus' | 'mp3' = 'opus';

  async function request(input: string, voice: string, signal: AbortSignal): Promise<Media | Fault> {
    const client = await connection();
    const body = { model, input, voice, response_format: format };
    let fault: Fault;
    try {
      const bytes = new Uint8Array(await (await client.audio.speech.create(body, { signal })).arrayBuffer());
      const recording = asRecording(bytes);
      if (recording) return recording;
      // An error page is text, and audio of another format is not.
      fault = bytes.includes(0) ? { cause: 'rejected', errorBody: 'format' } : { cause: 'server_error' };
    } catch (error) {
      fault = await faultOfError(error, signal);
    }
    const lacksOpus = fault.cause === 'rejected' && /format|opus/i.test(fault.errorBody ?? '');
    if (!lacksOpus || body.response_format === 'mp3') return fault;
    format = 'mp3';
    return request(input, voice, signal);
  }

  function giveUp({ cause, status, code }: Fault): null {
    const permanent = PERMANENT_FAULTS[status === 501 ? 'wrong_url' : cause];
    const isAboutThisText = cause === 'rejected' || CAUSES[cause].failure === 'unusable';
    if (!isAboutThisText) pausedUntil = permanent ? Number.POSITIVE_INFINITY : nowMs() + PAUSE_MS;
    const advice = cause === 'rejected' || cause === 'timeout' ? 'Check OPENAI_SPEECH_MODEL.' : CAUSES[cause].advice;
    log.warn(
      { model: settings.name, outcome: cause, status, code },
      `No speech from the model. ${permanent ?? advice}`,
    );
    return null;
  }

  return async (text, _language, voices, payer) => {
    if (nowMs() < pausedUntil || payer.deadline?.aborted) return null;
    const deadline = payer.deadline ?? AbortSignal.timeout(TIMEOUT_MS);
    const planned: PlannedCall = {
      task: 'speech',
      model,
      unit: 'character',
      estimate: { input: text.length, output: 0 },
    };
    for (const voice of new Set([...voices, DEFAULT_VOICE])) {
      if (unknownVoices.has(voice)) continue;
      const result = await meter.spend(planned, payer, async () => {
        const result = await request(text, voice, deadline);
        return { result, outcome: 'cause' in result ? result.cause : 'ok' };
      });
      if (result === null || 'bytes' in result) return result;
      const isVoiceUnknown = result.cause === 'rejected' && /voice/i.test(result.errorBody ?? '');
      if (!isVoiceUnknown) return giveUp(result);
      log.info(
        { model: settings.name, voice },
        "The speech model has no such voice. Name its own in the language's voices.",
      );
      unknownVoices.add(voice);
    }
    return null;
  };
}
