import { z } from 'zod';
import { linkIn } from '../../../../content/readers/canonical-url.ts';
import { bold } from '../../../../messages/reply.ts';
import type { Material } from '../../../../pipeline/item.ts';
import { type Brief, briefSchema, MAX_SOURCES, suggestSources } from '../../../../pipeline/teaching/build-lesson.ts';
import { move, run } from '../../../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../../../core/activity.ts';
import { type Command, defineButton } from '../../../core/command.ts';
import { inRows } from '../../../core/draft.ts';
import { offerOptions, option } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { requireTeacher } from '../../access/rights.ts';
import { sameLanguage } from '../../course/library/library.ts';
import { fileSchema, requestImport } from '../requests.ts';
import { labelOf } from '../views.ts';
import { FIELD_NAMES, FIELDS, typesOnOffer } from './fields.ts';
import { orderLesson } from './making.ts';

const SUGGESTED = 5;
const KEPT_AT_FIRST = 2;
const BACK = ':back';

const sourceSchema = z.object({ id: z.int(), title: z.string(), level: z.string().nullable(), kept: z.boolean() });
type Source = z.infer<typeof sourceSchema>;

const formSchema = z.object({
  brief: briefSchema,
  screen: z.enum(['brief', 'sources', ...FIELD_NAMES]),
  sources: z.array(sourceSchema),
});
type Form = z.infer<typeof formSchema>;

const sourceOf = ({ id, title, tags }: Material, kept: boolean): Source => ({
  id,
  title,
  level: tags.level.value,
  kept,
});
const tick = ({ kept }: Source): string => (kept ? '✔' : '▫');

function showBrief(turn: Turn, brief: Brief): void {
  const lines = FIELD_NAMES.map((name) =>
    compose(turn.t(`lesson-field-${name}`), ': ', bold(FIELDS[name].shown(turn, brief))),
  );
  turn.reply.say(turn.t('lesson-brief'), ...lines);
  turn.reply.offer(
    [turn.choice('button-find-sources', move('sources'))],
    ...inRows(FIELD_NAMES.map((name) => turn.choice(`lesson-field-${name}`, move(name)))),
  );
}

function showSources(turn: Turn, sources: Source[]): void {
  turn.reply.say(
    turn.t(sources.length > 0 ? 'lesson-sources' : 'lesson-no-sources', { limit: MAX_SOURCES }),
    ...sources.map((source) => compose(`${tick(source)} `, source.title, source.level ? ` · ${source.level}` : '')),
  );
  turn.reply.say(turn.t('lesson-own-source'));
  turn.reply.offer(
    [sources.some(({ kept }) => kept) && turn.choice('button-make-lesson', move('make'))],
    ...sources.map((source) => [
      { label: `${tick(source)} ${labelOf(source.title)}`, action: move(String(source.id)) },
    ]),
    [turn.choice('button-change-brief', move(BACK))],
  );
}

function show(turn: Turn, { brief, screen, sources }: Form): void {
  if (screen === 'brief') showBrief(turn, brief);
  else if (screen === 'sources') showSources(turn, sources);
  else {
    turn.reply.say(turn.t(`lesson-ask-${screen}`));
    const back = option(turn, screen === 'types' ? 'button-articles-done' : 'button-articles-back', BACK);
    offerOptions(turn, FIELDS[screen].options(turn, brief), back);
  }
}

function proceed(turn: Turn, form: Form): void {
  lessonForm.enter(turn, form);
  show(turn, form);
}

async function onSources(turn: Turn, form: Form, name: string): Promise<void> {
  const sources = form.sources.map((each) => (String(each.id) === name ? { ...each, kept: !each.kept } : each));
  const sourceIds = sources.filter(({ kept }) => kept).map(({ id }) => id);
  if (sourceIds.length > MAX_SOURCES) return turn.reply.say(turn.t('lesson-too-many-sources', { limit: MAX_SOURCES }));
  if (name !== 'make') return proceed(turn, { ...form, sources });
  endActivity(turn);
  if (await requireTeacher(turn)) await orderLesson(turn, form.brief, sourceIds);
}

async function answer(turn: Turn, form: Form, given: string): Promise<void> {
  const { brief, screen } = form;
  if (given === BACK) return proceed(turn, { ...form, screen: 'brief' });
  if (screen === 'sources') return onSources(turn, form, given);
  if (screen === 'brief') {
    const field = FIELD_NAMES.find((name) => name === given);
    if (field) return proceed(turn, { ...form, screen: field });
    const found = await suggestSources(turn.db, brief, turn.learner.id, SUGGESTED);
    return proceed(turn, {
      brief,
      screen: 'sources',
      sources: found.map((each, at) => sourceOf(each, at < KEPT_AT_FIRST)),
    });
  }
  const changes = FIELDS[screen].read(turn, given, brief);
  if (!changes) return turn.reply.say(turn.t(screen === 'types' ? 'lesson-one-type' : 'articles-not-understood'));
  proceed(turn, { ...form, brief: { ...brief, ...changes }, screen: screen === 'types' ? screen : 'brief' });
}

export const lessonForm = defineActivity<Form>({
  name: 'lesson-form',
  state: formSchema,
  resumable: false,
  show,
  move: answer,
  hear(turn, form, text) {
    const url = linkIn(text);
    if (url) return requestImport(turn, { url }, 'any');
    const isUnasked = form.screen === 'brief' || form.screen === 'sources';
    return answer(turn, isUnasked ? { ...form, screen: 'topic' } : form, text);
  },
});

/** If she is making a lesson, what she has just sent becomes its first source. */
export function addLessonSource(turn: Turn, material: Material): boolean {
  const form = lessonForm.current(turn);
  if (!form) return false;
  const found = material.tags.language.value ?? form.brief.language;
  const fits = sameLanguage(found, form.brief.language);
  if (!fits) turn.reply.say(turn.t('lesson-language-changed', { language: turn.languageName(found) }));
  const others = fits ? form.sources.filter(({ id }) => id !== material.id).slice(0, SUGGESTED) : [];
  const stillKept = others.filter(({ kept }) => kept).slice(0, MAX_SOURCES - 1);
  const sources = [sourceOf(material, true), ...others.map((each) => ({ ...each, kept: stillKept.includes(each) }))];
  proceed(turn, { brief: fits ? form.brief : { ...form.brief, language: found }, screen: 'sources', sources });
  return true;
}

export const lessonFromFile = defineButton('lesson-from-file', fileSchema, async (turn, file) => {
  if (!(await requireTeacher(turn))) return;
  await requestImport(turn, { file }, 'any');
  turn.follow(run('lesson'));
});

export const lessonCommand: Command = {
  name: 'lesson',
  section: 'teach',
  lasting: true,
  beforeLanguage: true,
  async run(turn, args) {
    if (!(await requireTeacher(turn))) return;
    const { learner, profile } = turn;
    const channel = await turn.db.channel.findFirst({ where: { teacherId: learner.id }, orderBy: { placeId: 'desc' } });
    const brief: Brief = {
      language: channel?.language ?? learner.target ?? 'en',
      glossLanguage: channel?.glossLanguage ?? learner.native,
      level: briefSchema.shape.level.safeParse(channel?.level).data ?? profile.study?.level ?? 'B1',
      topic: null,
      medium: null,
      types: typesOnOffer(turn),
      objective: null,
    };
    const url = linkIn(args);
    pauseActivity(turn);
    if (url) await requestImport(turn, { url }, 'any');
    const topic = args && !url ? FIELDS.topic.read(turn, args, brief) : {};
    proceed(turn, { brief: { ...brief, ...topic }, screen: 'brief', sources: [] });
  },
};
