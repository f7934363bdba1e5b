import { httpUrl, text, wholeNumber } from '../fields.ts';

export const modelFields = {
  OPENAI_API_KEY: text,
  OPENAI_BASE_URL: httpUrl('http://localhost:11434/v1'),
  OPENAI_MODEL: text,
  OPENAI_SPEECH_MODEL: text,
  OPENAI_TRANSCRIPTION_MODEL: text,
  TERTULIA_MODEL_TIMEOUT_SECONDS: wholeNumber(1, 3600).default(30),
};
