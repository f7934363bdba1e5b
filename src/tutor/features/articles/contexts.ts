import type { Model, Payer, PayerId } from '../../../model/model.ts';
import type { Bench } from '../../../pipeline/context.ts';
import type { Studio } from '../../../pipeline/teaching/context.ts';
import type { Db } from '../../../store/engine.ts';
import type { PaidDesk, Workshop } from '../../core/context.ts';
import type { Services } from '../../core/services.ts';
import type { Turn } from '../../core/turn.ts';

const chargedTo = ({ model }: Services, payer: Payer): Model | null =>
  model && { run: (task) => model.run(task, payer) };

export function benchFor({ store, services, clock }: Workshop, learnerId: PayerId): Bench {
  const { transcribe, readImage, articles } = services;
  const payer = { learnerId, now: clock() };
  return {
    store,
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
export function studioFor(db: Db, services: Services, payer: Payer): Studio {
  const courses = services.courses.map(({ course }) => course);
  return {
    db,
    courses,
    catalogue: services.catalogue,
    model: chargedTo(services, payer),
    away: (_key, work) => work(),
  };
}

export function studioAt({ db, services, now, detour, payerId }: PaidDesk): Studio {
  return { ...studioFor(db, services, { learnerId: payerId, now }), away: detour };
}

export function studioIn(turn: Turn): Studio {
  const studio = studioAt(turn);
  return turn.guided ? { ...studio, model: null } : studio;
}
