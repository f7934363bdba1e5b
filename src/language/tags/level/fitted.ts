// Written by `npm run fit-levels`.
import type { Scale } from './scale.ts';

export const SCALES: Record<'english' | 'general', Scale> = {
  english: {
    features: {
      sentenceLength: { mean: 2.694, deviation: 0.5458, weight: 1.555 },
      meanSentenceWords: { mean: 16.78, deviation: 7.375, weight: 2.185 },
      wordLength: { mean: 4.486, deviation: 0.4852, weight: 1.353 },
      syllables: { mean: 1.452, deviation: 0.1725, weight: 0.9368 },
      longWords: { mean: 0.2518, deviation: 0.09972, weight: -0.9092 },
      rarity: { mean: 6.299, deviation: 0.6106, weight: 1.639 },
      beyond1000: { mean: 0.4637, deviation: 0.1149, weight: -0.2914 },
      beyond3000: { mean: 0.3232, deviation: 0.118, weight: -0.2501 },
      beyond8000: { mean: 0.1985, deviation: 0.104, weight: 0.1837 },
      unwritten: { mean: 0.2463, deviation: 0.09968, weight: 1.043 },
      variety: { mean: 0.7738, deviation: 0.07271, weight: -0.05646 },
      vocabularySize: { mean: 5.057, deviation: 0.6963, weight: 0.3879 },
      abstractNouns: { mean: 0.1197, deviation: 0.07659, weight: 0.6362 },
      subordinators: { mean: 0.05372, deviation: 0.042, weight: 0.04096 },
      prepositions: { mean: 0.3511, deviation: 0.04869, weight: 0.03589 },
      pronouns: { mean: 0.2749, deviation: 0.1051, weight: 0.07655 },
      participles: { mean: 0.196, deviation: 0.06374, weight: 0.4298 },
      adverbs: { mean: 0.09177, deviation: 0.04777, weight: 0.2661 },
      pauses: { mean: 0.9455, deviation: 0.4027, weight: 0.06787 },
      presentTense: { mean: 0.3926, deviation: 0.258, weight: 0.7406 },
      perfectTenses: { mean: 0.2621, deviation: 0.1568, weight: -0.1423 },
    },
    cuts: [-9.687, -3.825, 1.678, 4.74, 8.076],
  },
  general: {
    features: {
      sentenceLength: { mean: 2.694, deviation: 0.5458, weight: 3.866 },
      wordLength: { mean: 1.104, deviation: 0.1161, weight: 1.685 },
      beyond1000: { mean: 0.2257, deviation: 0.09369, weight: 0.8152 },
    },
    cuts: [-7.306, -1.898, 1.364, 3.561, 5.852],
  },
};
