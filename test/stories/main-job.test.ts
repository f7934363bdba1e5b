import { onTestFinished, test } from 'vitest';
import { tellTheStory } from '../support/product/story.ts';
import { terminalUser } from '../support/product/terminal-user.ts';
import { startTelegramRig } from '../support/telegram/rig.ts';

test('the main job in the terminal, with nothing set up', async () => {
  const ana = terminalUser();
  const join = ({ child }) => {
    ana.connect(child.stdin, child.stdout);
    return ana;
  };
  await tellTheStory({ env: {}, join, guided: true });
});

test('the main job on Telegram', async () => {
  const rig = await startTelegramRig();
  onTestFinished(() => rig.close());
  const ana = await rig.user('Ana');
  await tellTheStory({ env: rig.env, join: (product) => product.running().then(() => ana) });
});
