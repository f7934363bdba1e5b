// What a daily backup and the tidying cost the chats of a large embedded store: npx tsx bench/backup.ts
import { randomBytes } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { tidyStore } from '../src/scheduler/scheduler.ts';
import { keepBackup } from '../src/store/backup/automatic.ts';
import { saveBlob } from '../src/store/blobs.ts';
import { openStore } from '../src/store/store.ts';
import { createLog } from '../src/support/log.ts';
import { newDataDir } from '../test/support/store.ts';

const [CARDS, REVIEWS_EACH, MEDIA_FILES, MEDIA_BYTES] = [100_000, 3, 200, 500_000];

const { dataDir, remove } = await newDataDir();
const store = await openStore({ dataDir }, createLog('warn'));
await store.runScript(`
  INSERT INTO "Chat" (platform, address) VALUES ('bench', 'chat');
  INSERT INTO "Learner" (native, "homeId", "lastActiveAt", "createdAt") VALUES ('en', 1, now(), now());
  INSERT INTO "Card" ("learnerId", language, key, kind, front, back, memory, "dueAt", "createdAt")
    SELECT 1, 'es', n, 'word', md5(n::text), n, jsonb_build_object('stability', random(), 'difficulty', random(),
      'due', now(), 'lastReview', now(), 'reps', 3), now(), now() FROM generate_series(1, ${CARDS}) n;
  INSERT INTO "Review" ("cardId", "learnerId", grade, source, "reviewedAt")
    SELECT id, 1, 3, 'review', now() FROM "Card", generate_series(1, ${REVIEWS_EACH})`);
for (let file = 0; file < MEDIA_FILES; file++) await saveBlob(store.db, randomBytes(MEDIA_BYTES));
await store.vacuum();

async function measure(name: string, work: () => Promise<unknown>): Promise<void> {
  const [startedAt, rssBefore] = [performance.now(), process.memoryUsage.rss()];
  let [done, longestMs, rss] = [false, 0, rssBefore];
  const working = work().finally(() => {
    done = true;
  });
  while (!done) {
    const askedAt = performance.now();
    await sleep(10);
    await store.transaction((tx) => tx.learner.count());
    longestMs = Math.max(longestMs, performance.now() - askedAt);
    rss = Math.max(rss, process.memoryUsage.rss());
  }
  await working;
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
  console.log(
    `${name}: ${seconds} s, longest wait ${Math.round(longestMs)} ms, +${Math.round((rss - rssBefore) / 2 ** 20)} MB`,
  );
}

await measure('Backup', async () => {
  const { size } = await stat(await keepBackup(store, { dataDir }, 'daily', { now: new Date() }));
  console.log(`File: ${Math.round(size / 2 ** 20)} MB`);
});
const tidy = (): Promise<void> => tidyStore({ store, clock: () => new Date() });
await measure('Hourly tidying', tidy);
await store.runScript(`UPDATE "Blob" SET "usedAt" = now() - interval '9 days'`);
await measure('Tidying with the weekly sweep', tidy);
await store.close();
await remove();
