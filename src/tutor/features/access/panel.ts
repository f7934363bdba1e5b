import type { Choice } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import type { Turn } from '../../core/turn.ts';
import { INVITE_LIMITS, invite, showInvites, stillGood, termsSchema, USUAL_DAYS } from './invites.ts';
import { PASSES_IN, showPeople, showPerson } from './people.ts';
import { isOwner, requireTeacher } from './rights.ts';

const GROUP_USES = 30;

async function showPanel(turn: Turn): Promise<void> {
  const { db, now } = turn;
  const { mode, owners } = turn.services.access;
  turn.reply.say(
    turn.t(`access-mode-${mode}`),
    turn.t(owners.length > 0 ? 'access-you-choose' : 'access-anyone-teaches'),
  );
  turn.reply.say(turn.t('access-how-to-find'));
  const choices: Choice[] = [];
  for (const list of ['asking', 'people', 'teachers', 'revoked'] as const) {
    const count = await (list === 'people' ? db.learner.count() : db.pass.count({ where: PASSES_IN[list] }));
    if (count > 0) choices.push(turn.choice(`button-access-${list}`, showPeople.with({ list, skip: 0 }), { count }));
  }
  if (mode === 'invite') {
    for (const uses of [1, GROUP_USES])
      choices.push(turn.choice('button-access-invite', invite.with({ uses, days: USUAL_DAYS }), { uses }));
    const count = await db.invite.count({ where: stillGood(now) });
    if (count > 0) choices.push(turn.choice('button-access-invites', showInvites.with({}), { count }));
  }
  turn.reply.offer(...inRows(choices));
}

/** For an operator who closes a bot that has been open. */
async function admitEveryone(turn: Turn): Promise<void> {
  const count = await turn.db.$executeRaw`
    INSERT INTO "Pass" (platform, "userId", "admittedBy") SELECT platform, "userId", 'owner' FROM "Account"
    ON CONFLICT (platform, "userId") DO UPDATE SET "admittedBy" = 'owner' WHERE NOT "Pass".revoked`;
  turn.reply.say(turn.t('access-everyone', { count }));
  await showPanel(turn);
}

function inviteAsTyped(turn: Turn, [uses = '1', days = USUAL_DAYS]: (string | number)[]): void {
  const terms = termsSchema.safeParse({ uses: Number(uses), days: Number(days) }).data;
  if (terms) turn.follow(invite.with(terms));
  else turn.reply.say(turn.t('access-invite-how', INVITE_LIMITS));
}

/** This is also how a future owner learns what to put in the settings. */
async function showToOthers(turn: Turn): Promise<void> {
  const named = turn.services.access.owners.length > 0;
  turn.reply.say(
    turn.t('access-your-id', { id: { style: 'code', text: turn.sender?.id ?? '' } }),
    turn.t(named ? 'access-owners-only' : 'access-no-owners'),
  );
  await requireTeacher(turn);
}

/** `/access`, `/access invite [uses] [days]`, `/access everyone`, or `/access` with someone's id or name. */
export const accessCommand: Command = {
  name: 'access',
  section: 'teach',
  beforeLanguage: true,
  lasting: true,
  async run(turn, args) {
    if (!(await isOwner(turn))) return showToOthers(turn);
    const [word, ...rest] = args.toLowerCase().split(/\s+/);
    if (!word) return showPanel(turn);
    if (word === 'invite') return inviteAsTyped(turn, rest);
    if (word === 'everyone') return admitEveryone(turn);
    const account = turn.services.access.accountNamed(args);
    turn.follow(account ? showPerson.with(account) : showPeople.with({ list: 'people', skip: 0, search: args }));
  },
};
