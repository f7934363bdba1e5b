import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../../src/support/package-root.ts';

/** The built command as a child process. It sees no setting but those given, and no `.env` but one in `cwd`. */
export function startProduct(
  args,
  { env = {}, at, cwd = env.TERTULIA_DATA_DIR ?? tmpdir(), command = packagePath('dist', 'tertulia.js') } = {},
) {
  const clock = at ? ['--import', pathToFileURL(packagePath('test/support/product/shift-clock.mjs')).href] : [];
  const child = spawn(process.execPath, [...clock, command, ...args], {
    cwd,
    env: {
      PATH: process.env.PATH,
      HOME: cwd,
      LANG: 'en_GB.UTF-8',
      TZ: 'Europe/Rome',
      TEST_STARTS_AT: at,
      TERTULIA_DICTIONARY_PACKS_URL: 'off',
      ...env,
    },
  });
  const product = {
    child,
    stdout: '',
    stderr: '',
    ended: once(child, 'close').then(([code]) => code),
    /** Resolves once it has logged that its platforms are running. */
    async running() {
      const ended = product.ended.then(() => true);
      while (!product.stderr.includes('"running"')) {
        if ((await Promise.race([once(child.stderr, 'data'), ended])) === true)
          throw new Error(`it ended:\n${product.stderr}`);
      }
      return product;
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return product.ended;
    },
  };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      product[name] += text;
    });
  }
  child.stdin.on('error', () => {});
  return product;
}

/** Runs the built command to its end. */
export async function runProduct(args, { input = '', ...options } = {}) {
  const product = startProduct(args, options);
  product.child.stdin.end(input);
  return { code: await product.ended, stdout: product.stdout, stderr: product.stderr };
}
