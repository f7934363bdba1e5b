import type { Gloss } from '../../content/fields.ts';
import type { Level } from '../../language/levels.ts';
import type { Adapter } from '../../messages/adapter.ts';
import type { Sender } from '../../messages/incoming.ts';
import type { Line } from '../../messages/reply.ts';
import type { Outcome, Payer, Task } from '../../model/model.ts';
import type { Detour } from '../../store/detours.ts';
import type { Db } from '../../store/engine.ts';
import type { Queues } from '../../store/queue.ts';
import { type Random, seededRandom } from '../../support/random.ts';
import { type Action, type Choice, run } from './action.ts';
import { type PayerContext, payerOf, type TutorContext } from './context.ts';
import { Draft } from './draft.ts';
import type { Learner, Profile, Study } from './profile.ts';
import type { Services } from './services.ts';
import { Translator } from './translator.ts';
import type { Args } from './wording/compose.ts';
import { FALLBACK_LANGUAGE } from './wording/locales.ts';

/** What the runtime lends to one turn. */
export interface TurnContext extends Omit<TutorContext, 'services'> {
  chat: { id: number };
  seed: number;
  /** The platform that the event came from. Its network calls belong in a detour. */
  adapter: Adapter;
}

/** One event being answered: who she is, what time it is, and the reply so far. Changes to her profile are saved with it. */
export class Turn implements PayerContext {
  readonly db: Db;
  readonly chatId: number;
  readonly detour: Detour;
  readonly now: Date;
  readonly adapter: Adapter;
  readonly adapters: ReadonlyMap<string, Adapter>;
  readonly queues: Queues;
  readonly random: Random;
  readonly services: Services;
  readonly profile: Profile;
  /** Null when the turn is a reminder or an internal event. */
  readonly sender: Sender | null;
  readonly reply = new Draft();
  /** Actions still to be taken in this turn. */
  readonly followUps: Action[] = [];
  /** Her text is a transcript of what she said, so its spelling is not hers. */
  spoken = false;
  #translator: Translator | undefined;

  constructor(
    { db, chat, detour, now, seed, adapter, adapters, queues }: TurnContext,
    services: Services,
    profile: Profile,
    sender: Sender | null,
  ) {
    this.db = db;
    this.chatId = chat.id;
    this.detour = detour;
    this.now = now;
    this.adapter = adapter;
    this.adapters = adapters;
    this.queues = queues;
    this.random = seededRandom(seed);
    this.services = services;
    this.profile = profile;
    this.sender = sender;
  }

  get learner(): Learner {
    return this.profile.learner;
  }

  /** For code that runs only once she has chosen a language. */
  get study(): Study {
    if (!this.profile.study) throw new Error('no language has been chosen');
    return this.profile.study;
  }

  get level(): Level {
    return this.study.level ?? 'A1';
  }

  get payerId(): number {
    return this.profile.guestId ?? this.learner.id;
  }

  get payer(): Payer {
    return payerOf(this);
  }

  /** There is no model for her now: none is set, it is down, or the budget is spent. Fixed for the length of the turn. */
  get guided(): boolean {
    const { model } = this.services;
    return this.detour.once('guided', () => !model || model.isReady?.(this.payer) === false);
  }

  get translator(): Translator {
    const { native } = this.learner;
    if (this.#translator?.language !== native) this.#translator = new Translator(this, native);
    return this.#translator;
  }

  /** A message from `locales`, in her language. */
  t(id: string, args?: Args): Line {
    return this.translator.t(id, args);
  }

  choice(id: string, action: Action, args?: Args): Choice {
    return this.translator.choice(id, action, args);
  }

  gloss(gloss: Gloss, glossLanguage: string, about?: string): string {
    return this.translator.gloss(gloss, glossLanguage, about);
  }

  /** The language that she is written to in, which names and dates must match: her own, if there is wording for it. */
  get wordingLanguage(): string {
    const { model, locales } = this.services;
    return model || locales.bundleFor(this.learner.native) ? this.learner.native : FALLBACK_LANGUAGE;
  }

  languageName(code: string): string {
    return this.services.catalogue.nameIn(code, this.wordingLanguage);
  }

  /** Takes an action straight after the present one, in the same message. */
  follow(action: Action): void {
    this.followUps.push(action);
  }

  /** Makes the buttons that have been sent so far old. */
  moveOn(): void {
    this.learner.step++;
  }

  /** Has the turn run again with the translations that it has lacked so far. */
  awaitTranslations(): void {
    this.translator.awaitTranslations();
  }

  ask<Answer>(task: Task<Answer>): Outcome<Answer> {
    const { model } = this.services;
    if (!model) return { ok: false, failure: 'unavailable' };
    // A prompt may hold glosses, and would be paid for twice if they changed after the call.
    this.awaitTranslations();
    return this.detour(JSON.stringify([task.name, task.messages]), () => model.run(task, this.payer));
  }
}

export const nextChoice = (turn: Turn): Choice => turn.choice('button-next', run('next'));

/** Names her rows in the language that she is learning. */
export const hers = ({ learner, study }: Turn): Pick<Study, 'learnerId' | 'language'> => ({
  learnerId: learner.id,
  language: study.language,
});
