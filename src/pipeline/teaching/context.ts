import { z } from 'zod';
import type { Course } from '../../content/course/schema.ts';
import type { Catalogue } from '../../language/catalogue/catalogue.ts';
import type { Dictionary } from '../../language/dictionary/dictionary.ts';
import type { Model, Task } from '../../model/model.ts';
import type { Db } from '../../store/engine.ts';
import { toJson } from '../../store/json.ts';
import { cacheKeyOf } from '../../store/model-cache.ts';

/** What preparing material for teaching needs, alike inside a turn's transaction and outside any. */
export interface TeachingContext {
  db: Db;
  /** Null when there is none to ask now. */
  model: Model | null;
  catalogue: Catalogue;
  /** Their words are a dictionary that needs no model. */
  courses: Course[];
  /** Empty if there is none. With `native` null, it is for lemmas only. */
  dictionaryFor(language: string, native: string | null): Promise<Dictionary>;
  /** Does slow work with no transaction open. */
  outsideTransaction<T>(key: string, work: () => Promise<T>): T | Promise<T>;
}

export interface AdaptationRequest<Answer, Made> {
  materialId: number;
  task: Task<Answer>;
  schema: z.ZodType<Made>;
  /** Keeps what is sound in the answer. Even if that is nothing, the model is not asked again. */
  validate(answer: Answer): Made | Promise<Made>;
}

/** Asks the model once for all who read this material. Null when nothing is stored and the model gives no answer. */
export async function cachedAdaptation<Answer, Made>(
  { db, model, outsideTransaction }: TeachingContext,
  { materialId, task, schema, validate }: AdaptationRequest<Answer, Made>,
): Promise<Made | null> {
  // The key leaves out the instructions, so that rewording a prompt does not invalidate the stored answers.
  const key = cacheKeyOf(task.name, task.messages.at(-1)?.content ?? '');
  const row = await db.adaptation.findUnique({ where: { materialId_key: { materialId, key } } });
  const stored = z.object({ made: schema }).safeParse(row?.value).data;
  if (stored) return stored.made;
  if (!model) return null;
  const value = await outsideTransaction(key, async () => {
    const outcome = await model.run(task);
    return outcome.ok ? { made: await validate(outcome.answer) } : null;
  });
  if (value) await db.adaptation.createMany({ data: { materialId, key, value: toJson(value) }, skipDuplicates: true });
  return value?.made ?? null;
}
