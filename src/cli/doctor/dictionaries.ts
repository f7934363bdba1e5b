import { addCommand } from '../../pipeline/dictionaries/packs.ts';
import { tableExists } from '../../store/catalogue.ts';
import { listDictionaries, type Pair, pairsWithoutDictionary } from '../../store/dictionaries.ts';
import type { Db } from '../../store/engine.ts';
import { off, ok, type Verdict, warning } from '../../support/verdict.ts';

export const pairName = ({ language, native }: Pair): string => `${language}-${native}`;

/** A sentence, with its remedy, for each dictionary that a restore has lost and each pair in use that has none. */
export async function missingDictionaries(db: Db, packsUrl: string | null): Promise<string[]> {
  const lost = (await listDictionaries(db)).filter(({ hasPieces }) => !hasPieces);
  const lacking = (await pairsWithoutDictionary(db)).filter(
    (pair) => !lost.some((each) => each.headwords > 0 && pairName(each) === pairName(pair)),
  );
  return [
    ...lost.map(
      (each) => `${each.title} was not in the backup that was restored. Run: ${addCommand(each, each.source)}`,
    ),
    ...lacking.map(
      (pair) => `${pairName(pair)} is in use and has no dictionary. Run: ${addCommand(pair, packsUrl ? null : 'FILE')}`,
    ),
  ];
}

/** It asks no server. */
export async function checkDictionaries(db: Db, packsUrl: string | null): Promise<Verdict[]> {
  if (!(await tableExists(db, '"Dictionary"'))) return [];
  const usable = (await listDictionaries(db)).filter(({ hasPieces, headwords }) => hasPieces && headwords > 0);
  const pairs = [...new Set(usable.map(pairName))];
  const verdicts = [
    ...(pairs.length > 0 ? [ok(`${pairs.join(', ')}.`)] : []),
    ...(await missingDictionaries(db, packsUrl)).map(warning),
  ];
  return verdicts.length > 0 ? verdicts : [off('None, and no language in use needs one yet.')];
}
