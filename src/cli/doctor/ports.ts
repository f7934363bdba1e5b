import { once } from 'node:events';
import { createServer } from 'node:net';
import { sharedStoreUrl } from '../../store/embedded/sharing.ts';
import { codeOf } from '../../support/errors.ts';
import type { Settings } from '../settings/settings.ts';
import { fault, off, type Verdict } from './finding.ts';

async function refusalOf(host: string, port: number): Promise<string | undefined> {
  const server = createServer();
  try {
    await once(server.listen(port, host), 'listening');
    await once(server.close(), 'close');
    return undefined;
  } catch (error) {
    return codeOf(error) ?? 'unknown error';
  }
}

/** Finds the ports that a start could not listen on. */
export async function checkPorts(settings: Settings): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const name of ['TERTULIA_HEALTH', 'TERTULIA_IMPORT', 'TELEGRAM_WEBHOOK'] as const) {
    const [host, port] = [settings[`${name}_HOST`], settings[`${name}_PORT`]];
    if (!port || (name === 'TELEGRAM_WEBHOOK' && !settings.TELEGRAM_WEBHOOK_URL)) continue;
    const refusal = await refusalOf(host, port);
    if (!refusal) continue;
    if (refusal !== 'EADDRINUSE')
      verdicts.push(fault(`Port ${port} cannot be used (${refusal}). Mend ${name}_PORT or ${name}_HOST.`));
    else if (settings.DATABASE_URL)
      verdicts.push(off(`Port ${port} is in use. Unless the bot is running, name another in ${name}_PORT.`));
    else if (!(await sharedStoreUrl(settings.TERTULIA_DATA_DIR)))
      verdicts.push(fault(`Port ${port} is in use by another program. Name another in ${name}_PORT.`));
  }
  return verdicts;
}
