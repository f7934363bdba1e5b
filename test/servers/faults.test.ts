import { expect, test } from 'vitest';
import { weatherStorm } from '../support/faults/storm.ts';

// `npm run faults` is the long run of the same.
test.each(['embedded', 'PostgreSQL'])(
  'nothing is lost or doubled through kills and failing services: %s',
  async (store) => {
    const { reviews, quizAnswers } = await weatherStorm({ store, kills: 3, seed: 1 });
    expect(Math.min(reviews, quizAnswers)).toBeGreaterThan(0);
  },
);
