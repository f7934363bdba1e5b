import { z } from 'zod';
import { bold } from '../../../messages/reply.ts';
import type { Prisma } from '../../../store/generated/client.ts';
import type { Identity } from '../../core/access-policy.ts';
import { type Choice, run } from '../../core/action.ts';
import { type Button, requestKey } from '../../core/command.ts';
import { sendToLearner } from '../../core/internal-events.ts';
import { nameOf } from '../../core/profile.ts';
import type { Turn } from '../../core/turn.ts';
import { compose, listed } from '../../core/wording/compose.ts';
import { backToPanel, ownerButton, passesOf, type Rights, rightsFrom, rightsOf, savePasses } from './rights.ts';

const PAGE = 10;

/** A learner goes by her number, so that a stored button holds nothing of hers once she is forgotten. */
const whoSchema = z.union([z.int(), z.object({ platform: z.string(), userId: z.string() })]);
type Who = z.infer<typeof whoSchema>;

interface Person {
  who: Who;
  name: string;
  accounts: Identity[];
}

async function learnersWhere({ db }: Turn, where: Prisma.LearnerWhereInput, skip = 0): Promise<Person[]> {
  const select = { id: true, name: true, accounts: true };
  const learners = await db.learner.findMany({ where, select, orderBy: { id: 'desc' }, skip, take: PAGE + 1 });
  return learners.map(({ id, name, accounts }) => ({
    who: id,
    name: nameOf({ id: accounts[0]?.userId ?? '', name }),
    accounts,
  }));
}

async function findPerson(turn: Turn, who: Who): Promise<Person | undefined> {
  if (typeof who === 'number') return (await learnersWhere(turn, { id: who }))[0];
  const account = { platform: who.platform, userId: who.userId };
  const [learner] = await learnersWhere(turn, { accounts: { some: account } });
  return learner ?? { who: account, name: account.userId, accounts: [account] };
}

function statusOf({ admission, owner, teacher, askedToTeach }: Rights, ownersNamed: boolean): keyof typeof ICONS {
  if (admission !== 'in') return admission;
  if (owner) return 'owner';
  if (askedToTeach) return 'asking';
  return teacher && ownersNamed ? 'teacher' : 'in';
}

const ICONS = { owner: '🔑', teacher: '🎓', asking: '✋', in: '✔', stranger: '▫', revoked: '⛔' };

const CHANGES = ['admit', 'revoke', 'grant', 'decline', 'demote'] as const;
type Change = (typeof CHANGES)[number];

const CHANGES_FOR: Record<keyof typeof ICONS, Change[]> = {
  owner: [],
  teacher: ['demote', 'revoke'],
  asking: ['grant', 'decline', 'revoke'],
  in: ['grant', 'revoke'],
  stranger: ['admit', 'revoke'],
  revoked: ['admit'],
};

export const showPerson: Button<Who> = ownerButton('access-person', whoSchema, async (turn, who) => {
  const person = await findPerson(turn, who);
  if (!person) return turn.reply.say(turn.t('access-nobody'));
  const ownersNamed = turn.services.access.owners.length > 0;
  const status = statusOf(await rightsOf(turn, person.accounts), ownersNamed);
  const ids = person.accounts.map(({ userId }) => ({ style: 'code', text: userId }) as const);
  turn.reply.say(
    compose(`${ICONS[status]} `, bold(person.name), ' · ', listed(ids, ', ')),
    turn.t(`access-status-${status}`),
  );
  const changes = CHANGES_FOR[status].filter((change) => ownersNamed || change !== 'grant');
  // A typed "1" or a hasty press must not shut anyone out.
  const choices = changes.map((change) => [
    turn.choice(`button-access-${change}`, decide.with({ who: person.who, change })),
  ]);
  turn.reply.offer(...(status === 'asking' ? [...choices, [backToPanel(turn)]] : [[backToPanel(turn)], ...choices]));
});

async function apply(turn: Turn, { accounts }: Person, change: Change): Promise<void> {
  const { db, services } = turn;
  if (change === 'revoke') {
    services.revocations.add(accounts);
    return savePasses(db, accounts, { revoked: true, admittedBy: null, teaching: null });
  }
  if (change !== 'admit') return savePasses(db, accounts, { teaching: change === 'grant' ? 'granted' : null });
  await savePasses(db, accounts, { revoked: false });
  // Someone who is in through the settings' list gets no stored pass, so that taking her off the list shuts her out.
  if ((await rightsOf(turn, accounts)).admission !== 'in') await savePasses(db, accounts, { admittedBy: 'owner' });
}

const decisionSchema = z.object({ who: whoSchema, change: z.enum(CHANGES) });

const decide: Button<z.infer<typeof decisionSchema>> = ownerButton(
  'access-decide',
  decisionSchema,
  async (turn, { who, change }) => {
    const person = await findPerson(turn, who);
    // Another owner may have decided first.
    if (person && CHANGES_FOR[statusOf(await rightsOf(turn, person.accounts), true)].includes(change)) {
      await apply(turn, person, change);
      if (typeof person.who === 'number' && change !== 'revoke') {
        const internalEvent = { learnerId: person.who, action: run('access-decided', change), key: requestKey(turn) };
        await sendToLearner(turn.db, turn.queues, internalEvent, turn.now);
      }
    }
    turn.follow(showPerson.with(who));
  },
);

export const PASSES_IN = {
  asking: { teaching: 'asked' },
  teachers: { teaching: 'granted' },
  revoked: { revoked: true },
} satisfies Record<string, Prisma.PassWhereInput>;

const listSchema = z.object({
  list: z.enum(['people', 'asking', 'teachers', 'revoked']),
  skip: z.int(),
  /** Part of a name. */
  search: z.string().optional(),
});
type Listing = z.infer<typeof listSchema>;

async function peopleIn(turn: Turn, { list, skip, search }: Listing): Promise<Person[]> {
  if (list === 'people')
    return learnersWhere(turn, search ? { name: { contains: search, mode: 'insensitive' } } : {}, skip);
  const orderBy = [{ platform: 'asc' }, { userId: 'asc' }] as const;
  const people = [];
  for (const pass of await turn.db.pass.findMany({
    where: PASSES_IN[list],
    orderBy: [...orderBy],
    skip,
    take: PAGE + 1,
  }))
    people.push(await findPerson(turn, pass));
  return people.filter((person) => person !== undefined);
}

export const showPeople: Button<Listing> = ownerButton('access-people', listSchema, async (turn, listing) => {
  const { access } = turn.services;
  const found = await peopleIn(turn, listing);
  const people = [...new Map(found.slice(0, PAGE).map((person) => [person.who, person])).values()];
  const passes = await passesOf(
    turn.db,
    people.flatMap(({ accounts }) => accounts),
  );
  const choiceOf = ({ who, name, accounts }: Person): Choice => {
    const status = statusOf(rightsFrom(access, accounts, passes), access.owners.length > 0);
    return { label: `${ICONS[status]} ${name}`, action: showPerson.with(who) };
  };
  turn.reply.say(turn.t(people.length > 0 ? `access-list-${listing.list}` : 'access-nobody'));
  turn.reply.offer(...people.map((person) => [choiceOf(person)]), [
    backToPanel(turn),
    found.length > PAGE &&
      turn.choice('button-access-more', showPeople.with({ ...listing, skip: listing.skip + PAGE })),
  ]);
});

export const PEOPLE_BUTTONS = [showPerson, showPeople, decide];
