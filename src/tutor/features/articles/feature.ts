import { linkIn } from '../../../content/readers/canonical-url.ts';
import { dropUnused } from '../../../pipeline/review.ts';
import { DAY_MS, later } from '../../../support/clock.ts';
import type { Feature } from '../../core/feature.ts';
import { dailyJob, enqueueArticles, tellTeacher } from './channel/daily.ts';
import { notice } from './channel/notices.ts';
import { articlesCommand, PANEL_BUTTONS, showPanel } from './channel/panel.ts';
import { isReadable } from './channel/places.ts';
import { REVIEW_BUTTONS, wordEditor } from './channel/review.ts';
import { channelSetup } from './channel/setup.ts';
import { lessonCommand, lessonForm, lessonFromFile } from './lesson/form.ts';
import { lessonFailed, lessonJob } from './lesson/making.ts';
import { LESSON_BUTTONS } from './lesson/result.ts';
import { takeUpLanguage } from './reading/language.ts';
import { glossInPlace, lookUpInReply, lookUpOnPage, openWord } from './reading/look-up.ts';
import { readingPractice } from './reading/pages.ts';
import { readCaptioned, readCommand } from './reading/read-command.ts';
import { reading, STUDY_BUTTONS } from './reading/study.ts';
import { enqueueReprocessing, reprocessJob } from './reprocessing.ts';
import { requestImport } from './requests.ts';
import { importDone, importFailed, importJob } from './sent.ts';

const KEEP_UNUSED_DAYS = 60;

export const articlesFeature: Feature = {
  commands: [
    readCommand,
    articlesCommand,
    lessonCommand,
    ...STUDY_BUTTONS,
    ...PANEL_BUTTONS,
    ...REVIEW_BUTTONS,
    ...LESSON_BUTTONS,
    takeUpLanguage,
    openWord,
    importDone,
    importFailed,
    notice,
    lessonFailed,
    lessonFromFile,
  ],
  activities: [reading, readingPractice, channelSetup, wordEditor, lessonForm],
  jobs: [importJob, dailyJob, lessonJob, reprocessJob],
  // `/word` with a word of the page is that word in its sentence.
  async beforeCommand(turn, { name }, action) {
    const place = name === 'word' && reading.current(turn);
    return !!place && 'args' in action && lookUpOnPage(turn, place, action.args);
  },
  receiveReply: lookUpInReply,
  hearInGroup: glossInPlace,
  receiveCaptioned: readCaptioned,
  async receiveFile(turn, file) {
    await requestImport(turn, { file }, 'any');
    return true;
  },
  async receiveText(turn, text) {
    const url = linkIn(text);
    if (url) await requestImport(turn, { url }, 'any');
    return url !== null;
  },
  usesFor: (turn, place) =>
    isReadable(place) ? [turn.choice('button-daily-articles', showPanel.with({ placeId: place.id }))] : [],
  async hearNews(turn, { what }) {
    const channel = what === 'removed' ? await turn.db.channel.findUnique({ where: { placeId: turn.place.id } }) : null;
    if (channel?.dueAt) await tellTeacher(turn, channel, { what: 'removed' }, `news ${turn.id}`);
  },
  async enqueueDue(jobContext) {
    await enqueueArticles(jobContext);
    await enqueueReprocessing(jobContext);
  },
  tidy: ({ store, clock }) => dropUnused(store.db, later(clock(), -KEEP_UNUSED_DAYS * DAY_MS)),
};
