import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import envPaths from 'env-paths';
import { z } from 'zod';
import { decodeText } from '../../content/files/decode-text.ts';
import { codeOf, messageOf, SetupError } from '../../support/errors.ts';
import { createLog, LOG_LEVELS } from '../../support/log.ts';
import { accessFields } from './access.ts';
import { articleFields } from './articles.ts';
import { backupFields } from './backups.ts';
import { databaseUrl, httpUrl, text, wholeNumber } from './fields.ts';
import { misspeltSettings, misspeltTasks } from './misspellings.ts';
import { modelFields } from './model.ts';
import { telegramFields } from './telegram.ts';

type Environment = Record<string, string | undefined>;

/** Every setting. `.env.example` and `docs/settings.md` list the same names, which a test checks. */
const fields = z.object({
  ...telegramFields,
  MATRIX_HOMESERVER_URL: httpUrl('https://matrix.example.org'),
  MATRIX_ACCESS_TOKEN: text,
  MATRIX_USER: text,
  MATRIX_PASSWORD: text,
  MATRIX_STORE_KEY: text,
  ...modelFields,
  ...articleFields,
  ...accessFields,
  ...backupFields,
  DATABASE_URL: databaseUrl,
  TERTULIA_DATA_DIR: z
    .string()
    .default(envPaths('tertulia', { suffix: '' }).data)
    .transform((path) => resolve(path)),
  TERTULIA_COURSES_DIR: text,
  TERTULIA_LANGUAGES: text,
  TERTULIA_MESSAGES_PER_MINUTE: wholeNumber(0, 100_000).default(120),
  TERTULIA_HEALTH_HOST: z.string().default('127.0.0.1'),
  TERTULIA_HEALTH_PORT: wholeNumber(1, 65_535).optional(),
  TERTULIA_LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(', ')}` }))
    .optional(),
});

export type Settings = z.infer<typeof fields>;
export const SETTING_NAMES = Object.keys(fields.shape) as (keyof Settings)[];

/** Faults that lie between settings. */
function gapsIn(given: Environment): string[] {
  const has = (name: keyof Settings): boolean => given[name] !== undefined;
  const matrixLogin = has('MATRIX_ACCESS_TOKEN') || (has('MATRIX_USER') && has('MATRIX_PASSWORD'));
  const matrixMeant = has('MATRIX_ACCESS_TOKEN') || has('MATRIX_USER') || has('MATRIX_PASSWORD');
  return [
    has('MATRIX_HOMESERVER_URL') &&
      !matrixLogin &&
      'MATRIX_HOMESERVER_URL needs a login. Set MATRIX_ACCESS_TOKEN, or both MATRIX_USER and MATRIX_PASSWORD.',
    matrixMeant &&
      !has('MATRIX_HOMESERVER_URL') &&
      'MATRIX_HOMESERVER_URL is missing. Set it to the server of the Matrix account, such as https://matrix.example.org.',
    has('OPENAI_MODEL') &&
      !has('OPENAI_API_KEY') &&
      !has('OPENAI_BASE_URL') &&
      'OPENAI_MODEL needs a server. Set OPENAI_API_KEY, or OPENAI_BASE_URL for a local one.',
    has('OPENAI_BASE_URL') &&
      !has('OPENAI_MODEL') &&
      'OPENAI_MODEL is missing. Set it to the name of a model that the server in OPENAI_BASE_URL has.',
    has('TERTULIA_IMPORT_PORT') &&
      !has('TERTULIA_IMPORT_TOKEN') &&
      'TERTULIA_IMPORT_PORT needs a token. Set TERTULIA_IMPORT_TOKEN to a long secret.',
  ].filter((gap) => gap !== false);
}

/** An empty value counts as unset. Values are never echoed, since they may be secrets in the wrong place. */
export function parseSettings(environment: Environment): Settings {
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, environment[name]?.trim() || undefined]));
  const parsed = fields.safeParse(given);
  const faults = [
    ...(parsed.error?.issues.map(({ path, message }) => `${String(path[0])} ${message}.`) ?? []),
    ...gapsIn(given),
  ];
  if (!parsed.success || faults.length > 0) throw new SetupError([...new Set(faults)].join('\n'));
  return parsed.data;
}

function readDotEnv(path: string): Environment {
  try {
    const lines = parseEnv(
      decodeText(readFileSync(path))
        .text.replaceAll('\r', '\n')
        .replace(/^[ \t]+/gm, ''),
    );
    return Object.fromEntries(Object.entries(lines).map(([name, value]) => [name.trim().toUpperCase(), value]));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    throw new SetupError(`${path} cannot be read (${codeOf(error) ?? messageOf(error)}). Mend or remove it.`);
  }
}

/** The environment, and beneath it the `.env` file in the working folder. */
export function readEnvironment(): Environment {
  return { ...readDotEnv(resolve('.env')), ...process.env };
}

/** A misspelt name is only warned of, so that a bot still starts with the settings of another release. */
export function loadSettings(): Settings {
  const environment = readEnvironment();
  const settings = parseSettings(environment);
  const slips = [
    ...misspeltSettings(environment, SETTING_NAMES),
    ...misspeltTasks(settings.TERTULIA_TASK_MODELS.keys()),
  ];
  for (const { text } of slips) createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn').warn({}, text);
  return settings;
}
