import type { Feature } from '../../core/feature.ts';
import { dictation, dictationCommand } from './dictation/dictation.ts';
import { mistakeDrill, mistakesCommand, repeatCommand } from './mistakes/command.ts';
import { levelCommand } from './round.ts';
import { questionsCommand, writeCommand } from './writing/commands.ts';
import { wholeTextCommand } from './writing/feedback.ts';
import { writing } from './writing/writing.ts';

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
