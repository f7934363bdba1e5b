import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseSettings, SETTING_NAMES } from '../../src/cli/settings.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { runProduct, startProduct } from '../support/product/process.ts';
import { freePort } from '../support/servers/process.ts';
import { newDataDir } from '../support/store.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

async function dataFolder() {
  const { dataDir, remove } = await newDataDir();
  onTestFinished(remove);
  return dataDir;
}

describe('a wrong setting is named with its remedy', () => {
  test.each([
    [{ TELEGRAM_BOT_TOKEN: 'hunter2' }, /TELEGRAM_BOT_TOKEN is not a bot token.*BotFather/],
    [
      { MATRIX_HOMESERVER_URL: 'matrix.example.org', MATRIX_ACCESS_TOKEN: 'hunter2' },
      /MATRIX_HOMESERVER_URL is not a web address/,
    ],
    [
      { MATRIX_HOMESERVER_URL: 'https://example.org', MATRIX_PASSWORD: 'hunter2' },
      /both MATRIX_USER and MATRIX_PASSWORD/,
    ],
    [{ OPENAI_BASE_URL: 'http://localhost:11434/v1' }, /OPENAI_MODEL is missing/],
    [{ DATABASE_URL: 'mysql://u:hunter2@db/x' }, /DATABASE_URL must look like/],
  ])('%o', (environment, message) => {
    expect(() => parseSettings(environment)).toThrow(message);
    expect(() => parseSettings(environment)).not.toThrow(/hunter2/);
  });
});

test.each(['.env.example', 'docs/settings.md'])('%s lists every setting', (file) => {
  const text = readFileSync(packagePath(file), 'utf8');
  expect(SETTING_NAMES.filter((name) => !text.includes(name))).toEqual([]);
});

test('a token in a .env saved by Notepad runs the bot; a second process and a wrong token are refused in plain words', async () => {
  const rig = await startTelegramRig();
  onTestFinished(() => rig.close());
  const dataDir = await dataFolder();
  const lines = Object.entries({ ...rig.env, OPENAI_API_KEY: '' }).map(([name, value]) => `${name} = "${value}"\r\n`);
  await writeFile(join(dataDir, '.env'), `\ufeff${lines.join('')}`, 'utf16le');
  const env = { TERTULIA_DATA_DIR: dataDir };

  const port = await freePort();
  const bot = startProduct([], { env: { ...env, TERTULIA_HEALTH_PORT: String(port) } });
  onTestFinished(() => bot.stop('SIGKILL'));
  await bot.running();
  expect(await (await fetch(`http://127.0.0.1:${port}/health`)).json()).toEqual({ ok: true });
  const second = await runProduct(['start'], { env });
  expect(second).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^Another Tertulia process.*\n$/) });
  expect(await bot.stop()).toBe(0);

  const refused = await runProduct(['start'], { env: { ...env, TELEGRAM_BOT_TOKEN: '1:wrong' } });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/^.*TELEGRAM_BOT_TOKEN.*\n$/) });
});

test('piped, the chat answers each line and ends; each user has her own progress', async () => {
  const env = { TERTULIA_DATA_DIR: await dataFolder() };
  const first = await runProduct(['chat'], {
    env,
    input: '/learn es\r\n/add el gato\u001b[2J = the cat\r\n\r\n/review\r\n1',
  });
  expect(first).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/Added.*empty.*the cat.*Did you know it/s),
  });
  expect(first.stdout).not.toContain('\u001b');
  const other = await runProduct(['chat', '--user', 'Zoë'], { env, input: '/learn es\n/review\n' });
  expect(other.stdout).toContain('no cards yet');
});
