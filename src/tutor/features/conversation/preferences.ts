import { baseLanguage } from '../../../language/codes.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import { askFor, cancelChoice, dropPrompt } from '../../core/prompt.ts';
import { means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { plainText } from '../../core/wording/compose.ts';

const MAX_DIALECT_CHARACTERS = 30;
const DIALECT = /^\p{L}[\p{L}\p{M} '’.,()-]*$/u;
const ANY_DIALECT = 'any';
const STRICTNESSES = ['gentle', 'normal', 'strict'];

/** What the buttons offer. She can type any other. */
const REGIONS: Record<string, string[]> = {
  ar: ['EG', 'LB', 'MA', 'SA'],
  de: ['DE', 'AT', 'CH'],
  en: ['GB', 'US', 'AU', 'CA', 'IE', 'IN'],
  es: ['ES', 'MX', 'AR', 'CO', 'CL', 'PE'],
  fr: ['FR', 'CA', 'BE', 'CH'],
  nl: ['NL', 'BE'],
  pt: ['BR', 'PT'],
  zh: ['CN', 'TW', 'SG'],
};

/** By its stored name, or as its button has it. */
function isNamed(turn: Turn, typed: string, name: string, labelId: string): boolean {
  return [name, plainText(turn.t(labelId)).toLowerCase()].includes(typed.toLowerCase());
}

function dialectLine(turn: Turn): Line {
  const { dialect } = turn.study;
  return dialect ? turn.t('dialect-is', { dialect: bold(dialect) }) : turn.t('dialect-none');
}

export const dialectCommand: Command = {
  name: 'dialect',
  section: 'setup',
  run(turn, typed) {
    const { study } = turn;
    dropPrompt(turn);
    const clears = isNamed(turn, typed, ANY_DIALECT, 'button-dialect-any') || means(turn, typed, 'off');
    if (clears || (typed.length <= MAX_DIALECT_CHARACTERS && DIALECT.test(typed))) {
      study.dialect = clears ? null : typed;
      return turn.reply.say(dialectLine(turn), !turn.services.model && !clears && turn.t('dialect-guided'));
    }
    const names = new Intl.DisplayNames([turn.wordingLanguage, 'en'], { type: 'region' });
    const regions = (REGIONS[baseLanguage(study.language)] ?? []).map((code) => names.of(code) ?? code);
    turn.reply.say(typed === '' ? dialectLine(turn) : turn.t('dialect-unreadable', { limit: MAX_DIALECT_CHARACTERS }));
    askFor(
      turn,
      turn.t('dialect-ask'),
      { command: 'dialect' },
      ...inRows(regions.map((label) => ({ label, action: run('dialect', label) }))),
      [turn.choice('button-dialect-any', run('dialect', ANY_DIALECT)), cancelChoice(turn)],
    );
  },
};

export const strictnessCommand: Command = {
  name: 'strictness',
  section: 'setup',
  run(turn, typed) {
    const chosen = STRICTNESSES.find((name) => isNamed(turn, typed, name, `button-strictness-${name}`));
    if (chosen) {
      turn.learner.strictness = chosen;
      return turn.reply.say(['✔ ', ...turn.t(`strictness-about-${chosen}`)]);
    }
    const now = bold(plainText(turn.t(`button-strictness-${turn.learner.strictness}`)));
    turn.reply.say(
      turn.t('strictness-ask', { now }),
      ...STRICTNESSES.map((name) => turn.t(`strictness-about-${name}`)),
    );
    turn.reply.offer(STRICTNESSES.map((name) => turn.choice(`button-strictness-${name}`, run('strictness', name))));
  },
};
