import { closest, distance } from 'fastest-levenshtein';
import { TASK_NAMES } from '../../model/task-names.ts';

/** A name that has no effect. It is `certain` when it can only be a slip for one of ours. */
export interface Misspelling {
  text: string;
  certain: boolean;
}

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
export function misspeltSettings(
  environment: Record<string, string | undefined>,
  known: readonly string[],
): Misspelling[] {
  return Object.keys(environment).flatMap((name) => {
    if (known.includes(name) || !environment[name]?.trim() || !/^\w{8,60}$/.test(name)) return [];
    const meant = meantBy(name.toUpperCase(), known);
    const isOurs = /^TERTULIA_/i.test(name);
    if (meant && !environment[meant])
      return { text: `${name} is not a setting. Did you mean ${meant}?`, certain: isOurs };
    return isOurs
      ? { text: `${name} is not a setting, and is ignored. docs/settings.md lists them.`, certain: false }
      : [];
  });
}

export function misspeltTasks(tasks: Iterable<string>): Misspelling[] {
  return [...tasks].flatMap((task, at) => {
    if (TASK_NAMES.includes(task)) return [];
    const meant = meantBy(task, TASK_NAMES);
    const advice = meant ? `Did you mean ${meant}?` : `The tasks are ${TASK_NAMES.join(', ')}.`;
    return { text: `Entry ${at + 1} of TERTULIA_TASK_MODELS names no task. ${advice}`, certain: meant !== undefined };
  });
}
