import { errorFields } from '../support/log.ts';
import type { Workshop } from '../tutor/core/feature.ts';
import { JOBS } from '../tutor/registry.ts';

export async function runJob(workshop: Workshop, name: string, data: unknown): Promise<void> {
  try {
    const job = JOBS.find((each) => each.name === name);
    if (!job) throw new Error('no such job');
    await job.run(workshop, data);
  } catch (error) {
    workshop.log.error({ job: name, ...errorFields(error) }, 'job failed');
    // The queue stores what is thrown, and the original may quote a learner's text.
    throw new Error(`${name} failed`);
  }
}
