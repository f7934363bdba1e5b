import { bold } from '../../../../messages/reply.ts';
import { type Choice, run } from '../../../core/action.ts';
import { sendToPlace } from '../../../core/internal-events.ts';
import { mayManage } from '../../../core/places.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { showPanel } from '../../articles/channel/panel.ts';
import { startInterview } from '../../setup/interview.ts';
import { type Class, heldLine, placeFor, teach, waitingIn } from '../class.ts';
import { sayLink, takeHerZone } from '../create.ts';
import { updateRooms } from '../rooms.ts';
import { assign } from './assign.ts';
import { course } from './course.ts';
import { digest, practise } from './digest.ts';
import { hold, release, unlock } from './pace.ts';
import { chart, csv, roster } from './reports.ts';
import { appeals, rule } from './rulings.ts';
import { back, type Subcommand } from './subcommand.ts';

const button = (turn: Turn, group: Class, verb: string): Choice =>
  turn.choice(`button-class-${verb}`, teach(group, verb));

const menu: Subcommand = async (turn, group) => {
  const learners = await turn.db.enrolment.count({ where: { classId: group.id } });
  const count = await turn.db.appeal.count({ where: waitingIn(group) });
  turn.reply.say(
    compose('🎓 ', bold(group.title)),
    turn.t('class-summary', { course: group.course.title, count: learners }),
    heldLine(turn, group),
  );
  const row = (...verbs: string[]): Choice[] => verbs.map((verb) => button(turn, group, verb));
  turn.reply.offer(
    learners > 0 ? row('roster', 'digest') : row('invite'),
    [...row('course'), turn.choice('button-daily-articles', teach(group, 'articles'))],
    row('assign', 'unlock', group.heldAt ? 'release' : 'hold'),
    [count > 0 && turn.choice('button-class-appeals', teach(group, 'appeals'), { count }), ...row('more')],
  );
};

const more: Subcommand = (turn, group) => {
  const hasScenes = group.course.topics.some(({ activities }) => activities.some(({ kind }) => kind === 'scenario'));
  const [now, other] = group.publicCorrections ? ['public', 'private'] : ['private', 'public'];
  turn.reply.say(compose('🎓 ', bold(group.title)), turn.t(`class-corrections-${now}`));
  turn.reply.offer(
    [hasScenes && button(turn, group, 'scene'), button(turn, group, 'quiz')],
    [turn.choice(`button-class-${other}`, teach(group, 'corrections', other))],
    [button(turn, group, 'invite'), turn.choice('button-articles-zone', teach(group, 'zone'))],
    [back(turn, group), button(turn, group, 'close')],
  );
};

const corrections: Subcommand = async (turn, group, how) => {
  if (how !== 'public' && how !== 'private') return more(turn, group, '');
  await turn.db.class.updateMany({ where: { id: group.id }, data: { publicCorrections: how === 'public' } });
  turn.reply.say(turn.t(`class-corrections-${how}`));
};

const zone: Subcommand = async (turn, group, whose) => {
  if (whose !== 'mine' || !turn.learner.timeZone)
    return startInterview(turn, ['timezone'], teach(group, 'zone', 'mine'));
  await takeHerZone(turn, group.id);
  return menu(turn, group, '');
};

const rooms: Subcommand = async (turn, group) => {
  await updateRooms(turn, group, turn.learner.id);
  turn.reply.say(turn.t('class-rooms-checking'));
};

/** A space's teacher administers its rooms only once she has joined them. */
const articles: Subcommand = async (turn, group) => {
  const place = placeFor(group, 'announcements');
  if (!place) return rooms(turn, group, '');
  if (await mayManage(turn, turn.learner.id, place)) return turn.follow(showPanel.with({ placeId: place.id }));
  turn.reply.say(turn.t('class-join-announcements', { room: bold(place.title) }));
  turn.reply.offer([turn.choice('button-daily-articles', teach(group, 'articles')), back(turn, group)]);
};

const startThere =
  (what: string): Subcommand =>
  async (turn, group, topic) => {
    const place = placeFor(group, 'common');
    if (!place) return rooms(turn, group, '');
    const action = run('class', `${what} ${topic}`);
    await sendToPlace(turn, { placeId: place.id, chat: place.chat, action, key: `${what} ${turn.random()}` });
    turn.reply.say(turn.t('class-started-there'));
  };

const close: Subcommand = async (turn, group, answer) => {
  const title = bold(group.title);
  if (answer !== 'yes') {
    turn.reply.say(turn.t('class-confirm-close', { title }));
    return turn.reply.offer([back(turn, group), turn.choice('button-class-close', teach(group, 'close', 'yes'))]);
  }
  await turn.db.class.deleteMany({ where: { id: group.id } });
  turn.reply.say(turn.t('class-closed', { title }));
  turn.reply.offer([turn.choice('button-class-manage', run('class'))]);
};

/** Everything that only a teacher may do, by the word that follows `/class`. */
export const SUBCOMMANDS = new Map<string, Subcommand>(
  Object.entries({
    menu,
    more,
    roster,
    chart,
    csv,
    digest,
    practise,
    assign,
    unlock,
    hold,
    release,
    appeals,
    rule,
    corrections,
    course,
    zone,
    articles,
    invite: sayLink,
    rooms,
    scene: startThere('scene'),
    quiz: startThere('quiz'),
    close,
  }),
);
