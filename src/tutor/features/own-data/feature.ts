import { eraseEmptyChats } from '../../../store/learners/erase.ts';
import { internalCommand } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { eraseFilesJob } from '../decks/media.ts';
import { eraseJob } from './erasure.ts';
import { exportCommand, exportDone, exportFailed, exportJob } from './export.ts';
import { forgetCommands, hearTypedAnswer } from './forget.ts';
import { sayInherited } from './shared.ts';

export const ownDataFeature: Feature = {
  receiveText: hearTypedAnswer,
  commands: [
    exportCommand,
    exportDone,
    exportFailed,
    ...forgetCommands,
    internalCommand('channel-inherited', sayInherited),
  ],
  jobs: [exportJob, eraseJob, eraseFilesJob],
  async tidy(jobContext) {
    await eraseJob.resume(jobContext);
    await jobContext.store.transaction(eraseEmptyChats);
  },
};
