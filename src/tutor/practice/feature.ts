import type { Feature } from '../core/feature.ts';
import { dictation, dictationCommand } from './dictation.ts';
import { wholeTextCommand } from './feedback.ts';
import { levelCommand } from './level-offer.ts';
import { mistakeDrill, mistakesCommand, repeatCommand } from './mistakes-command.ts';
import { questionsCommand } from './questions-command.ts';
import { writeCommand } from './write-command.ts';
import { writing } from './writing.ts';

export const practiceFeature: Feature = {
  commands: [
    writeCommand,
    dictationCommand,
    questionsCommand,
    mistakesCommand,
    repeatCommand,
    wholeTextCommand,
    levelCommand,
  ],
  activities: [writing, dictation, mistakeDrill],
};
