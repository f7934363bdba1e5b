import { DAY_MS } from '../../../support/clock.ts';
import { run } from '../../core/action.ts';
import { buttonCommand, internalCommand, requestKey } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import { scheduleReminder } from '../reminders/remind.ts';
import { invite, showInvites, stillGood } from './invites.ts';
import { accessCommand } from './panel.ts';
import { PEOPLE_BUTTONS, showPerson } from './people.ts';
import { accountsOf, rightsOf, savePasses } from './rights.ts';
import { countUp } from './tally.ts';

const REQUESTS = { name: 'requests to teach', periodMs: DAY_MS };

const askToTeach = buttonCommand('access-ask', async (turn) => {
  const { db, queues, learner, sender, services, now } = turn;
  if (!sender) return;
  const { teacher, askedToTeach } = await rightsOf(turn, await accountsOf(db, learner.id));
  if (teacher) return turn.follow(run('access-decided', 'grant'));
  if (askedToTeach) return turn.reply.say(turn.t('access-asked'));
  const account = { platform: turn.adapter.platform, userId: sender.id };
  if ((await countUp(turn, REQUESTS, account)) > 1) return turn.reply.say(turn.t('access-asked-today'));
  await savePasses(db, [account], { teaching: 'asked' });
  const internalEvent = { action: showPerson.with(learner.id), key: requestKey(turn) };
  for (const { learnerId } of await db.account.findMany({ where: { OR: services.access.owners } }))
    await sendToLearner(db, queues, { learnerId, ...internalEvent }, now);
  turn.reply.say(turn.t('access-asked'));
});

/** Tells her what an owner has decided. */
const sayDecision = internalCommand('access-decided', (turn, change) => {
  turn.reply.say(turn.t(`access-told-${change}`));
  if (change === 'admit') scheduleReminder(turn.learner, turn.now);
  if (change === 'grant') turn.follow(run('class'));
});

export const accessFeature: Feature = {
  commands: [accessCommand, ...PEOPLE_BUTTONS, invite, showInvites, askToTeach, sayDecision],
  enqueueDue: ({ store, services }) => services.revocations.refresh(store.db),
  async tidy({ store: { db }, clock }) {
    await db.invite.deleteMany({ where: { NOT: stillGood(clock()) } });
    await db.tally.deleteMany({ where: { expiresAt: { lte: clock() } } });
  },
};
