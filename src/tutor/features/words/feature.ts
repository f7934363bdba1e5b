import type { Command } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { prompt } from '../../core/prompt.ts';
import { noteLookUp } from '../conversation/shown-words.ts';
import { noteLookUpInRecall } from '../recall/session.ts';
import { cardCommands } from './collection/card.ts';
import { editCommands } from './collection/edit.ts';
import { historyCommand } from './collection/history.ts';
import { listCommands } from './collection/list.ts';
import { drillCommands } from './drill/commands.ts';
import { drill } from './drill/session.ts';
import { keepCommands } from './keep.ts';
import { lookupCommands } from './lookup/commands.ts';
import { translateCommands } from './translate.ts';

/** What it shows her can no longer come from her unaided, in the conversation that she is in. */
const asHelp = (command: Command): Command => ({
  ...command,
  async run(turn, args, running) {
    await command.run(turn, args, running);
    noteLookUp(turn);
    await noteLookUpInRecall(turn);
  },
});

export const wordsFeature: Feature = {
  commands: [
    ...lookupCommands,
    ...listCommands,
    ...cardCommands,
    ...editCommands,
    historyCommand,
    ...translateCommands,
    ...keepCommands,
    ...drillCommands,
  ].map(asHelp),
  activities: [prompt, drill],
};
