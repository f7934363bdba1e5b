import { expect, test } from 'vitest';
import { seededRandom } from '../../src/support/random.ts';
import { answerRightly, presentQuestion, studyUntil } from '../support/pupil.ts';
import { useSchool } from '../support/school.ts';

const school = useSchool();

test.each([
  ['es', 'en', /finished Spanish A1/],
  ['en', 'es', /terminado English A2/],
])(
  'a learner of %s who makes mistakes finishes the course in guided mode',
  { timeout: 400_000 },
  async (learn, native, finished) => {
    const ana = await school.learner({ learn, native });
    const random = seededRandom(3);
    async function step() {
      const question = await presentQuestion(ana);
      const slip = question && random() < 0.15;
      const mistakes = ['blah blah', '?', `${String(question?.answer).slice(0, -1)}x`];
      const reply = await (slip ? ana.say(mistakes[Math.floor(random() * mistakes.length)]) : answerRightly(ana));
      expect(reply.choices.length).toBeGreaterThan(0);
      // The course's own answer is never marked down.
      if (question && !slip && question.form !== 'type') expect(reply.text).not.toMatch(/^(✘|🔸|✏️)/);
    }
    await ana.say('/next');
    await studyUntil(ana, finished, { step, limit: 2000 });
    expect((await ana.say('/progress')).text).toContain('100%');
  },
);

test('one who presses the first button, and types only what a scene shows her, is in a dialog within 12 taps, and finishes the topic', async () => {
  const ana = await school.learner();
  const step = () => (ana.last.text.includes('Type it') ? answerRightly(ana) : ana.press(0));
  await ana.say('/next');
  await studyUntil(ana, /Lucía: ¡Hola!/, { step, limit: 12 });
  expect((await studyUntil(ana, /is open/, { step })).text).toContain('Topic 2');
});
