import type { Model, Payer, PayerId } from '../../../model/model.ts';
import type { PipelineContext } from '../../../pipeline/steps.ts';
import type { TeachingContext } from '../../../pipeline/teaching/context.ts';
import type { Db } from '../../../store/engine.ts';
import type { JobContext, PayerContext } from '../../core/context.ts';
import type { Services } from '../../core/services.ts';
import type { Turn } from '../../core/turn.ts';

const chargedTo = ({ model }: Services, payer: Payer): Model | null =>
  model && { run: (task) => model.run(task, payer) };

export function pipelineFor({ store, services, clock }: JobContext, learnerId: PayerId): PipelineContext {
  const { transcribe, readImage, articles } = services;
  const payer = { learnerId, now: clock() };
  return {
    store,
    dictionaries: services.dictionaries,
    now: payer.now,
    allowPrivate: articles.allowPrivateAddresses,
    model: chargedTo(services, payer),
    tools: {
      transcriber: transcribe && { transcribe: (audio, language) => transcribe(audio, language, payer) },
      vision: readImage && { read: (image) => readImage(image, payer) },
    },
  };
}

/** For work outside any transaction. */
export function teachingFor(db: Db, services: Services, payer: Payer): TeachingContext {
  const courses = services.courses.map(({ course }) => course);
  return {
    db,
    courses,
    catalogue: services.catalogue,
    dictionaryFor: (language, native) => services.dictionaries.open(db, language, native),
    model: chargedTo(services, payer),
    outsideTransaction: (_key, work) => work(),
  };
}

export function teachingInTransaction({ db, services, now, detour, payerId }: PayerContext): TeachingContext {
  return {
    ...teachingFor(db, services, { learnerId: payerId, now }),
    dictionaryFor: (language, native) => services.dictionaries.open(db, language, native, detour),
    outsideTransaction: detour,
  };
}

export function teachingInTurn(turn: Turn): TeachingContext {
  const teaching = teachingInTransaction(turn);
  return turn.guided ? { ...teaching, model: null } : teaching;
}
