import { once } from 'node:events';
import { createServer } from 'node:net';
import type { Listener } from '../../adapters/platform.ts';
import { PLATFORMS } from '../../adapters/registry.ts';
import { sharedStoreUrl } from '../../store/embedded/sharing.ts';
import { codeOf } from '../../support/errors.ts';
import { fault, off, type Verdict } from '../../support/verdict.ts';
import type { Settings } from '../settings/settings.ts';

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
  const listeners: Listener[] = [
    { prefix: 'TERTULIA_HEALTH', host: settings.TERTULIA_HEALTH_HOST, port: settings.TERTULIA_HEALTH_PORT },
    { prefix: 'TERTULIA_IMPORT', host: settings.TERTULIA_IMPORT_HOST, port: settings.TERTULIA_IMPORT_PORT },
    ...PLATFORMS.flatMap((platform) => platform.listeners?.(settings) ?? []),
  ];
  for (const { prefix, host, port } of listeners) {
    if (!port) continue;
    const refusal = await refusalOf(host, port);
    if (!refusal) continue;
    if (refusal !== 'EADDRINUSE')
      verdicts.push(fault(`Port ${port} cannot be used (${refusal}). Mend ${prefix}_PORT or ${prefix}_HOST.`));
    else if (settings.DATABASE_URL)
      verdicts.push(off(`Port ${port} is in use. Unless the bot is running, name another in ${prefix}_PORT.`));
    else if (!(await sharedStoreUrl(settings.TERTULIA_DATA_DIR)))
      verdicts.push(fault(`Port ${port} is in use by another program. Name another in ${prefix}_PORT.`));
  }
  return verdicts;
}
