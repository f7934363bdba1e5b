import { closest, distance } from 'fastest-levenshtein';
import { SETTING_NAMES, type Settings } from '../settings.ts';
import { fault, type Verdict, warning } from './finding.ts';

/** What TERTULIA_TASK_MODELS can name. A test holds this against docs/models.md. */
export const TASK_NAMES = [
  'assess',
  'card_reminder',
  'check_answer',
  'comprehension',
  'correction',
  'course_lessons',
  'course_outline',
  'course_scenes',
  'course_vocabulary',
  'dictation',
  'easier_text',
  'glosses',
  'group_turn',
  'keep_phrase',
  'mistake_drill',
  'prompts',
  'read_image',
  'recall',
  'refine_tags',
  'scene',
  'translate',
  'translate_text',
  'turn',
  'twist',
  'word_card',
  'word_drill',
];

const MAX_SLIPS = 2;

/** The known name that this one is a slip for: a letter or two off, or a word short. */
function meantBy(name: string, known: readonly string[]): string | undefined {
  const nearest = closest(name, known);
  if (distance(name, nearest) <= MAX_SLIPS) return nearest;
  const words = name.split('_');
  return known.find(
    (each) => each.split('_').length === words.length + 1 && words.every((word) => each.split('_').includes(word)),
  );
}

/** Other programs' settings share the environment, so a name without our prefix counts only if it is nearly ours. */
export function misspeltSettings(environment: Record<string, string | undefined>): Verdict[] {
  const known: string[] = SETTING_NAMES;
  return Object.keys(environment).flatMap((name) => {
    if (known.includes(name) || !environment[name]?.trim() || !/^\w{8,60}$/.test(name)) return [];
    const meant = meantBy(name.toUpperCase(), known);
    const isOurs = /^TERTULIA_/i.test(name);
    if (meant && !environment[meant])
      return (isOurs ? fault : warning)(`${name} is not a setting. Did you mean ${meant}?`);
    return isOurs ? warning(`${name} is not a setting, and is ignored. docs/settings.md lists them.`) : [];
  });
}

function misspeltTasks(settings: Settings): Verdict[] {
  return [...settings.TERTULIA_TASK_MODELS.keys()].flatMap((typed, at) => {
    const task = typed.toLowerCase();
    if (TASK_NAMES.includes(task)) return [];
    const meant = meantBy(task, TASK_NAMES);
    const advice = meant ? `Did you mean ${meant}?` : `The tasks are ${TASK_NAMES.join(', ')}.`;
    return (meant ? fault : warning)(`Entry ${at + 1} of TERTULIA_TASK_MODELS names no task. ${advice}`);
  });
}

export function checkSettings(settings: Settings): Verdict[] {
  const verdicts = misspeltTasks(settings);
  if (settings.TERTULIA_IMPORT_PORT && !settings.TERTULIA_IMPORT_TOKEN)
    verdicts.push(fault('TERTULIA_IMPORT_PORT needs a token. Set TERTULIA_IMPORT_TOKEN to a long secret.'));
  return verdicts;
}
