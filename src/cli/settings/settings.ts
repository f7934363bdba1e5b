import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import envPaths from 'env-paths';
import { z } from 'zod';
import { PLATFORMS, platformFields } from '../../adapters/registry.ts';
import { decodeText } from '../../content/files/decode-text.ts';
import { webUrl } from '../../content/readers/canonical-url.ts';
import { PUBLIC_PACKS_URL } from '../../pipeline/dictionaries/packs.ts';
import { codeOf, messageOf, SetupError } from '../../support/errors.ts';
import { createLog, LOG_LEVELS, type Log } from '../../support/log.ts';
import { flag, text, wholeNumber } from '../../support/settings.ts';
import { accessFields } from './access.ts';
import { misspeltSettings, misspeltTasks } from './misspellings.ts';
import { modelFields } from './model.ts';

/** Whoever has a copy of a backup can guess at its passphrase without limit. */
const LEAST_PASSPHRASE_CHARACTERS = 12;

const backupFields = {
  TERTULIA_DAILY_BACKUPS: wholeNumber(0, 365).optional(),
  TERTULIA_BACKUP_PASSPHRASE: z
    .string()
    .min(LEAST_PASSPHRASE_CHARACTERS, {
      error: `must have at least ${LEAST_PASSPHRASE_CHARACTERS} characters. Take five random words, say`,
    })
    .optional(),
};

const articleFields = {
  TERTULIA_ALLOW_PRIVATE_ADDRESSES: flag,
  TERTULIA_IMPORT_PORT: wholeNumber(1, 65_535).optional(),
  TERTULIA_IMPORT_HOST: z.string().default('127.0.0.1'),
  TERTULIA_IMPORT_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, {
      error: 'must be 16 or more letters, digits or signs. Make one with "openssl rand -hex 24"',
    })
    .optional(),
};

/** The driver treats these modes as `verify-full`, and prints a long warning unless that is written. */
const withPlainSslMode = (url: string): string =>
  url.includes('uselibpqcompat') ? url : url.replace(/(?<=[?&]sslmode=)(?:prefer|require|verify-ca)\b/, 'verify-full');

const databaseUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, {
    error: 'must look like postgresql://user:password@host/database, or be unset for the embedded store',
    abort: true,
  })
  // The address of a socket has no host.
  .refine((url) => URL.canParse(url.replace('@/', '@localhost/')), {
    error: 'cannot be read. Check its port, and in a password write / as %2F, # as %23 and ? as %3F',
  })
  .transform(withPlainSslMode)
  .optional();

/** Null when it is off. */
const packsUrl = z
  .string()
  .default(PUBLIC_PACKS_URL)
  .transform((value) => (value.toLowerCase() === 'off' ? null : value))
  .refine((url) => url === null || webUrl(url) !== null, {
    error: 'must be a web address with no password in it, such as https://example.org/dict, or off',
  });

type Environment = Record<string, string | undefined>;

/** Every setting. `.env.example` and `docs/settings.md` list the same names, which a test checks. */
const fields = z.object({
  ...platformFields,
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
  TERTULIA_DICTIONARY_PACKS_URL: packsUrl,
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

/** A message for each setting that lacks another. */
function missingSettings(given: Environment): string[] {
  const has = (name: keyof Settings): boolean => given[name] !== undefined;
  return [
    ...PLATFORMS.flatMap((platform) => platform.missingSettings?.(has) ?? []),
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
  ].filter((message) => message !== false);
}

/** An empty value counts as unset. Values are never echoed, since they may be secrets in the wrong place. */
export function parseSettings(environment: Environment): Settings {
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, environment[name]?.trim() || undefined]));
  const parsed = fields.safeParse(given);
  const faults = [
    ...(parsed.error?.issues.map(({ path, message }) => `${String(path[0])} ${message}.`) ?? []),
    ...missingSettings(given),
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
  for (const { text } of slips) commandLog(settings).warn({}, text);
  return settings;
}

/** The log of a command that someone is watching, which by default shows only warnings and errors. */
export const commandLog = (settings: Settings): Log => createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn');
