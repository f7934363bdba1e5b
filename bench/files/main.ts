// Sends each kind of file to the built bot at its usual size, at ten times that and at its limit, and fails unless
// memory stays within the reach, and time and memory grow no faster than the file. It reads /proc, so Linux only.
// Usage: npm run bench:files [-- [--store embedded|PostgreSQL] [--matrix] KIND...]

import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startMatrixRig } from '../../test/support/matrix/rig.ts';
import { startModelServer } from '../../test/support/model-server.ts';
import { startProduct } from '../../test/support/product/process.ts';
import { createDatabase, startPostgres } from '../../test/support/servers/postgres.ts';
import { startSynapse } from '../../test/support/servers/synapse.ts';
import { newDataDir } from '../../test/support/store.ts';
import { startTelegramRig } from '../../test/support/telegram/rig.ts';
import { SPANISH_ARTICLE } from '../../test/support/texts.ts';
import { NO_LIMITS, STORES } from '../speed/stage.ts';
import { KINDS } from './kinds.ts';

const REACH_MB = 250;
/** A process that adds this much is killed, as a small server would kill it. */
const CAP_MB = 500;
/** Below these a figure is noise, so growth is reckoned from them. */
const FLOOR = { addedMb: 10, seconds: 0.2 };
const TOLERANCE = 1.5;
/** Starting up leaves garbage, which would flatter the figures. */
const SETTLE_MS = 15_000;
/** From one message to the next. */
const PATIENCE_MS = 300_000;
const TICKS_A_SECOND = 100;
/** Only spares the wait: whatever is not the expected answer fails. */
const REFUSAL = /sorry|can’t|cannot|could not|too (large|complex|much)|fault/i;
const UNDER_WAY = /^(⏳|📦 I am)/;

const proc = (pid: number, file: string): string => readFileSync(`/proc/${pid}/${file}`, 'utf8');

/** `VmRSS` is the resident memory, and `VmHWM` its peak as the kernel saw it. Zero once the process has ended. */
function megabytes(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  try {
    return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(proc(pid, 'status'))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/** With that of its children, such as the sandbox, whether they have ended or not. */
function processorSeconds(pid: number): number {
  const ticks = proc(pid, 'stat').split(') ')[1].split(' ').slice(11, 15).map(Number);
  const children = proc(pid, `task/${pid}/children`).split(' ').filter(Boolean).map(Number);
  return [...ticks.map((each) => each / TICKS_A_SECOND), ...children.map(processorSeconds)].reduce((a, b) => a + b);
}

async function peakOfCommand(args: string[], env: object): Promise<number> {
  const command = startProduct(args, { env });
  let peakMb = 0;
  const watch = setInterval(() => {
    peakMb = Math.max(peakMb, megabytes(command.child.pid, 'VmHWM'));
  }, 20);
  const code = await command.ended.finally(() => clearInterval(watch));
  if (code !== 0) throw new Error(`${args[0]} failed: ${command.stderr}`);
  return peakMb;
}

/** The peaks of the two commands' own processes. The bot goes on meanwhile, and on the embedded store does the reading. */
async function backUpAndRestore(env): Promise<number[]> {
  const [path, other] = [join(env.TERTULIA_DATA_DIR, `${Date.now()}.backup`), await newDataDir()];
  const elsewhere = { TERTULIA_DATA_DIR: other.dataDir, DATABASE_URL: env.DATABASE_URL && (await createDatabase()) };
  try {
    return [await peakOfCommand(['backup', path], env), await peakOfCommand(['restore', path], elsewhere)];
  } finally {
    await other.remove();
  }
}

/** On Matrix, listing the messages takes them too. */
async function takeUnread(user) {
  const unread = await user.unread();
  return values.matrix || unread.length === 0 ? unread : [await user.next()];
}

function chatOf(user, product) {
  const arrived = [];
  return {
    user,
    /** Reads on to the message whose text or buttons match. */
    async until(expected: RegExp) {
      let last = '';
      for (let deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(20)) {
        if (product.child.signalCode || product.child.exitCode) throw new Error('the bot died, or passed the cap');
        if (arrived.length === 0) arrived.push(...(await takeUnread(user)));
        const message = arrived.shift();
        if (!message) continue;
        [last, deadline] = [message.text, Date.now() + PATIENCE_MS];
        if (expected.test([last, ...message.choices, ...message.attachments.map(({ name }) => name)].join('\n')))
          return message;
        if (REFUSAL.test(last) || (message.choices.length > 0 && !UNDER_WAY.test(last))) break;
      }
      throw new Error(`no ${expected} after: ${last.replace(/\s+/g, ' ').slice(0, 300)}`);
    },
  };
}

async function makeFiles({ name, make }, sizes: number[]) {
  const files = [];
  for (const size of sizes) files.push({ name, size, bytes: Buffer.from(await make(size)) });
  return files;
}

/** One bot takes the three sizes in turn. Each peak counts from its memory before the first, so nothing kept is missed. */
async function measure(name: string, store: string) {
  const kind = KINDS[name];
  const startRig = values.matrix ? startMatrixRig : startTelegramRig;
  const [rig, model, folder] = await Promise.all([startRig(), startModelServer(), newDataDir()]);
  const env = {
    ...rig.env,
    ...NO_LIMITS,
    ...(kind.needsModel && { ...model.env, OPENAI_TRANSCRIPTION_MODEL: model.transcriptionModel }),
    TERTULIA_DATA_DIR: folder.dataDir,
    DATABASE_URL: store === 'PostgreSQL' ? await createDatabase() : undefined,
  };
  const product = startProduct(['start'], { env });
  const { pid } = product.child;
  let cap: NodeJS.Timeout;
  try {
    await product.running();
    const sizes = [kind.usual, 10 * kind.usual, kind.limit].map(Math.floor);
    const chats = [];
    for (const _ of sizes) {
      const user = await (values.matrix ? rig.encryptedUser('Ana') : rig.user('Ana'));
      // Her invitation is answered with a greeting.
      if (values.matrix) await user.next();
      await user.say(`/learn ${kind.language ?? 'es'}`).then(() => user.next());
      chats.push(chatOf(user, product));
    }
    const emptyPeaks = name === 'backup' ? await backUpAndRestore(env) : [];
    const [, files] = await Promise.all([sleep(SETTLE_MS), makeFiles(kind, sizes)]);
    const beforeMb = megabytes(pid, 'VmRSS');
    cap = setInterval(() => megabytes(pid, 'VmRSS') > beforeMb + CAP_MB && product.stop('SIGKILL'), 20);

    const runs = [];
    for (const [at, file] of files.entries()) {
      const { size } = file;
      for (const task of ['transcription', 'read_image']) model.answer(task, `${SPANISH_ARTICLE} Son ${size}.`);
      let commandsMb = [];
      const chat = {
        ...chats[at],
        async backUpAndRestore() {
          commandsMb = (await backUpAndRestore(env)).map((peakMb, n) => peakMb - emptyPeaks[n]);
        },
      };
      // This sets the kernel's record of the peak back.
      writeFileSync(`/proc/${pid}/clear_refs`, '5');
      const secondsBefore = processorSeconds(pid);
      await kind.send(chat, file);
      if (product.child.signalCode) throw new Error('the bot passed the cap');
      const addedMb = Math.max(0, megabytes(pid, 'VmHWM') - beforeMb, ...commandsMb);
      runs.push({ size, addedMb, seconds: processorSeconds(pid) - secondsBefore });
    }
    return runs;
  } finally {
    clearInterval(cap);
    await product.stop();
    await Promise.all([rig.close(), model.close(), folder.remove()]);
  }
}

function missesOf(runs): string[] {
  const outgrows = (figure: string): boolean =>
    runs.slice(1).some((run, at) => {
      const growth = run[figure] / Math.max(runs[at][figure], FLOOR[figure]);
      return growth > (TOLERANCE * run.size) / runs[at].size;
    });
  return [
    runs.some(({ addedMb }) => addedMb > REACH_MB) && `over ${REACH_MB} MB`,
    outgrows('addedMb') && 'memory outgrows the file',
    outgrows('seconds') && 'time outgrows the file',
  ].filter(Boolean);
}

const { values, positionals } = parseArgs({
  options: { store: { type: 'string' }, matrix: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(KINDS, name));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(KINDS).join(', ')}`);
const stores = STORES.filter((store) => store === (values.store ?? store));
if (stores.length === 0) throw new Error(`--store takes ${STORES.join(' or ')}`);

const postgres = stores.includes('PostgreSQL') ? await startPostgres() : null;
const synapse = values.matrix ? await startSynapse({ max_upload_size: '60M' }) : null;
Object.assign(process.env, postgres?.env, synapse?.env);
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log('| Kind | Store | Sizes | Added MB | Processor seconds | |\n|---|---|---|---|---|---|');
  for (const name of positionals.length > 0 ? positionals : Object.keys(KINDS)) {
    for (const store of stores) {
      let runs = [];
      let misses: string[];
      try {
        runs = await measure(name, store);
        misses = missesOf(runs);
      } catch (error) {
        misses = [error.message];
      }
      const { unit } = KINDS[name];
      const cells = [
        `${runs.map(({ size }) => (unit ? size : Number((size / 2 ** 20).toPrecision(3)))).join(', ')} ${unit ?? 'MB'}`,
        runs.map(({ addedMb }) => addedMb.toFixed(0)).join(', '),
        runs.map(({ seconds }) => seconds.toFixed(1)).join(', '),
        misses.length > 0 ? `MISSED: ${misses.join('; ')}` : 'met',
      ];
      console.log(`| ${[name, store, ...cells].join(' | ')} |`);
      if (misses.length > 0) process.exitCode = 1;
    }
  }
} finally {
  await Promise.all([postgres?.stop(), synapse?.stop()]);
}
