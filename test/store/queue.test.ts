import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/store/store.ts';
import { recordingLog } from '../support/host.ts';
import { newDataDir } from '../support/store.ts';

test('owners take turns at the workers, and none gets them all', async () => {
  const { dataDir, remove } = await newDataDir();
  const store = await openStore({ dataDir }, recordingLog());
  onTestFinished(() => store.close().then(remove));
  const add = (name) => store.queues.addJob(store.db, { name, data: {}, owner: name.split(' ')[0] });
  const running = new Map();
  const started = () => [...running.keys()];

  for (const name of ['ana 1', 'ana 2', 'ana 3']) await add(name);
  await store.queues.workOn([], { job: ({ name }) => new Promise((finish) => running.set(name, finish)) });
  await expect.poll(started).toEqual(['ana 1']);
  await add('ben 1');
  await expect.poll(started).toEqual(['ana 1', 'ben 1']);

  await add('cem 1');
  running.get('ana 1')();
  await expect.poll(started).toEqual(['ana 1', 'ben 1', 'cem 1']);
  running.get('cem 1')();
  await expect.poll(started).toEqual(['ana 1', 'ben 1', 'cem 1', 'ana 2']);
});
