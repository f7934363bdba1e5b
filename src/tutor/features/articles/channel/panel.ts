import { z } from 'zod';
import { bold } from '../../../../messages/reply.ts';
import type { Channel } from '../../../../store/generated/client.ts';
import type { Choice } from '../../../core/action.ts';
import { type Button, type Command, defineButton } from '../../../core/command.ts';
import { inRows } from '../../../core/draft.ts';
import { clockText } from '../../../core/local-time.ts';
import type { Place } from '../../../core/places.ts';
import type { Turn } from '../../../core/turn.ts';
import { requireTeacher } from '../../access/rights.ts';
import { zoneLabel } from '../../setup/time-zone/time-zone.ts';
import { labelOf } from '../views.ts';
import { herPlaces, managedPlace, nameOf } from './places.ts';
import { QUESTIONS, SETTING_NAMES } from './questions.ts';
import { previewPost } from './review.ts';
import { dayAt, findNow, nextSlot } from './schedule.ts';
import { startSetup } from './setup.ts';

const placeIdSchema = z.object({ placeId: z.int() });
type PlaceId = z.infer<typeof placeIdSchema>;

function describe(turn: Turn, place: Place, channel: Channel): void {
  const { sourceUrl, language, level, minute, timeZone, glossLanguage, askFirst, fullText, dueAt } = channel;
  turn.reply.say(
    turn.t('articles-panel', { place: bold(nameOf(turn, place)) }),
    turn.t('articles-panel-source', {
      source: { link: sourceUrl, text: sourceUrl.replace(/^https?:\/\/(www\.)?/, '') },
    }),
    turn.t('articles-panel-language', {
      language: turn.languageName(language),
      level: level ?? turn.t('articles-any'),
      glosses: turn.languageName(glossLanguage),
    }),
    dueAt
      ? turn.t('articles-panel-time', { time: bold(clockText(minute)), zone: zoneLabel(timeZone) })
      : turn.t('articles-panel-paused'),
    turn.t(askFirst ? 'articles-panel-asks' : 'articles-panel-posts'),
    turn.t(fullText ? 'articles-panel-full' : 'articles-panel-lead'),
  );
  turn.reply.say(turn.t('articles-panel-own'));
}

/** Offers today's article first, if it has not gone out. */
async function todaysChoice(turn: Turn, channel: Channel): Promise<Choice | false> {
  const { placeId } = channel;
  const post = await turn.db.post.findFirst({ where: { placeId, day: dayAt(channel, turn.now) } });
  if (!post) return turn.choice('button-find-today', findNow.with({ placeId }));
  return post.status === 'waiting' && turn.choice('button-review-today', previewPost.with({ postId: post.id }));
}

export const showPanel: Button<PlaceId> = defineButton('articles-panel', placeIdSchema, async (turn, { placeId }) => {
  const place = await managedPlace(turn, placeId);
  if (!place) return;
  const channel = await turn.db.channel.findUnique({ where: { placeId } });
  if (!channel) {
    turn.reply.say(turn.t('articles-panel', { place: bold(nameOf(turn, place)) }));
    return startSetup(turn, placeId, showPanel.with({ placeId }));
  }
  describe(turn, place, channel);
  const toggle = (name: Switch, on: boolean): Choice =>
    turn.choice(`button-articles-${name}-${on ? 'off' : 'on'}`, setSwitch.with({ placeId, name, on: !on }));
  turn.reply.offer(
    [await todaysChoice(turn, channel)],
    ...inRows(
      SETTING_NAMES.map((name) =>
        turn.choice(`button-articles-${QUESTIONS[name].id}`, changeSetting.with({ placeId, name })),
      ),
    ),
    [toggle('approval', channel.askFirst), toggle('full-text', channel.fullText)],
    [toggle('posting', channel.dueAt !== null)],
  );
});

const changeSetting = defineButton(
  'articles-change',
  placeIdSchema.extend({ name: z.enum(SETTING_NAMES) }),
  async (turn, { placeId, name }) => {
    if (await managedPlace(turn, placeId)) startSetup(turn, placeId, showPanel.with({ placeId }), name);
  },
);

const switchSchema = placeIdSchema.extend({ name: z.enum(['approval', 'full-text', 'posting']), on: z.boolean() });
type Switch = z.infer<typeof switchSchema>['name'];

const setSwitch = defineButton('articles-switch', switchSchema, async (turn, { placeId, name, on }) => {
  if (!(await managedPlace(turn, placeId))) return;
  const channel = await turn.db.channel.findUnique({ where: { placeId } });
  const changes = {
    approval: { askFirst: on },
    'full-text': { fullText: on },
    posting: { dueAt: channel && on ? nextSlot(channel, turn.now) : null },
  };
  await turn.db.channel.updateMany({ where: { placeId }, data: { ...changes[name], teacherId: turn.learner.id } });
  if (name === 'full-text' && on) turn.reply.say(turn.t('articles-mind-rights'));
  turn.follow(showPanel.with({ placeId }));
});

export const articlesCommand: Command = {
  name: 'articles',
  section: 'teach',
  lasting: true,
  beforeLanguage: true,
  async run(turn) {
    if (!(await requireTeacher(turn))) return;
    const choices = (await herPlaces(turn)).map((place) => ({
      label: labelOf(nameOf(turn, place)),
      action: showPanel.with({ placeId: place.id }),
    }));
    const [only, ...others] = choices;
    if (!only) return turn.reply.say(turn.t('articles-no-place'));
    if (others.length === 0) return turn.follow(only.action);
    turn.reply.say(turn.t('articles-which-place'));
    turn.reply.offer(...choices.map((choice) => [choice]));
  },
};

export const PANEL_BUTTONS = [showPanel, changeSetting, setSwitch, findNow];
