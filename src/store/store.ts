import type { Log } from '../support/log.ts';
import { packagePath } from '../support/package-root.ts';
import type { Engine } from './engine.ts';
import { migrate } from './migrate.ts';
import { openTurnQueue, type TurnQueue } from './queue.ts';

export interface Store extends Pick<Engine, 'db' | 'transaction' | 'ifUnclaimed' | 'vacuum' | 'close'> {
  turns: TurnQueue;
}

export interface StoreSettings {
  databaseUrl?: string;
  dataDir: string;
}

export async function openStore({ databaseUrl, dataDir }: StoreSettings, log: Log): Promise<Store> {
  const engine = databaseUrl
    ? await (await import('./server.ts')).openServer(databaseUrl, log)
    : await (await import('./embedded.ts')).openEmbedded(dataDir);
  try {
    await migrate(engine, packagePath('prisma', 'migrations'));
    const turns = await openTurnQueue(engine, log);
    return {
      ...engine,
      turns,
      async close() {
        await turns.close();
        await engine.close();
      },
    };
  } catch (error) {
    await engine.close();
    throw error;
  }
}
