import type { RemoteFile } from '../../../../messages/incoming.ts';
import { parseCommand } from '../../../core/command.ts';
import type { Turn } from '../../../core/turn.ts';
import { requestImport } from '../requests.ts';

/** "French", "in French", "en francés". More words are a remark that happens to name a language. */
const MAX_LANGUAGE_WORDS = 3;

function languageIn({ services: { catalogue }, learner }: Turn, words: string): string | undefined {
  return words.split(/\s+/).length <= MAX_LANGUAGE_WORDS ? catalogue.find(words, learner.native)?.code : undefined;
}

/**
 * Takes a file whose caption says that it is for reading: `/read`, or on a photo or recording the name of its
 * language, which whatever makes out the words needs to know.
 */
export async function readCaptioned(turn: Turn, file: RemoteFile, caption: string): Promise<boolean> {
  const command = parseCommand(caption);
  const language = languageIn(turn, command?.args ?? caption);
  const toRead = command ? command.command === 'read' : !!language && /^(image|audio)\//.test(file.mime ?? '');
  if (toRead) await requestImport(turn, { file }, command ? 'read' : 'any', language);
  return toRead;
}
