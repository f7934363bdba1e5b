import { onTestFinished, test } from 'vitest';
import { startMatrixRig } from '../support/matrix/rig.ts';
import { tellTheStory } from '../support/product/story.ts';
import { createDatabase } from '../support/servers/postgres.ts';

test('the main job on Matrix, with PostgreSQL', async () => {
  const rig = await startMatrixRig();
  onTestFinished(() => rig.close());
  let ana;
  async function join(product) {
    await product.running();
    if (!ana) {
      ana = await rig.user('Ana');
      // The bot speaks first when it accepts an invitation.
      await ana.next();
    }
    return ana;
  }
  await tellTheStory({ env: { ...rig.env, DATABASE_URL: await createDatabase() }, join });
});
