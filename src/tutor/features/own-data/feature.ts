import { eraseEmptyChats } from '../../../store/learners/erase.ts';
import type { Feature } from '../../core/feature.ts';
import { eraseFilesJob, eraseJob, resumeErasures } from './erasure.ts';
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
    { name: 'channel-inherited', shelf: 'internal', beforeLanguage: true, run: sayInherited },
  ],
  jobs: [exportJob, eraseJob, eraseFilesJob],
  async tidy(workshop) {
    await resumeErasures(workshop);
    await workshop.store.transaction(eraseEmptyChats);
  },
};
