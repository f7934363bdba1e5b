import { once } from 'node:events';
import { z } from 'zod';
import type { Catalogue } from '../../../language/catalogue/catalogue.ts';
import type { Payer, SharedModel } from '../../../model/model.ts';
import type { Db } from '../../../store/engine.ts';
import { cacheKeyOf, loadCached, saveCached } from '../../../store/model-cache.ts';
import { later, MINUTE_MS } from '../../../support/clock.ts';
import { isFaithful, type Original, translationTask } from './translation-task.ts';

const BATCH_SIZE = 30;
/** How long a text that could not be translated is shown as it is, before the model is asked again. */
const RETRY_AFTER_MS = 60 * MINUTE_MS;
const RETRY_OUTAGE_AFTER_MS = 5 * MINUTE_MS;

const storedSchema = z.object({ text: z.string() });

const hashOf = (original: Original, language: string): string =>
  cacheKeyOf('translation', language, original.text, original.kind === 'gloss' ? (original.about ?? '') : '');

/** The model's translations, kept by content and language. Whoever first needs one pays for it, and it then serves everyone. */
export class ModelTranslations {
  readonly #db: Db;
  readonly #model: SharedModel | null;
  readonly #catalogue: Catalogue;
  readonly #known = new Map<string, string>();
  readonly #retryAt = new Map<string, Date>();
  readonly #inFlight = new Map<string, Promise<void>>();

  constructor(db: Db, model: SharedModel | null, catalogue: Catalogue) {
    this.#db = db;
    this.#model = model;
    this.#catalogue = catalogue;
  }

  /** The translation; `undefined` if it is worth fetching; `null` if there is none to be had for now. */
  lookUp(original: Original, language: string, now: Date): string | null | undefined {
    const hash = hashOf(original, language);
    return this.#known.get(hash) ?? ((this.#retryAt.get(hash) ?? now) > now ? null : undefined);
  }

  /** Waits no longer than the deadline. What comes later serves the next turn. */
  async fetch(originals: Original[], language: string, { deadline, ...payer }: Payer): Promise<void> {
    // What was under way for another payer may have been refused for her budget, and is then asked for again.
    const fetched = this.#fetchMissing(originals, language, payer).then(async (shared) => {
      if (shared.length > 0) await this.#fetchMissing(shared, language, payer);
    });
    await Promise.race(deadline ? [fetched, deadline.aborted || once(deadline, 'abort')] : [fetched]);
  }

  /** Resolves to those that were under way already. */
  async #fetchMissing(originals: Original[], language: string, payer: Payer): Promise<Original[]> {
    const wanted = new Map(
      originals
        .filter((each) => this.lookUp(each, language, payer.now) === undefined)
        .map((each) => [hashOf(each, language), each]),
    );
    const unasked = new Map([...wanted].filter(([hash]) => !this.#inFlight.has(hash)));
    if (unasked.size > 0) {
      const request = this.#fetchNew(unasked, language, payer).finally(() => {
        for (const hash of unasked.keys()) this.#inFlight.delete(hash);
      });
      for (const hash of unasked.keys()) this.#inFlight.set(hash, request);
    }
    await Promise.all([...wanted.keys()].map((hash) => this.#inFlight.get(hash)));
    return [...wanted].flatMap(([hash, original]) => (unasked.has(hash) ? [] : original));
  }

  async #fetchNew(originals: Map<string, Original>, language: string, payer: Payer): Promise<void> {
    for (const [hash, { text }] of await loadCached(this.#db, [...originals.keys()], storedSchema))
      this.#known.set(hash, text);
    const missing = [...originals].filter(([hash]) => !this.#known.has(hash));
    const batches = Array.from({ length: Math.ceil(missing.length / BATCH_SIZE) }, (_, index) =>
      missing.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
    );
    await Promise.all(batches.map((batch) => this.#translate(batch, language, payer)));
  }

  async #translate(batch: [string, Original][], language: string, payer: Payer): Promise<void> {
    const originals = batch.map(([, original]) => original);
    const task = translationTask(originals, this.#catalogue.get(language).name);
    const outcome = await this.#model?.run(task, payer);
    // One person's spent budget must not keep a translation from the others.
    if (outcome?.ok === false && outcome.overBudget) return;
    const translations = outcome?.ok ? outcome.answer.translations : [];
    const outage = outcome?.ok === false && outcome.failure !== 'unusable';
    const made = new Map<string, { text: string }>();
    for (const [index, [hash, original]] of batch.entries()) {
      const text = translations.find(({ id }) => id === index)?.text.trim();
      if (text && isFaithful(original, text)) made.set(hash, { text });
      else this.#retryAt.set(hash, later(payer.now, outage ? RETRY_OUTAGE_AFTER_MS : RETRY_AFTER_MS));
    }
    await saveCached(this.#db, made);
    for (const [hash, { text }] of made) this.#known.set(hash, text);
  }
}
