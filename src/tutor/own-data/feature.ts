import { eraseEmptyChats } from '../../store/learners/erase.ts';
import type { Feature } from '../core/feature.ts';
import { exportCommand, exportDone, exportFailed, exportJob } from './export.ts';
import { eraseFilesJob, forgetCommands, hearTypedAnswer } from './forget.ts';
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
  jobs: [exportJob, eraseFilesJob],
  tidy: ({ store }) => store.transaction(eraseEmptyChats),
};
