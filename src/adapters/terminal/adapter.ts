import { randomUUID } from 'node:crypto';
import type { Adapter, AdapterHost, Send } from '../../messages/adapter.ts';
import type { Content, Sender } from '../../messages/incoming.ts';
import { numberedText } from '../numbered.ts';
import { fileAt, readSentFile, saveAttachment } from './files.ts';
import { terminalPlace } from './place.ts';
import { renderReply } from './render.ts';
import { Screen, type Streams } from './screen.ts';

export interface TerminalSettings extends Streams {
  sender: Sender;
  /** Where pictures, recordings and exports are saved. */
  filesDir: string;
}

export interface TerminalAdapter extends Adapter {
  /** Takes a message a line, each after the answer to the last, until the input ends or she quits. */
  converse(waitFor: (work: { background: boolean }) => Promise<void>): Promise<void>;
}

export function createTerminalAdapter(settings: TerminalSettings): TerminalAdapter {
  const { sender, filesDir } = settings;
  const { platform, address } = terminalPlace(sender.id);
  const screen = new Screen(settings);
  let host: AdapterHost | undefined;
  let spoken = false;

  async function pass(content: Content): Promise<void> {
    await host?.receive([{ id: randomUUID(), address, group: false, sender, content }]);
  }

  /** Null when the terminal has dealt with the line itself. */
  async function contentOf(line: string): Promise<Content | null> {
    const [, verb, path] = /^[/!](send|speak)(?:\s+(\S.*?))?\s*$/i.exec(line) ?? [];
    if (verb === undefined) return numberedText(line);
    if (path === undefined) {
      screen.print('Name a file: /send FILE sends it, and /speak FILE sends a recording as a voice message.');
      return null;
    }
    const file = await fileAt(path);
    if (!file) screen.print(`There is no file at ${JSON.stringify(path)}.`);
    return file && (verb.toLowerCase() === 'speak' ? { kind: 'voice', file, seconds: null } : { kind: 'file', file });
  }

  const show =
    (text: () => string | Promise<string>): Send =>
    async () => {
      screen.print(await text());
      spoken = true;
      return '';
    };

  return {
    platform,
    async start(given) {
      host = given;
    },
    stop: async () => screen.close(),
    prepare: ({ id, reply }) => [
      ...reply.attachments.map((attachment) => show(() => saveAttachment(filesDir, id, attachment))),
      show(() => renderReply(reply, screen.colour)),
    ],
    showTyping: () => screen.spin(),
    download: readSentFile,

    async converse(waitFor) {
      // A person goes on chatting while a dictionary is fetched, but a script's next line may need it.
      const settled = (): Promise<void> => waitFor({ background: !screen.interactive });
      const greet = async (): Promise<void> => {
        if (!spoken) await pass({ kind: 'opened' });
        await settled();
      };
      await settled();
      if (screen.interactive) await greet();
      for await (const line of screen.lines()) {
        if (/^[/!](quit|exit)\s*$/i.test(line)) break;
        const content = await contentOf(line.replace(/^\ufeff/, ''));
        if (content) await pass(content);
        await settled();
      }
      await greet();
    },
  };
}
