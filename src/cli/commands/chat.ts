import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createTerminalAdapter } from '../../adapters/terminal/adapter.ts';
import { serve } from '../serving/serve.ts';
import { commandLog, type Settings } from '../settings/settings.ts';

/** Not the login name, so that her progress survives a move to another machine. */
const DEFAULT_USER = 'me';

export async function chat(settings: Settings, { user = DEFAULT_USER }: { user?: string }): Promise<void> {
  const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const terminal = createTerminalAdapter({
    input: process.stdin,
    output: process.stdout,
    sender: { id: user, name: user, language: locale, timeZone: timeZone ?? null },
    filesDir: join(settings.TERTULIA_DATA_DIR, 'files'),
  });
  if (process.stdin.isTTY) {
    const first = !settings.DATABASE_URL && !existsSync(join(settings.TERTULIA_DATA_DIR, 'store'));
    process.stderr.write('Tertulia · type a number to choose · /help · /send FILE · /quit\n');
    if (first)
      process.stderr.write(`Making your store in ${settings.TERTULIA_DATA_DIR}. This takes a few seconds, once.\n`);
  }
  await serve(settings, commandLog(settings), [terminal], (app) => terminal.converse(app.settled));
}
