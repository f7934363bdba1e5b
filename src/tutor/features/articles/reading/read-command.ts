import { linkIn } from '../../../../content/readers/canonical-url.ts';
import type { RemoteFile } from '../../../../messages/incoming.ts';
import { bold } from '../../../../messages/reply.ts';
import { searchMaterials } from '../../../../pipeline/search.ts';
import { run } from '../../../core/action.ts';
import { type Command, parseCommand } from '../../../core/command.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { requestImport } from '../requests.ts';
import { factsLine, labelOf } from '../views.ts';
import { isStudying } from './language.ts';
import { openMaterial } from './study.ts';
import { vocabularyOf } from './vocabulary.ts';

const CANDIDATES = 12;
const SUGGESTIONS = 4;
/** Enough is known to follow the text, and something is left to learn. */
const IDEAL_PERCENT = 95;

async function suggest(turn: Turn, words: string): Promise<void> {
  const { db, learner, study, level, reply } = turn;
  const wish = words ? { words, limit: SUGGESTIONS } : { level, unreadBy: learner.id, limit: CANDIDATES };
  const found = await searchMaterials(db, { language: study.language, ownerId: learner.id, ...wish });
  if (found.length === 0) {
    const language = turn.languageName(study.language);
    return reply.say(
      turn.t(words ? 'reading-no-match' : 'reading-nothing', { language }),
      turn.t('reading-bring-your-own'),
    );
  }
  const { percentOf } = await vocabularyOf(turn);
  const rated = found.map((material) => ({
    material,
    percent: percentOf(material.text),
  }));
  if (!words) rated.sort((a, b) => Math.abs(a.percent - IDEAL_PERCENT) - Math.abs(b.percent - IDEAL_PERCENT));
  const best = rated.slice(0, SUGGESTIONS);

  reply.say(turn.t(words ? 'reading-matches' : 'reading-suggestions'));
  for (const { material, percent } of best)
    reply.say(
      compose('📰 ', bold(material.title)),
      factsLine(turn, material, turn.t('reading-known-short', { percent })),
    );
  reply.say(turn.t('reading-bring-your-own'));
  reply.offer(...best.map(({ material: { id, title } }) => [{ label: labelOf(title), action: openMaterial(id) }]));
}

export const readCommand: Command = {
  name: 'read',
  section: 'words',
  lasting: true,
  beforeLanguage: true,
  async run(turn, args) {
    const url = linkIn(args);
    if (url) await requestImport(turn, { url }, 'read');
    else if (isStudying(turn, null, run('read', args))) await suggest(turn, args);
  },
};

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
