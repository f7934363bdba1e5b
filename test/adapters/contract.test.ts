import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe } from 'vitest';
import { createTerminalAdapter } from '../../src/adapters/terminal/adapter.ts';
import { testAdapterContract } from '../support/adapter-contract.ts';
import { terminalUser } from '../support/product/terminal-user.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

async function startTerminalRig() {
  const filesDir = await mkdtemp(join(tmpdir(), 'tertulia-'));
  const [input, output] = [new PassThrough(), new PassThrough({ encoding: 'utf8' })];
  const sender = { id: 'ana', name: 'Ana', language: 'en', timeZone: null };
  const adapter = createTerminalAdapter({ input, output, sender, filesDir });
  return {
    createAdapter: () => adapter,
    async user() {
      void adapter.converse(async () => {});
      const user = terminalUser();
      user.connect(input, output);
      const give = (verb, name, bytes) =>
        writeFile(join(filesDir, name), bytes).then(() => user.say(`/${verb} '${join(filesDir, name)}'`));
      return {
        ...user,
        sendFile: (name, bytes) => give('send', name, bytes),
        sendVoice: (bytes) => give('speak', 'said.ogg', bytes),
      };
    },
    close: () => rm(filesDir, { recursive: true }),
  };
}

describe('Telegram', () => testAdapterContract(startTelegramRig));
describe('the terminal', () => testAdapterContract(startTerminalRig));
