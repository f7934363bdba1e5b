import type { ModelClient } from '../model.ts';

/** Gives each task to its own model. Whether there is a model at all is told by the one that holds conversations. */
export function routeByTask(usual: ModelClient, byTask: ReadonlyMap<string, ModelClient>): ModelClient {
  return { ...(byTask.get('turn') ?? usual), run: (task, payer) => (byTask.get(task.name) ?? usual).run(task, payer) };
}
