import { onTestFinished, test } from 'vitest';
import { tellTheWeek } from '../support/articles/week.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

test('a week of articles in a Telegram channel', async () => {
  const rig = await startTelegramRig();
  onTestFinished(() => rig.close());
  await tellTheWeek(rig, {
    async open() {
      const teacher = await rig.user('Marta');
      await teacher.say('/help');
      await teacher.next();
      return { teacher, channel: await rig.place(teacher, { type: 'channel', title: 'English club' }) };
    },
    async study(post) {
      const learner = await rig.user('Ana');
      await learner.press(post, 'Study');
      return learner;
    },
  });
});
