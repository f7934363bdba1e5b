import type { z } from 'zod';
import type { Db } from '../../../store/engine.ts';
import type { Pass } from '../../../store/generated/client.ts';
import { type AccessPolicy, type Identity, keyOf } from '../../core/access-policy.ts';
import { type Choice, run } from '../../core/action.ts';
import { type Button, defineButton } from '../../core/command.ts';
import type { TutorContext } from '../../core/context.ts';
import type { Place } from '../../core/places.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';

export type AccessContext = Pick<TutorContext, 'db' | 'services'>;
export type Admission = 'in' | 'stranger' | 'revoked';

export interface Rights {
  admission: Admission;
  owner: boolean;
  teacher: boolean;
  askedToTeach: boolean;
}

const identityOf = ({ platform, userId }: Identity): Identity => ({ platform, userId });

export function accountsOf(db: Db, learnerId: number): Promise<Identity[]> {
  return db.account.findMany({ where: { learnerId }, select: { platform: true, userId: true } });
}

export function passesOf(db: Db, accounts: Identity[]): Promise<Pass[]> {
  return db.pass.findMany({ where: { OR: accounts.map(identityOf) } });
}

export async function savePasses(
  db: Db,
  accounts: Identity[],
  changes: Partial<Omit<Pass, keyof Identity>>,
): Promise<void> {
  for (const account of accounts.map(identityOf)) {
    const where = { platform_userId: account };
    await db.pass.upsert({ where, create: { ...account, ...changes }, update: changes });
  }
}

function admissionOf(policy: AccessPolicy, account: Identity, pass: Pass | undefined): Admission {
  if (policy.isOwner(account)) return 'in';
  if (pass?.revoked) return 'revoked';
  const admitted = policy.mode === 'list' ? pass?.admittedBy === 'owner' : Boolean(pass?.admittedBy);
  return policy.mode === 'open' || admitted || policy.isListed(account) ? 'in' : 'stranger';
}

/** What someone with these accounts may do: whatever any of them may. */
export function rightsFrom(policy: AccessPolicy, accounts: Identity[], passes: Pass[]): Rights {
  const own = accounts.map((account) => passes.find((pass) => keyOf(pass) === keyOf(account)));
  const admissions = accounts.map((account, at) => admissionOf(policy, account, own[at]));
  const admission = (['in', 'revoked'] as const).find((each) => admissions.includes(each)) ?? 'stranger';
  const owner = accounts.some(policy.isOwner);
  const allowed = owner || policy.owners.length === 0 || own.some((pass) => pass?.teaching === 'granted');
  const askedToTeach = !allowed && own.some((pass) => pass?.teaching === 'asked');
  return { admission, owner, teacher: allowed && admission === 'in', askedToTeach };
}

export async function rightsOf({ db, services }: AccessContext, accounts: Identity[]): Promise<Rights> {
  return rightsFrom(services.access, accounts, await passesOf(db, accounts));
}

/** An open bot lets someone in without a query, unless she has been revoked. */
export async function admissionAt(context: AccessContext, account: Identity): Promise<Admission> {
  const { access, revocations } = context.services;
  if (access.mode === 'open' && !revocations.has(account)) return 'in';
  return (await rightsOf(context, [account])).admission;
}

export async function mayTeach(context: AccessContext, learnerId: number): Promise<boolean> {
  const { access, revocations } = context.services;
  if (access.mode === 'open' && access.owners.length === 0 && !revocations.any) return true;
  return (await rightsOf(context, await accountsOf(context.db, learnerId))).teacher;
}

/** The learners who administer a place, as the platform last told, and may teach. */
export async function teachersAt(context: AccessContext, { chat, administrators }: Place): Promise<number[]> {
  const where = { platform: chat.platform, userId: { in: administrators } };
  const teachers = [];
  for (const { learnerId } of await context.db.account.findMany({ where, orderBy: { learnerId: 'asc' } }))
    if (await mayTeach(context, learnerId)) teachers.push(learnerId);
  return teachers;
}

/** Whether she may teach. Otherwise she is told so, and offered to ask the owners. */
export async function requireTeacher(turn: Turn): Promise<boolean> {
  if (await mayTeach(turn, turn.learner.id)) return true;
  turn.reply.say(turn.t('access-teachers-only'));
  turn.reply.offer([nextChoice(turn), turn.choice('button-access-ask', run('access-ask'))]);
  return false;
}

export async function isOwner({ db, learner, services }: Turn): Promise<boolean> {
  return (await accountsOf(db, learner.id)).some(services.access.isOwner);
}

/** It outlasts a change of the settings, so whether she is an owner is asked at every press. */
export function ownerButton<Args>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, args: Args) => void | Promise<void>,
): Button<Args> {
  return defineButton(name, schema, async (turn, args) =>
    (await isOwner(turn)) ? press(turn, args) : turn.reply.say(turn.t('access-owners-only')),
  );
}

export const backToPanel = (turn: Turn): Choice => turn.choice('button-access-back', run('access'));
