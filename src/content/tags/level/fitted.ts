// Written by `npm run fit-levels`.
import type { Scale } from './scale.ts';

export const SCALES: Record<'english' | 'general', Scale> = {
  english: {
    features: {
      sentenceLength: { mean: 2.694, deviation: 0.5458, weight: 1.578 },
      meanSentenceWords: { mean: 16.78, deviation: 7.375, weight: 2.165 },
      wordLength: { mean: 4.486, deviation: 0.4852, weight: 1.354 },
      syllables: { mean: 1.452, deviation: 0.1725, weight: 0.9198 },
      longWords: { mean: 0.2518, deviation: 0.09972, weight: -0.9111 },
      rarity: { mean: 6.299, deviation: 0.6106, weight: 1.624 },
      beyond1000: { mean: 0.4637, deviation: 0.1149, weight: -0.2773 },
      beyond3000: { mean: 0.3232, deviation: 0.118, weight: -0.2519 },
      beyond8000: { mean: 0.1985, deviation: 0.104, weight: 0.1876 },
      unwritten: { mean: 0.2463, deviation: 0.09968, weight: 1.046 },
      variety: { mean: 0.7738, deviation: 0.07271, weight: -0.05795 },
      vocabularySize: { mean: 5.057, deviation: 0.6963, weight: 0.3941 },
      abstractNouns: { mean: 0.1197, deviation: 0.07659, weight: 0.6408 },
      subordinators: { mean: 0.05372, deviation: 0.042, weight: 0.034 },
      prepositions: { mean: 0.3511, deviation: 0.04869, weight: 0.04807 },
      pronouns: { mean: 0.2749, deviation: 0.1051, weight: 0.06598 },
      participles: { mean: 0.196, deviation: 0.06374, weight: 0.424 },
      adverbs: { mean: 0.09177, deviation: 0.04777, weight: 0.2561 },
      pauses: { mean: 0.9455, deviation: 0.4027, weight: 0.06975 },
      presentTense: { mean: 0.3954, deviation: 0.2611, weight: 0.7323 },
      perfectTenses: { mean: 0.2607, deviation: 0.1562, weight: -0.143 },
    },
    cuts: [-9.669, -3.818, 1.679, 4.738, 8.072],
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
