import { once } from 'node:events';
import { jsonLineOf } from '../../content/exports/json-lines.ts';
import { baseLanguage } from '../../language/codes.ts';
import { type Material, materialOf, wholeText } from '../../pipeline/item.ts';
import { withdrawMaterial } from '../../pipeline/review.ts';
import { searchMaterials } from '../../pipeline/search.ts';
import type { Db } from '../../store/engine.ts';
import { SetupError } from '../../support/errors.ts';
import { languageOption } from '../console/arguments.ts';
import { printable } from '../console/text.ts';
import { withJobContext } from '../services.ts';
import type { Settings } from '../settings/settings.ts';

const BATCH = 50;
const MAX_MATCHES = 100;

async function* allApproved(db: Db, language: string | undefined): AsyncGenerator<Material> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const where = { ownerId: null, approvedAt: { not: null }, language, id: { gt: after } };
    const batch: Material[] = (await db.material.findMany({ where, orderBy: { id: 'asc' }, take: BATCH })).map(
      materialOf,
    );
    yield* batch;
    after = batch.at(-1)?.id;
  }
}

const asLine = ({ id, title, url, tags: { language, level, topic } }: Material): string =>
  `${[String(id), language.value ?? '-', level.value ?? '-', topic.value, title, url ?? ''].map(printable).join('\t')}\n`;

async function withdraw(db: Db, id: string): Promise<void> {
  if (!/^\d{1,9}$/.test(id) || !(await withdrawMaterial(db, Number(id))))
    throw new SetupError(`The library has no material ${printable(id)}. "tertulia library" lists the ids.`);
  process.stdout.write(`Withdrew ${id}.\n`);
}

export function library(
  settings: Settings,
  words: string[],
  options: { language?: string; json?: boolean; withdraw?: string },
): Promise<void> {
  const language = options.language && baseLanguage(languageOption(options.language));
  if (words.length > 0 && !language) throw new SetupError('A search needs the language of its words: add --language.');
  return withJobContext(settings, async ({ store: { db } }) => {
    if (options.withdraw) return withdraw(db, options.withdraw);
    const materials =
      language && words.length > 0
        ? await searchMaterials(db, { language, words: words.join(' '), ownerId: null, limit: MAX_MATCHES })
        : allApproved(db, language);
    let isEmpty = true;
    for await (const material of materials) {
      isEmpty = false;
      if (
        !process.stdout.write(
          options.json ? jsonLineOf({ ...material, text: await wholeText(db, material) }) : asLine(material),
        )
      )
        await once(process.stdout, 'drain');
    }
    if (isEmpty && process.stdout.isTTY) process.stdout.write('Nothing found. "tertulia import" adds material.\n');
  });
}
