import { linkIn } from '../../../../content/readers/canonical-url.ts';
import { bold } from '../../../../messages/reply.ts';
import { searchMaterials } from '../../../../pipeline/search.ts';
import { run } from '../../../core/action.ts';
import type { Command } from '../../../core/command.ts';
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
