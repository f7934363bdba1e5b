import { errorFields, type Log } from '../../support/log.ts';
import { operatorPayer, type Payer } from '../model.ts';
import { cleanText } from '../text.ts';
import { createEndpointEngine, type EndpointSettings } from './endpoint.ts';
import { createEspeak } from './espeak.ts';

export interface Speech {
  /**
   * Never rejects: null means that no audio can be made, and the caller offers the text instead.
   * `language` is a BCP 47 tag. `voices` are preferred names, best first; those of another engine are passed over.
   */
  speak(
    text: string,
    language: string,
    voices: string[],
    payer: Payer,
  ): Promise<{ bytes: Uint8Array; mime: string } | null>;
  /** The text in IPA, as espeak-ng reads it. Never rejects: null means that it cannot. */
  phonemes?(text: string, language: string, voices: string[]): Promise<string | null>;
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
  const espeak = createEspeak(espeakPath, log);
  const engines = [...(model ? [createEndpointEngine(model, log, nowMs)] : []), espeak.speak];
  return {
    phonemes: (text, language, voices) => espeak.phonemes(cleanText(text), language, voices).catch(() => null),
    async speak(given, language, voices, payer = operatorPayer()) {
      const text = cleanText(given).trim();
      if (text.length > MAX_CHARACTERS || !/[\p{L}\p{N}]/u.test(text)) return null;
      for (const engine of engines) {
        try {
          const audio = await engine(text, language, voices, payer);
          if (audio) return audio;
        } catch (error) {
          log.warn({ language, ...errorFields(error) }, 'Speech could not be made.');
        }
      }
      return null;
    },
  };
}
