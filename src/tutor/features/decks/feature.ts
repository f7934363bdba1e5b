import type { Feature } from '../../core/feature.ts';
import { exportAnkiCommand, exportDone, exportJob } from './export.ts';
import { deckJob, tidyDecks } from './job.ts';
import { PREVIEW_BUTTONS } from './preview.ts';
import { receiveDeckFile, receiveDeckText } from './receive.ts';
import { deckDone, deckFailed, deckProgress } from './report.ts';

export const decksFeature: Feature = {
  commands: [exportAnkiCommand, exportDone, ...PREVIEW_BUTTONS, deckProgress, deckDone, deckFailed],
  jobs: [deckJob, exportJob],
  receiveFile: receiveDeckFile,
  receiveText: receiveDeckText,
  tidy: tidyDecks,
};
