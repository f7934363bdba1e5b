import { READERS } from '../content/readers/read-source.ts';
import { baseLanguage } from '../language/codes.ts';
import type { Prisma } from '../store/generated/client.ts';
import { toJson } from '../store/json.ts';
import { storable } from '../support/text.ts';
import type { Item } from './item.ts';

type Columns = Omit<Prisma.MaterialCreateManyInput, 'createdAt' | 'text' | 'textBlob'>;

export function columnsOf(item: Item, revision: number): Columns {
  const { format, url, languageHint, warnings, tags } = item;
  return {
    format,
    url,
    languageHint,
    warnings: warnings.map((warning) => storable(warning)),
    title: storable(item.title),
    foundTags: toJson(item.foundTags),
    edits: toJson(item.edits),
    tags: toJson(tags),
    exercises: toJson(item.exercises),
    language: tags.language.value && baseLanguage(tags.language.value),
    level: tags.level.value,
    topic: tags.topic.value,
    medium: READERS[format].medium,
    versions: item.versions,
    revision,
  };
}
