import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { strFromU8, unzipSync } from 'fflate';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { exportLesson } from '../../src/content/exports/export-lesson.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { LABELS, LESSON, MARKUP } from '../support/lesson.ts';

const CHROMIUM = process.env.CHROMIUM_PATH ?? ['/usr/bin/chromium', '/usr/bin/chromium-browser'].find(existsSync);

/** An LMS: scorm-again's runtime, which notes each call that it refuses. */
const LMS = `<!doctype html><script src="/runtime.js"></script><iframe width="900" height="700"></iframe><script>
  window.refused = [];
  window.launch = (href, cmi) => {
    window.API = new Scorm12API({ logLevel: 5 });
    if (cmi) API.loadFromJSON(cmi);
    for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
      const call = API[name].bind(API);
      API[name] = (...values) => {
        const result = call(...values);
        if (Number(API.lastErrorCode) !== 0) refused.push([name, ...values, API.lastErrorCode]);
        return result;
      };
    }
    document.querySelector('iframe').src = href;
  };
</script>`;

let browser: Browser;
let server: Server;
let origin: string;
let manifest: string;

beforeAll(async () => {
  if (!CHROMIUM || !existsSync(CHROMIUM)) {
    throw new Error('This test needs Chromium: install it (apt-get install chromium), or set CHROMIUM_PATH to it.');
  }
  const files = {
    ...unzipSync((await exportLesson({ ...LESSON, title: MARKUP }, 'scorm', LABELS)).bytes),
    'lms.html': LMS,
    'runtime.js': readFileSync(packagePath('node_modules/scorm-again/dist/scorm12.min.js')),
  };
  manifest = strFromU8(files['imsmanifest.xml']);
  server = createServer(({ url }, response) => {
    const file = files[url.slice(1)];
    response
      .writeHead(file ? 200 : 404, { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' })
      .end(file);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
  // No name resolves, so the browser's own background requests go nowhere.
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];
  browser = await chromium.launch({ executablePath: CHROMIUM, args });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function open(path) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(() => page.close());
  await page.goto(`${origin}/${path}`);
  return { page, errors };
}

/** Starts the lesson as an LMS does, by its manifest. */
async function launch(cmi) {
  const { page, errors } = await open('lms.html');
  await page.evaluate(
    ([xml, saved]) => {
      const parsed = new DOMParser().parseFromString(xml, 'application/xml');
      const id = parsed.querySelector('organization > item').getAttribute('identifierref');
      if (parsed.querySelector('parsererror')) throw new Error('The manifest is not well-formed');
      launch(parsed.querySelector(`resource[identifier=${id}]`).getAttribute('href'), saved);
    },
    [manifest, cmi],
  );
  await page.waitForFunction(() => API.isInitialized());
  const sco = page.frameLocator('iframe');
  async function leave() {
    await page.evaluate(() => Object.assign(document.querySelector('iframe'), { src: 'about:blank' }));
    await page.waitForFunction(() => API.isTerminated());
    expect([...errors, ...(await page.evaluate(() => refused))]).toEqual([]);
    return page.evaluate(() => JSON.parse(API.renderCMIToJSONString()).cmi);
  }
  return { sco, leave, item: (text) => sco.locator('.item', { has: sco.locator('.prompt', { hasText: text }) }) };
}

test('a learner answers every type, and the LMS gets her score', async () => {
  const { sco, item, leave } = await launch();
  const typed = {
    'the milk': 'La leche',
    'Un té': 'favor',
    'The table is free': 'la mesa está libre',
    '¿Quién eres?': 'Me llamo Eva',
    'yo ___': 'quiero',
    'tú ___': 'quiere',
    'Say no politely': 'no gracias',
    '¿Cuánto es?': 'dos euros',
  };
  for (const [prompt, answer] of Object.entries(typed)) await item(prompt).getByRole('textbox').fill(answer);
  await item('the milk').getByRole('textbox').press('Enter');
  const picked = [
    ['Quiero', 'una'],
    ['se bebe', 'agua'],
    ['se bebe', 'zumo'],
    ['pide té', 'False'],
    ['Es un bar', 'True'],
  ];
  for (const [prompt, option] of picked) await item(prompt).getByLabel(option, { exact: true }).check();
  await item('the bill').getByRole('combobox').selectOption({ label: 'la cuenta' });
  await item(/the table$/)
    .getByRole('combobox')
    .selectOption({ label: 'la mesa' });
  expect(await sco.locator('body').innerText()).not.toContain('quieres');
  await sco.getByRole('button', { name: 'Check' }).click();

  expect(await sco.locator('output').innerText()).toBe('Score: 12/14 (86%)');
  expect(await item('tú ___').innerText()).toContain('quieres');
  expect(await item('Quiero').innerText()).toContain('It is masculine.');
  expect(await sco.locator('h1').innerText()).toBe(MARKUP);
  const { core, interactions } = await leave();
  expect(core).toMatchObject({ lesson_status: 'completed', score: { raw: '86', min: '0', max: '100' } });
  expect(Object.values(interactions).flatMap(({ id, result }) => (result === 'wrong' ? id : []))).toEqual([
    'q2',
    'q11',
  ]);
});

test('she leaves halfway and finds her answers again', async () => {
  const first = await launch();
  await first.item('Un té').getByRole('textbox').fill('favor');
  await first.item('se bebe').getByLabel('zumo').check();
  const { core, suspend_data } = await first.leave();
  expect(core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend' });

  const second = await launch({ suspend_data, core: { lesson_status: 'incomplete', entry: 'resume' } });
  expect(await second.item('Un té').getByRole('textbox').inputValue()).toBe('favor');
  expect(await second.item('se bebe').getByLabel('zumo').isChecked()).toBe(true);
  await second.leave();
});

test('the page works without an LMS', async () => {
  const { page, errors } = await open('index.html');
  await page.getByRole('button', { name: 'Check' }).click();
  expect(await page.locator('output').innerText()).toBe('Score: 0/14 (0%)');
  expect(errors).toEqual([]);
});
