import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { checkPrograms } from '../../../src/cli/doctor/content.ts';
import { runProgram } from '../../../src/content/readers/program.ts';
import { createEspeak } from '../../../src/model/speech/espeak.ts';
import { installOnly } from './setup.ts';

const SECRETS = ['TELEGRAM_BOT_TOKEN', 'TERTULIA_BACKUP_PASSPHRASE', 'OPENAI_API_KEY', 'DATABASE_URL'];
const NEEDED = ['HOME', 'LC_MESSAGES', 'TMPDIR', 'https_proxy', 'SSL_CERT_FILE', 'TESSDATA_PREFIX', 'ESPEAK_DATA_PATH'];

test.each([
  ['tesseract', 'a reader', () => runProgram('tesseract', [])],
  ['yt-dlp', 'a reader', () => runProgram('yt-dlp', [])],
  ['espeak-ng', 'speech', () => createEspeak('espeak-ng', console).speak('hola', 'es', [])],
  ['pdftoppm', 'the doctor', () => Promise.all(checkPrograms())],
])('%s, run by %s, gets what it needs of the environment and no secret', async (program, _, run) => {
  installOnly({ [program]: 'export -p >"$0.environment"' });
  for (const name of SECRETS) vi.stubEnv(name, 'hush');
  for (const name of NEEDED) vi.stubEnv(name, 'C');
  await run();
  const environment = readFileSync(join(process.env.PATH, `${program}.environment`), 'utf8');
  expect(SECRETS.filter((name) => environment.includes(name))).toEqual([]);
  expect(NEEDED.filter((name) => !environment.includes(name))).toEqual([]);
});
