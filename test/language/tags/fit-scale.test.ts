import { expect, test } from 'vitest';
import { fitScale } from '../../../eval/fit-scale.ts';
import { sentencesOf } from '../../../src/language/sentences.ts';
import { englishFeatures, generalFeatures } from '../../../src/language/tags/level/features.ts';
import { SCALES } from '../../../src/language/tags/level/fitted.ts';
import { levelOnScale } from '../../../src/language/tags/level/scale.ts';
import { seededRandom } from '../../../src/support/random.ts';
import { EASY_ENGLISH } from '../../support/texts.ts';

test('fitting finds the feature that tells the level', () => {
  const random = seededRandom(1);
  const examples = Array.from({ length: 120 }, (_, at) => ({
    level: at % 6,
    features: { signal: (at % 6) + random() / 2, noise: random() },
  }));
  const scale = fitScale(examples);
  expect([0, 1, 2, 3, 4, 5].map((level) => levelOnScale({ signal: level + 0.25, noise: 0.9 }, scale).index)).toEqual([
    0, 1, 2, 3, 4, 5,
  ]);
});

test('the shipped scales were fitted on the features that are measured', () => {
  const sentences = sentencesOf(EASY_ENGLISH, 'en');
  expect(Object.keys(SCALES.english.features)).toEqual(Object.keys(englishFeatures(sentences)));
  expect(Object.keys(SCALES.general.features)).toEqual(Object.keys(generalFeatures(sentences, 'en')));
});
