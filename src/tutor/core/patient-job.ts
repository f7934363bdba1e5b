import type { z } from 'zod';
import { SendError } from '../../messages/adapter.ts';
import type { Desk } from './desk.ts';
import type { Job, Workshop } from './feature.ts';

export interface PatientJob<Data> extends Job {
  add(desk: Pick<Desk, 'db' | 'queues'>, data: Data): Promise<void>;
}

/** A job for the process that runs a platform. It waits out that platform's rate limits, however many, in the queue. */
export function definePatientJob<Data extends { platform: string }>(
  name: string,
  schema: z.ZodType<Data>,
  work: (workshop: Workshop, data: Data) => Promise<void>,
): PatientJob<Data> {
  return {
    name,
    add: ({ db, queues }, data) => queues.addJob(db, { name, data, platform: data.platform }),
    async run(workshop, stored) {
      const data = schema.parse(stored);
      try {
        await work(workshop, data);
      } catch (error) {
        if (!(error instanceof SendError) || error.failure.kind !== 'wait') throw error;
        const { db, queues } = workshop.store;
        const delaySeconds = Math.ceil(error.failure.ms / 1000);
        await queues.addJob(db, { name, data, platform: data.platform, delaySeconds });
      }
    },
  };
}
