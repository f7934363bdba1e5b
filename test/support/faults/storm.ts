import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { openStore } from '../../../src/store/store.ts';
import { seededRandom } from '../../../src/support/random.ts';
import { recordingLog } from '../host.ts';
import { startProduct } from '../product/process.ts';
import { startPostgres } from '../servers/postgres.ts';
import { newDataDir } from '../store.ts';
import { followCourse, foundClass, playQuizzes, reader, useWords } from './people.ts';
import { openWorld } from './world.ts';

const FAULT_RATE = 0.04;
const [ON_TELEGRAM, ON_MATRIX, IN_THE_COURSE] = [44, 6, 10];

/** Runs the bot, and starts it again whenever it ends, as a service manager would. */
function supervise(env, { telegram }) {
  const bot = { product: null, lives: 0, ownExits: [], log: '', lifeOf: new Map(), over: false };
  telegram.server.on('sent', ({ message_id: id }) => bot.lifeOf.set(id, bot.lives));
  bot.supervising = (async () => {
    for (; !bot.over; bot.lives++) {
      bot.product = startProduct(['start'], { env });
      const code = await bot.product.ended;
      bot.log += bot.product.stderr;
      if (code !== null && !bot.over) bot.ownExits.push(bot.product.stderr.trim().split('\n').slice(-12).join('\n'));
    }
  })();
  return bot;
}

async function enrol(world, readerOf) {
  const people = [];
  for (let n = 0; n < ON_TELEGRAM; n++) people.push(readerOf(await world.telegram.user(`T${n}`)));
  for (let n = 0; n < ON_MATRIX; n++)
    people.push(readerOf(await world.matrix[n % 2 ? 'user' : 'encryptedUser'](`M${n}`)));
  await Promise.all(
    people.map(async ({ chat, read }) => {
      if (chat.roomId) await read(/Tertulia/);
      for (const text of ['/native en', '/learn es', '/level A1', '/timezone UTC', '/remind off']) {
        await chat.say(text);
        await read();
      }
    }),
  );
  return people;
}

async function checkStore(settings, people, outcomes, quizAnswers) {
  const store = await openStore(settings, recordingLog());
  const { db } = store;
  try {
    for (const [n, { chat }] of people.entries()) {
      const learner = { accounts: { some: { userId: chat.address ?? chat.id } } };
      const stored =
        n < IN_THE_COURSE
          ? db.mark.count({ where: { learner, key: { startsWith: 'done' } } })
          : db.review.count({ where: { learner, source: 'card' } });
      assert.equal(await stored, outcomes[n]);
    }
    const mastered = await db.review.groupBy({ by: ['cardId'], where: { source: 'lesson' }, _count: true });
    assert.deepEqual(
      mastered.filter(({ _count }) => _count > 1),
      [],
      'a word was mastered twice',
    );
    assert.equal(await db.attempt.count({ where: { subject: { startsWith: 'quiz:' } } }), quizAnswers);
    assert.equal(await db.inbox.count({ where: { OR: [{ handledAt: null }, { failures: { gte: 3 } }] } }), 0);
    return {
      events: await db.inbox.count(),
      reviews: await db.review.count(),
      wordsMastered: mastered.length,
      pointsGiven: outcomes.slice(0, IN_THE_COURSE).reduce((a, b) => a + b),
    };
  } finally {
    await store.close();
  }
}

/** Kills the bot again and again while fifty learners and a class use it and every service fails now and then. */
export async function weatherStorm({ store, kills, seed }) {
  const [world, folder] = await Promise.all([openWorld(seededRandom(seed)), newDataDir()]);
  const postgres = store === 'PostgreSQL' ? await startPostgres() : null;
  const settings = { dataDir: folder.dataDir, databaseUrl: postgres?.env.TERTULIA_TEST_POSTGRES_URL };
  const bot = supervise(
    { ...world.env, TERTULIA_DATA_DIR: settings.dataDir, DATABASE_URL: settings.databaseUrl },
    world,
  );
  const doubles = [];
  const firstAnswerMs = { telegram: [], matrix: [] };
  let [isOn, isStormy, databaseRestarts] = [true, false, 0];
  const readerOf = (chat) => reader(chat, doubles, () => isStormy);

  async function awaitAnswer(platform) {
    const startedAt = performance.now();
    // The last words of the process before may still be on their way.
    await sleep(500);
    await Promise.race([once(world.sends, platform), sleep(90_000, 0, { ref: false })]);
    firstAnswerMs[platform].push(performance.now() - startedAt);
  }

  async function rage() {
    const random = seededRandom(seed + 1);
    world.setFaultRate(FAULT_RATE);
    isStormy = true;
    for (let kill = 0; kill < kills && isOn; kill++) {
      await sleep(random() * 3000);
      if (postgres && kill % 5 === 0 && bot.product.stderr.includes('"running"')) {
        await postgres.restart(++databaseRestarts % 2 ? 'SIGQUIT' : 'SIGINT');
        await sleep(3000 + random() * 2000);
      }
      await bot.product.stop('SIGKILL');
      // One life in five is cut short whether or not it has come to answer.
      if (random() > 0.2) await Promise.all(['telegram', 'matrix'].map(awaitAnswer));
    }
    world.setFaultRate(0);
    [isOn, isStormy] = [false, false];
  }

  try {
    await bot.product.running();
    const [people, { room, members }] = await Promise.all([enrol(world, readerOf), foundClass(world.matrix)]);
    const habits = (n) => {
      const random = seededRandom(seed * 100 + n);
      return { random, isOn: () => isOn, pause: () => sleep(isOn ? random() * 4000 : 0) };
    };
    const teacher = readerOf(room);
    const [outcomes, quizAnswers] = await Promise.all([
      Promise.all(people.map((person, n) => (n < IN_THE_COURSE ? followCourse : useWords)(person, habits(n)))),
      playQuizzes(teacher, members, habits(99)),
      rage(),
    ]);

    bot.over = true;
    await bot.product.running();
    assert.equal(await bot.product.stop(), 0);
    await bot.supervising;
    for (const { leftOver } of [...people, teacher]) assert.deepEqual(await leftOver(), []);
    const afterLostAnswer = doubles.filter(([first]) => world.lostAnswers.has(first.message_id));
    const afterKill = doubles.filter((pair) => !afterLostAnswer.includes(pair));
    for (const [first, second] of afterKill)
      assert.notEqual(bot.lifeOf.get(first.message_id), bot.lifeOf.get(second.message_id), 'doubled without a crash');
    assert.deepEqual(bot.ownExits, []);
    assert.doesNotMatch(
      bot.log,
      new RegExp(`palabra|gatos|${world.telegram.server.token.split(':')[1]}|${world.matrix.bot.token}`),
    );
    return {
      ...(await checkStore(settings, people, outcomes, quizAnswers)),
      quizAnswers,
      databaseRestarts,
      faults: world.faults,
      redelivered: world.redelivered,
      doubledOnTelegram: { afterKill: afterKill.length, afterLostAnswer: afterLostAnswer.length },
      firstAnswerMs,
    };
  } catch (error) {
    throw new Error(`The log ends:\n${(bot.log + bot.product.stderr).slice(-3000)}`, { cause: error });
  } finally {
    [isOn, isStormy, bot.over] = [false, false, true];
    await bot.product.stop('SIGKILL');
    await Promise.all([world.close(), folder.remove(), postgres?.stop()]);
  }
}
