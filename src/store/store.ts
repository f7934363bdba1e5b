import type { Log } from '../support/log.ts';
import { packagePath } from '../support/package-root.ts';
import type { Engine } from './engine.ts';
import { migrate } from './migrate.ts';
import { openQueues, type Queues } from './queue.ts';

export interface Store extends Omit<Engine, 'queueOptions'> {
  queues: Queues;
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
    const queues = await openQueues(engine, log);
    return {
      ...engine,
      queues,
      async close() {
        await queues.close();
        await engine.close();
      },
    };
  } catch (error) {
    await engine.close();
    throw error;
  }
}
