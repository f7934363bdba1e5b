import { z } from 'zod';
import type { Price } from '../../model/usage/prices.ts';
import { httpUrl, text, wholeNumber } from '../../support/settings.ts';

const DOLLARS_ERROR = 'must be an amount of US dollars above 0, such as 2.50, or "off"';

const dollars = z
  .string()
  .transform((given) =>
    /^off$/i.test(given) ? Number.MAX_VALUE : Number(given.replace(/^\$|,(?=\d\d?$)/g, asNumeral)),
  )
  .refine((usd) => usd > 0, { error: DOLLARS_ERROR });

function asNumeral(sign: string): string {
  return sign === ',' ? '.' : '';
}

/** "a=1, b=2". `read` gives undefined for a value that it does not take. */
function pairs<Value>(example: string, read: (value: string) => Value | undefined): z.ZodType<Map<string, Value>> {
  return z
    .string()
    .default('')
    .transform((given, context) => {
      const values = new Map<string, Value>();
      for (const pair of given.split(/[,;]/).filter((each) => each.trim())) {
        const [, name, written = ''] = /^\s*([^\s=]+)\s*=\s*(\S.*?)\s*$/.exec(pair) ?? [];
        const value = read(written);
        if (name && value !== undefined) values.set(name, value);
        else context.addIssue(`must be a list such as ${example}`);
      }
      return values;
    });
}

function priceIn(written: string): Price | undefined {
  const [, input, output = 0] = /^\$?(\d*\.?\d+)(?:\s*\/\s*\$?(\d*\.?\d+))?$/.exec(written) ?? [];
  return input === undefined ? undefined : { input: Number(input), output: Number(output) };
}

export const modelFields = {
  OPENAI_API_KEY: text,
  OPENAI_BASE_URL: httpUrl('http://localhost:11434/v1'),
  OPENAI_MODEL: text,
  OPENAI_SPEECH_MODEL: text,
  OPENAI_TRANSCRIPTION_MODEL: text,
  TERTULIA_TASK_MODELS: pairs('turn=big-model,translate=small-model', (name) =>
    /\s/.test(name) ? undefined : name,
  ).transform((models) => new Map([...models].map(([task, name]) => [task.toLowerCase(), name]))),
  TERTULIA_MODEL_TIMEOUT_SECONDS: wholeNumber(1, 3600).default(30),
  TERTULIA_MODEL_PRICES: pairs('my-model=0.25/2,my-voice=15', priceIn),
  TERTULIA_DAILY_BUDGET_USD: dollars.default(5),
  TERTULIA_LEARNER_DAILY_BUDGET_USD: dollars.default(1),
  TERTULIA_KEEP_PROMPTS_DAYS: wholeNumber(0, 90).default(0),
  TERTULIA_DICTIONARIES_DIR: text,
  LANGUAGETOOL_URL: httpUrl('http://localhost:8010'),
};
