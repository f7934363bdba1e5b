import { eraseEmptyChats } from '../../../store/learners/erase.ts';
import type { Feature } from '../../core/feature.ts';
import { eraseFilesJob } from '../decks/media.ts';
import { eraseJob, resumeErasures } from './erasure.ts';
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
    { name: 'channel-inherited', section: 'internal', beforeLanguage: true, run: sayInherited },
  ],
  jobs: [exportJob, eraseJob, eraseFilesJob],
  async tidy(jobContext) {
    await resumeErasures(jobContext);
    await jobContext.store.transaction(eraseEmptyChats);
  },
};
