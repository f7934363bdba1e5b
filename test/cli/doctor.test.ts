import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diagnose } from '../../src/cli/commands/doctor.ts';
import { checkBackups } from '../../src/cli/doctor/store.ts';
import { misspeltSettings } from '../../src/cli/settings/misspellings.ts';
import { SETTING_NAMES } from '../../src/cli/settings/settings.ts';
import { TASK_NAMES } from '../../src/model/task-names.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { httpReply, startModelServer } from '../support/model-server.ts';
import { freePort } from '../support/servers/process.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

async function folder() {
  const path = await mkdtemp(join(tmpdir(), 'tertulia-'));
  onTestFinished(() => rm(path, { recursive: true }));
  return path;
}

async function report(environment) {
  const lines = [];
  for await (const findings of diagnose(environment))
    lines.push(...findings.map(({ status, subject, text }) => `${status} ${subject}: ${text}`));
  return lines.join('\n');
}

async function servers() {
  const [rig, model] = await Promise.all([startTelegramRig(), startModelServer()]);
  onTestFinished(() => Promise.all([rig.close(), model.close()]));
  return { rig, model, env: { ...rig.env, ...model.env, TERTULIA_DATA_DIR: await folder() } };
}

test('a sound set-up has no fault, and the check makes nothing and takes no updates', async () => {
  const { rig, model, env } = await servers();
  model.answer('doctor', { greeting: 'Hola' });
  const text = await report(env);
  expect(text).not.toMatch(/^fault/m);
  expect(text).toMatch(
    /ok Settings.*ok Store.*ok Courses.*ok Telegram: @\w+.*off Matrix.*ok Model.*espeak-ng.*yt-dlp/s,
  );
  expect(rig.server.calls('getUpdates')).toEqual([]);
  expect(await readdir(env.TERTULIA_DATA_DIR)).toEqual([]);
});

test('every fault is told at once, with its remedy and without secrets', async () => {
  const { model, env } = await servers();
  model.answer('doctor', httpReply(401, { error: { message: 'Incorrect key hunter2' } }));
  const [closed, courses] = [`127.0.0.1:${await freePort()}`, await folder()];
  await writeFile(join(courses, 'broken.yaml'), 'title: [');
  const text = await report({
    ...env,
    TELEGRAM_BOT_TOKEN: '1:hunter2',
    DATABASE_URL: `postgresql://u:hunter2@${closed}/db`,
    MATRIX_HOMESERVER_URL: `http://${closed}`,
    MATRIX_ACCESS_TOKEN: 'hunter2',
    LANGUAGETOOL_URL: `http://${closed}`,
    TERTULIA_DATA_DIR: join(courses, 'broken.yaml', 'data'),
    TERTULIA_COURSES_DIR: courses,
    TERTULIA_TASK_MODELS: 'trun=test-model',
  });
  expect(text.split('\n').filter((line) => line.startsWith('fault'))).toEqual(
    [
      /Settings.*TERTULIA_TASK_MODELS.*Did you mean turn/,
      /Data folder.*TERTULIA_DATA_DIR/,
      /Store.*DATABASE_URL.*running/,
      /Courses.*broken.yaml.*tertulia inspect/,
      /Telegram.*BotFather/,
      /Matrix.*MATRIX_HOMESERVER_URL/,
      /Model.*OPENAI_API_KEY/,
      /LanguageTool.*LANGUAGETOOL_URL/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(text).not.toContain('hunter2');
});

test('a data folder that is a file is one fault, and a port that is taken another', async () => {
  const { model, env } = await servers();
  model.answer('doctor', { greeting: 'Hola' });
  const port = new URL(model.env.OPENAI_BASE_URL).port;
  const text = await report({ ...env, TERTULIA_DATA_DIR: packagePath('LICENSE'), TERTULIA_HEALTH_PORT: port });
  expect(text.match(/^(fault [^:]+|\w+ Store)/gm)).toEqual(['fault Data folder', 'fault Ports']);
});

test('settings that are not valid get a line each', async () => {
  expect(await report({ DATABASE_URL: 'mysql://x', TERTULIA_DAILY_BACKUPS: 'many' })).toMatch(
    /^(fault Settings.*\n){2}off The rest/,
  );
});

test.each([
  ['TERTULIA_DATADIR', true, 'TERTULIA_DATA_DIR'],
  ['TERTULIA_DAILY_BUDGET', true, 'TERTULIA_DAILY_BUDGET_USD'],
  ['TELEGRAM_TOKEN', false, 'TELEGRAM_BOT_TOKEN'],
  ['TERTULIA_SOMETHING_ELSE', false, 'ignored'],
])('%s is no setting', (name, certain, advice) => {
  expect(misspeltSettings({ [name]: 'x', POSTGRES_PASSWORD: 'x', HOME: 'x' }, SETTING_NAMES)).toEqual([
    { certain, text: expect.stringContaining(advice) },
  ]);
});

test('an old last backup is a warning', async () => {
  const dataDir = await folder();
  await mkdir(join(dataDir, 'backups'));
  await writeFile(join(dataDir, 'backups', 'daily-2027-03-01T100000Z.backup'), '');
  expect(await checkBackups({ dataDir }, new Date('2027-03-01T15:00Z'))).toMatchObject({ status: 'ok' });
  expect((await checkBackups({ dataDir }, new Date('2027-03-10T15:00Z'))).text).toContain('9 days old');
});

test('the known tasks are those of the source, and docs/models.md lists them', async () => {
  const [table] = /^## Tasks.*?^## /ms.exec(await readFile(packagePath('docs/models.md'), 'utf8'));
  const listed = table
    .match(/^\|[^|]+/gm)
    .join()
    .match(/(?<=`)\w+(?=`)/g);
  expect(listed.sort()).toEqual(TASK_NAMES);

  const inSource = new Set();
  for (const name of await readdir(packagePath('src'), { recursive: true })) {
    const code =
      name.endsWith('.ts') && !name.startsWith('cli') ? await readFile(packagePath('src', name), 'utf8') : '';
    if (!/maxAnswerTokens|meter\.spend/.test(code)) continue;
    for (const [, task] of code.matchAll(/(?:\bname: |\btask: |\btask\(|_TASK = )'(\w+)'/g)) inSource.add(task);
  }
  const withOwnSetting = ['speech', 'transcription'];
  expect([...inSource].sort()).toEqual([...TASK_NAMES, ...withOwnSetting].sort());
});
