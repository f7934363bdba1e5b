const MAX_EXPANSIONS = 2000;
const CLOSER = { '(': ')', '[': ']' } as const;

/** Stands for a name or other free words in an expanded answer. */
export const WILDCARD = '*';

/**
 * Every answer that a template allows: "(a|b)" is either, and "[a]" may be left out.
 * A template that does not parse throws an error that is worded for the course's author.
 */
export function expandAnswers(template: string): string[] {
  let at = 0;

  function alternatives(closer: string | undefined): string[] {
    const done: string[] = [];
    let current = [''];
    for (let char = template[at++]; char !== closer; char = template[at++]) {
      if (char === undefined) throw new Error(`a "${closer}" is missing`);
      if (char === ')' || char === ']') throw new Error(`a "${char}" closes nothing`);
      if (char === '|') {
        done.push(...current);
        current = [''];
        continue;
      }
      const endings = char === '(' || char === '[' ? alternatives(CLOSER[char]) : [char];
      if (char === '[') endings.push('');
      if (done.length + current.length * endings.length > MAX_EXPANSIONS) {
        throw new Error(`it allows more than ${MAX_EXPANSIONS} answers`);
      }
      current = current.flatMap((start) => endings.map((ending) => start + ending));
    }
    return [...done, ...current];
  }

  const answers = alternatives(undefined).map((answer) => answer.replace(/\s+/g, ' ').trim());
  return [...new Set(answers)].filter(Boolean);
}
