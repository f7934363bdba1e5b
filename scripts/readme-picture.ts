/** Plays a short chat with the product, without a model, and draws every message of it as the README's picture. */
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import type { Line, Span } from '../src/messages/reply.ts';
import { packagePath } from '../src/support/package-root.ts';
import { openSchool } from '../test/support/school.ts';

const PICTURE = 'docs/pictures/conversation.webp';
const ZONE = 'Europe/Rome';
const NEEDS = 'apt-get install chromium fonts-inter fonts-noto-color-emoji';

interface Answer {
  text: string;
  lines: Line[];
  choices: string[];
}

interface Screen {
  title: string;
  at: Date;
  messages: (string | Answer)[];
}

function expected(answer: Answer | undefined, ...patterns: RegExp[]): Answer {
  assert(answer, 'The tutor said nothing.');
  for (const pattern of patterns) assert.match(answer.text, pattern);
  return answer;
}

async function converse(): Promise<Screen[]> {
  const school = await openSchool();
  try {
    const ana = await school.learner({ learn: 'es', zone: ZONE });
    const exchange = async (text: string, ...patterns: RegExp[]): Promise<Screen['messages']> => [
      text,
      expected(await ana.say(text), ...patterns),
    ];
    const today = school.now;
    const scene = await exchange('/talk', /El primer día/, /¿Cómo te llamas\?/);
    const mistake = await exchange('Hola, mi llamo Ana', /~~mi~~ \*\*me\*\* llamo/, /¿De dónde eres tú\?/);
    const heard = ana.messages.length;
    await school.wait('2027-03-02T09:00:00+01:00');
    assert.equal(ana.messages.length, heard + 1, 'One reminder should have come.');
    const review = [expected(ana.last, /___ llamo Ana/), ...(await exchange('me', /✔.*\d+ days/))];
    return [
      { title: 'Play a scene', at: today, messages: scene },
      { title: 'Get corrected', at: today, messages: mistake },
      { title: 'Review next morning', at: school.now, messages: review },
    ];
  } finally {
    await school.close();
  }
}

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function drawSpan(span: Span): string {
  if (typeof span === 'string') return escaped(span);
  if ('command' in span) return `<span class="link">/${escaped(span.command)}</span>`;
  return `<span class="${'style' in span ? span.style : 'link'}">${escaped(span.text)}</span>`;
}

function drawMessage(message: string | Answer): string {
  if (typeof message === 'string') return `<div class="bubble hers">${escaped(message)}</div>`;
  const lines = message.lines.map((line) => `<p>${line.map(drawSpan).join('')}</p>`);
  const buttons = message.choices.map((label) => `<span>${escaped(label)}</span>`);
  return `<div class="bubble">${lines.join('')}</div><div class="buttons">${buttons.join('')}</div>`;
}

function drawScreen({ title, at, messages }: Screen): string {
  const time = at.toLocaleString('en-GB', { timeZone: ZONE, weekday: 'short', hour: '2-digit', minute: '2-digit' });
  return `<section><header>${title}<time>${time}</time></header>${messages.map(drawMessage).join('')}</section>`;
}

// The page is transparent and each screen opaque, so that the picture suits a light page and a dark one.
const STYLE = `
  * { box-sizing: border-box; margin: 0 }
  main { display: flex; gap: 12px; width: 900px; color: #26211c; font: 14px/1.38 Inter, 'Noto Color Emoji' }
  section { flex: 1; display: flex; flex-direction: column; gap: 6px; padding: 0 10px 14px; overflow: hidden;
    background: #f4ede2; border: 2px solid #8a7f72; border-radius: 22px }
  header { display: flex; justify-content: space-between; align-items: baseline; margin: 0 -10px 6px; padding: 11px 14px;
    background: #a8402a; color: #fff; font-weight: 600 }
  time { font-size: 12px; font-weight: 400 }
  .bubble { padding: 8px 11px; background: #fff; border-radius: 14px 14px 14px 4px; white-space: pre-wrap }
  .hers { align-self: end; background: #1f6660; color: #fff; border-radius: 14px 14px 4px 14px }
  p:empty { height: 8px }
  .buttons { display: flex; flex-wrap: wrap; gap: 4px }
  .buttons span { flex: auto; padding: 5px 8px; background: #e3d7c4; border-radius: 9px; font-size: 13px; text-align: center }
  .bold { font-weight: 700 }
  .italic { font-style: italic }
  .strike { text-decoration: line-through; color: #b3261e }
  p:has(.strike) .bold { color: #1b7a3d }
  .link { color: #1f6660 }`;

async function photograph(screens: Screen[]): Promise<Buffer> {
  const executablePath =
    process.env.CHROMIUM_PATH ?? ['/usr/bin/chromium', '/usr/bin/chromium-browser'].find(existsSync);
  assert(executablePath, `Chromium is missing: ${NEEDS}, or set CHROMIUM_PATH.`);
  // No name resolves, so the browser's own background requests go nowhere.
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND', '--no-proxy-server'];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage({ deviceScaleFactor: 2 });
    await page.setContent(`<!doctype html><style>${STYLE}</style><main>${screens.map(drawScreen).join('')}</main>`);
    for (const font of ['Inter Regular', 'Noto Color Emoji']) {
      const found = await page.evaluate(`new FontFace('x', 'local("${font}")').load().then(() => true, () => false)`);
      assert(found, `The font ${font} is missing: ${NEEDS}.`);
    }
    return await page.locator('main').screenshot({ type: 'webp', quality: 80, omitBackground: true });
  } finally {
    await browser.close();
  }
}

const picture = await photograph(await converse());
writeFileSync(packagePath(PICTURE), picture);
console.log(`${PICTURE}: ${Math.round(picture.length / 1000)} kB`);
