import { spawnSync } from 'node:child_process';
import { chmod, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { saveAttachment } from '../../src/adapters/terminal/files.ts';
import { checkStore } from '../../src/cli/doctor/store.ts';
import { parseSettings } from '../../src/cli/settings/settings.ts';
import { openEmbedded } from '../../src/store/embedded/engine.ts';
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
    [{ DATABASE_URL: 'postgresql://u:hunter2/#@db/x' }, /DATABASE_URL cannot be read.*%2F/],
  ])('%o', (environment, message) => {
    expect(() => parseSettings(environment)).toThrow(message);
    expect(() => parseSettings(environment)).not.toThrow(/hunter2/);
  });
});

test.each([
  ['postgres://u@db/x?sslmode=require&a=b', 'postgres://u@db/x?sslmode=verify-full&a=b'],
  ['postgres://u@db/x?sslmode=require&uselibpqcompat=true', 'postgres://u@db/x?sslmode=require&uselibpqcompat=true'],
  ['postgres://u@/x?host=/run/postgresql', 'postgres://u@/x?host=/run/postgresql'],
])('for %s the driver is given %s', (typed, given) => {
  expect(parseSettings({ DATABASE_URL: typed }).DATABASE_URL).toBe(given);
});

test('the tasks of TERTULIA_TASK_MODELS may be written in any case', () => {
  expect(parseSettings({ TERTULIA_TASK_MODELS: 'Read_Image=Eye' }).TERTULIA_TASK_MODELS.get('read_image')).toBe('Eye');
});

test('a misspelt setting or task is warned of, and a data folder that is a file is named', async () => {
  const env = {
    TERTULIA_ACESS: 'invite',
    TERTULIA_TASK_MODELS: 'trun=big',
    TERTULIA_DATA_DIR: packagePath('LICENSE'),
    MATRIX_HOMESERVER_URL: `http://127.0.0.1:${await freePort()}`,
    MATRIX_ACCESS_TOKEN: 'token',
  };
  const { code, stderr } = await runProduct(['start'], { env, cwd: tmpdir() });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.*mean TERTULIA_ACCESS.*\n.*mean turn.*\n.*LICENSE is a file.*\n$/);
});

test("a store with a file that is not this user's is told as that", async () => {
  const dataDir = await mkdtemp(join(tmpdir(), 'tertulia-'));
  onTestFinished(() => rm(dataDir, { recursive: true }));
  await mkdir(join(dataDir, 'store'));
  await writeFile(join(dataDir, 'store', 'table'), '', { mode: 0o444 });
  for (const folder of [dataDir, join(dataDir, 'store')]) await chmod(folder, 0o777);
  // Nothing is barred to root.
  const script = `import('./src/cli/data-folder.ts').then(({ requireDataFolder }) => {
    if (process.getuid() === 0) process.setuid(65534);
    requireDataFolder(process.argv[1]);
  })`;
  const { stderr } = spawnSync(process.execPath, ['--import', 'tsx', '-e', script, dataDir], { cwd: packagePath() });
  expect(String(stderr)).toContain(`may not write to ${join(dataDir, 'store', 'table')}.`);
});

test('a damaged table is found by the doctor, and told without a stack by a command that meets it', async () => {
  const dataDir = await dataFolder();
  const engine = await openEmbedded(dataDir);
  const [{ path }] = await engine.db.$queryRaw`SELECT pg_relation_filepath('"ModelCall"') AS path`;
  await engine.close();
  await writeFile(join(dataDir, 'store', path), Buffer.alloc(8192, 'rubbish'));
  expect((await checkStore({ dataDir })).findings).toMatchObject([
    { status: 'fault', text: expect.stringContaining('is damaged') },
  ]);
  const { stderr } = await runProduct(['usage'], { env: { TERTULIA_DATA_DIR: dataDir } });
  expect(stderr).toMatch(/^The store is damaged.*tertulia restore.*\n$/);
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
  const other = await runProduct(['chat', '--user', 'Zoë'], { env, input: '/learn es\n/send \n/review\n' });
  expect(other.stdout).toMatch(/Name a file.*no cards yet/s);
});

test('a file that the terminal cannot save is told of, and does not hold up the chat', async () => {
  const attachment = { kind: 'file', name: 'cards.apkg', bytes: new Uint8Array(1) };
  expect(await saveAttachment(packagePath('LICENSE'), 1, attachment)).toMatch(/cards.apkg could not be saved/);
});
