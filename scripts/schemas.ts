// Writes schemas/*.schema.json from the zod schemas. Run it with `npm run schemas`.
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { courseSchema, topicSchema } from '../src/content/course/schema.ts';
import { activityJsonSchema, exerciseSchema } from '../src/content/exercises/schema.ts';
import { accept, gloss, id, spokenLine } from '../src/content/fields.ts';
import { packagePath } from '../src/support/package-root.ts';

const idPattern = z.toJSONSchema(id).pattern;

/** Editors find a JSON file's schema under this key. */
const editorHint = { $schema: z.string().optional() };

// Named, so that each is written once and referred to.
for (const [name, schema] of Object.entries({ exercise: exerciseSchema, gloss, accept, line: spokenLine })) {
  z.globalRegistry.add(schema, { ...schema.meta(), id: name });
}

const PUBLISHED = {
  // In a folder, the topics are files of their own.
  course: courseSchema.partial({ topics: true }).extend(editorHint).meta({ title: 'Tertulia course' }),
  topic: topicSchema.extend(editorHint).meta({ title: 'Tertulia topic' }),
  activity: activityJsonSchema.meta({ title: 'Tertulia activity' }),
};

/** Many validators know no `\p{L}`, so in a published id anything beyond ASCII passes for a letter. */
function usePortablePattern({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (jsonSchema.pattern !== idPattern) return;
  jsonSchema.pattern = String.raw`^([A-Za-z0-9]|[^\x00-\x7F])([A-Za-z0-9_.-]|[^\x00-\x7F])*$`;
}

/** The content of each file, by its path. */
export function schemaFiles(): [path: string, content: string][] {
  return Object.entries(PUBLISHED).map(([name, schema]) => [
    packagePath('schemas', `${name}.schema.json`),
    `${JSON.stringify(z.toJSONSchema(schema, { io: 'input', override: usePortablePattern }), null, 2)}\n`,
  ]);
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  for (const [path, content] of schemaFiles()) await writeFile(path, content);
}
