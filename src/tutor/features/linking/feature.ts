import { bold, command } from '../../../messages/reply.ts';
import type { LinkCode } from '../../../store/generated/client.ts';
import { addEvents } from '../../../store/inbox.ts';
import { later, MINUTE_MS } from '../../../support/clock.ts';
import { hashOf, randomCode } from '../../../support/secrets.ts';
import { run } from '../../core/action.ts';
import { pauseActivity } from '../../core/activity.ts';
import { buttonCommand, type Command, internalCommand } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { Profile } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';
import { chatsOf, noteChats } from '../own-data/chats.ts';
import { moveSpending } from '../own-data/spending.ts';
import { scheduleReminder } from '../reminders/remind.ts';
import { isOlder, mergeJob, mergeLearner } from './merge.ts';

const CODE_MINUTES = 10;

/** A new code, which replaces her earlier one. */
async function issueCode({ db, learner, now, detour }: Turn): Promise<string> {
  // Ten characters are 49 bits, far too many to guess in the time.
  const code = detour.once('link code', () => randomCode(2, 5));
  const fields = { hash: hashOf(code), expiresAt: later(now, CODE_MINUTES * MINUTE_MS) };
  await db.linkCode.upsert({
    where: { learnerId: learner.id },
    create: { learnerId: learner.id, ...fields },
    update: fields,
  });
  return code;
}

function findCode({ db, now }: Turn, hash: string): Promise<LinkCode | null> {
  return db.linkCode.findFirst({ where: { hash, expiresAt: { gt: now } } });
}

async function showCode(turn: Turn): Promise<void> {
  const code = await issueCode(turn);
  const accounts = await turn.db.account.count({ where: { learnerId: turn.learner.id } });
  turn.reply.say(turn.t('link-code', { minutes: CODE_MINUTES }), command(`link ${code}`), turn.t('link-warning'));
  if (accounts > 1) turn.reply.alsoOffer(turn.choice('button-remind-here', run('home', `${turn.chatId}`)));
}

/** She is shown whose account it is first: a code that a stranger talked her into typing would give that stranger all that she has. */
async function askToJoin(turn: Turn, code: string): Promise<void> {
  const found = await findCode(turn, hashOf(code));
  const other =
    found && (await turn.db.learner.findUnique({ where: { id: found.learnerId }, include: { accounts: true } }));
  if (!found || !other) return turn.reply.say(turn.t('link-unknown'));
  if (other.id === turn.learner.id) return turn.reply.say(turn.t('link-own'));
  turn.reply.say(
    turn.t('link-confirm', {
      name: bold(other.name ?? ''),
      accounts: other.accounts.map(({ userId }) => userId).join(', '),
    }),
  );
  turn.reply.offer([turn.choice('button-link', run('merge', found.hash)), turn.choice('button-no-link', run('next'))]);
}

async function tellOtherChat({ db, queues, learner, now }: Turn, chatId: number, key: string): Promise<void> {
  const { platform } = await db.chat.findUniqueOrThrow({ where: { id: chatId } });
  const event = { kind: 'errand', learnerId: learner.id, action: run('linked') } as const;
  await addEvents(db, queues, platform, [{ chatId, key: `linked ${key}`, event }], now);
}

const countCards = ({ db, learner }: Turn): Promise<number> =>
  db.card.count({ where: { learnerId: learner.id, kind: { not: 'exercise' } } });

const linkCommand: Command = {
  name: 'link',
  section: 'setup',
  beforeLanguage: true,
  run: (turn, code) => (code === '' ? showCode(turn) : askToJoin(turn, code)),
};

const mergeCommand = internalCommand('merge', async (turn, hash) => {
  const { db, learner, now } = turn;
  const code = await findCode(turn, hash);
  const other = code && code.learnerId !== learner.id ? await Profile.load(db, code.learnerId) : null;
  const { count } = await db.linkCode.deleteMany({ where: { hash } });
  if (!other || count === 0) return turn.reply.say(turn.t('link-unknown'));

  pauseActivity(turn);
  if (other.study && other.learner.activity?.resumable) other.study.paused = other.learner.activity;
  await other.save();
  await noteChats(db, learner, await chatsOf(db, [other.learner.id]));
  await db.ownChat.deleteMany({ where: { learnerId: other.learner.id } });
  await moveSpending(turn, other.learner.id, learner.id);
  const whoseSettings = isOlder(learner, other.learner) ? 'link-settings-here' : 'link-settings-there';
  const isDone = await mergeLearner(turn, other.learner);
  Object.assign(learner, { homeId: turn.chatId, homeChosen: true });
  scheduleReminder(learner, now);
  await tellOtherChat(turn, other.learner.homeId, hash);

  turn.reply.say(
    isDone ? turn.t('link-done', { cards: await countCards(turn) }) : turn.t('link-under-way'),
    turn.t(whoseSettings),
  );
  turn.reply.say(turn.t('link-reminders-where'));
  turn.reply.offer([
    turn.choice('button-remind-here', run('home', `${turn.chatId}`)),
    turn.choice('button-remind-there', run('home', `${other.learner.homeId}`)),
  ]);
});

const linkedCommand = internalCommand('linked', (turn) => turn.reply.say(turn.t('link-told')));

const mergedCommand = internalCommand('merged', async (turn) =>
  turn.reply.say(turn.t('link-merged', { cards: await countCards(turn) })),
);

const homeCommand = buttonCommand('home', (turn, chatId) => {
  Object.assign(turn.learner, { homeId: Number(chatId), homeChosen: true });
  turn.reply.say(turn.t(Number(chatId) === turn.chatId ? 'link-reminders-here' : 'link-reminders-there'));
});

export const linkingFeature: Feature = {
  commands: [linkCommand, mergeCommand, linkedCommand, mergedCommand, homeCommand],
  jobs: [mergeJob],
  async tidy(jobContext) {
    const { store, clock } = jobContext;
    await mergeJob.resume(jobContext);
    await store.db.linkCode.deleteMany({ where: { expiresAt: { lt: clock() } } });
  },
};
