import type { Feature } from '../core/feature.ts';
import { cardCommands } from './collection/card.ts';
import { editCommands } from './collection/edit.ts';
import { historyCommand } from './collection/history.ts';
import { listCommands } from './collection/list.ts';
import { drillCommands } from './drill/commands.ts';
import { drill } from './drill/session.ts';
import { keepCommands } from './keep.ts';
import { lookupCommands } from './lookup/commands.ts';
import { prompt } from './prompt.ts';
import { translateCommands } from './translate.ts';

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
  ],
  activities: [prompt, drill],
};
