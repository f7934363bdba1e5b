import { execFile, type PromiseWithChild } from 'node:child_process';
import { promisify } from 'node:util';

/** How programs find their files, language, proxy and certificates. The rest may hold tokens and passphrases. */
const PASSED_ON = [
  /^(PATH|HOME|USER|TZ|LANG|LANGUAGE|LC_\w+|TMPDIR|TMP|TEMP|XDG_\w+|(LD|DYLD)_LIBRARY_PATH)$/,
  /^(PATHEXT|SYSTEMROOT|WINDIR|COMSPEC|USERPROFILE|(LOCAL)?APPDATA)$/i,
  /^(HTTPS?|ALL|NO)_PROXY$/i,
  /^(SSL_CERT_(FILE|DIR)|(REQUESTS|CURL)_CA_BUNDLE)$/,
  /^(TESSDATA_PREFIX|FONTCONFIG_\w+|ESPEAK_DATA_PATH|YTDLP_\w+|PYTHON(PATH|HOME|USERBASE|UTF8|IOENCODING))$/,
];

function programEnvironment(): NodeJS.ProcessEnv {
  const passed = Object.entries(process.env).filter(([name]) => PASSED_ON.some((pattern) => pattern.test(name)));
  // Tesseract's threads slow it down on a small machine.
  return { ...Object.fromEntries(passed), OMP_THREAD_LIMIT: '1' };
}

interface ProgramRun {
  timeoutMs: number;
  maxOutputBytes?: number;
  input?: Uint8Array | string | undefined;
}

/** Runs an installed program without a shell, and with none of the bot's settings in its environment. */
export function execProgram(
  program: string,
  options: string[],
  { timeoutMs, maxOutputBytes = 2 ** 20, input }: ProgramRun,
): PromiseWithChild<{ stdout: Buffer }> {
  const running = promisify(execFile)(program, options, {
    timeout: timeoutMs,
    killSignal: 'SIGKILL',
    maxBuffer: maxOutputBytes,
    encoding: 'buffer',
    env: programEnvironment(),
  });
  // A program that ends without reading breaks the pipe; its exit status tells the rest.
  running.child.stdin?.on('error', () => {}).end(input);
  return running;
}
