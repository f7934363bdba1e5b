import { errorFields, type Log } from '../../support/log.ts';
import type { Payer } from '../model.ts';
import { cleanText } from '../text.ts';
import { createEndpointEngine, type EndpointSettings } from './endpoint.ts';
import { createEspeakEngine } from './espeak.ts';

export interface Speech {
  /**
   * Never rejects: null means that no audio can be made, and the caller offers the text instead.
   * `language` is a BCP 47 tag. `voices` are preferred names, best first; those of another engine are passed over.
   */
  speak(
    text: string,
    language: string,
    voices: string[],
    payer?: Payer,
  ): Promise<{ bytes: Uint8Array; mime: string } | null>;
}

interface SpeechSettings {
  model: EndpointSettings | null;
  espeakPath: string;
}

/** The most that a speech endpoint takes, and some five minutes of listening. */
const MAX_CHARACTERS = 4096;

export function createSpeech(
  { model, espeakPath }: SpeechSettings,
  log: Log,
  nowMs = (): number => performance.now(),
): Speech {
  const engines = [...(model ? [createEndpointEngine(model, log, nowMs)] : []), createEspeakEngine(espeakPath, log)];
  return {
    async speak(given, language, voices, payer) {
      const text = cleanText(given).trim();
      if (text.length > MAX_CHARACTERS || !/[\p{L}\p{N}]/u.test(text)) return null;
      for (const engine of engines) {
        try {
          const bytes = await engine(text, language, voices, payer);
          if (bytes) return { bytes, mime: 'audio/mpeg' };
        } catch (error) {
          log.warn({ language, ...errorFields(error) }, 'Speech could not be made.');
        }
      }
      return null;
    },
  };
}
