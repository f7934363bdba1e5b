import { type Dashboard, dashboardSvg } from '../../../content/pictures/dashboard.ts';
import type { Plot } from '../../../content/pictures/plots.ts';
import { svgToPng } from '../../../content/pictures/png.ts';
import { saveBlob } from '../../../store/blobs.ts';
import { Translator } from '../../core/translator.ts';
import type { Turn } from '../../core/turn.ts';
import { type Args, plainText } from '../../core/wording/compose.ts';
import { FALLBACK_LANGUAGE } from '../../core/wording/locales.ts';
import { type DaySum, todayOf } from './days.ts';
import type { Figures } from './figures.ts';

type Panel = Dashboard['panels'][number];

const WEEK = 7;
/** Scores that go back further are shown by the week. */
const MAX_DAILY_SCORES = 4 * WEEK;
const MAX_TICKS = 4;

interface Labels {
  t(id: string, args?: Args): string;
  number(value: number): string;
  /** Today is 0. */
  day(offset: number, format?: Intl.DateTimeFormatOptions): string;
}

function labelsIn(turn: Turn, translator: Translator): Labels {
  const locales = [translator.language, FALLBACK_LANGUAGE];
  const today = todayOf(turn);
  return {
    t: (id, args) => plainText(translator.t(id, args)),
    number: (value) => value.toLocaleString(locales),
    day: (days, format = { day: 'numeric', month: 'short' }) =>
      new Date(today.add({ days }).toString()).toLocaleDateString(locales, { ...format, timeZone: 'UTC' }),
  };
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

function meanOf(days: DaySum[]): number | null {
  const count = total(days.map((day) => day.count));
  return count > 0 ? Math.round(total(days.map(({ sum }) => sum)) / count) : null;
}

/** The last days, in whole weeks, back to the first that has something. */
function sinceStart<Day>(days: Day[], hasSome: (day: Day) => boolean): Day[] {
  return days.slice(-WEEK * Math.ceil((days.length - days.findIndex(hasSome)) / WEEK));
}

/** A week has its days named. Longer spans get a few dates, counted back from today. */
function tickAt({ t, day }: Labels, index: number, length: number, daysEach = 1): string | undefined {
  const back = length - 1 - index;
  if (back === 0) return t('picture-today');
  if (length * daysEach <= WEEK) return day(-back, { weekday: 'short' });
  return back % Math.ceil(length / MAX_TICKS) === 0 ? day(-back * daysEach) : undefined;
}

function activityPanel(labels: Labels, { activity, streak }: Figures): Panel {
  const { t, number } = labels;
  const title = t('picture-activity');
  const most = Math.max(...activity);
  if (most === 0) return { title, headline: '', plot: { kind: 'note', text: t('picture-no-activity') } };
  const days = sinceStart(activity, (count) => count > 0);
  const points = days.map((value, index) => ({
    value,
    figure: value > 0 && (days.length <= WEEK || index === days.lastIndexOf(most)) ? number(value) : undefined,
    tick: tickAt(labels, index, days.length),
  }));
  return {
    title,
    headline: streak > 0 ? t('picture-streak', { count: streak }) : '',
    plot: { kind: 'columns', points },
  };
}

function wordsPanel({ t }: Labels, { words }: Figures): Panel {
  const title = t('picture-words');
  const parts = (['known', 'learning', 'unseen'] as const).map((stage) => ({
    value: words[stage],
    label: t(`picture-${stage}`, { count: words[stage] }),
  }));
  const count = total(parts.map(({ value }) => value));
  if (count === 0) return { title, headline: '', plot: { kind: 'note', text: t('picture-no-words') } };
  const headline = words.known > 0 ? t('picture-known', { count: words.known }) : t('picture-collected', { count });
  return { title, headline, plot: { kind: 'shares', parts } };
}

function scoresPanel(labels: Labels, { scores }: Figures): Panel {
  const { t } = labels;
  if (meanOf(scores) === null)
    return { title: t('picture-scores'), headline: '', plot: { kind: 'note', text: t('picture-no-scores') } };
  const days = sinceStart(scores, ({ count }) => count > 0);
  const daysEach = days.length > MAX_DAILY_SCORES ? WEEK : 1;
  const length = days.length / daysEach;
  const points = Array.from({ length }, (_, index) => ({
    value: meanOf(days.slice(index * daysEach, (index + 1) * daysEach)),
    tick: tickAt(labels, index, length, daysEach),
  }));
  const score = meanOf(scores.slice(-WEEK));
  const headline = score === null ? '' : t('picture-week-score', { score });
  return { title: t('picture-scores'), headline, plot: { kind: 'line', points } };
}

function aheadPanel({ t, number, day }: Labels, { ahead }: Figures): Panel {
  const count = total(ahead);
  const points = ahead.map((value, days) => ({
    value,
    figure: value > 0 ? number(value) : undefined,
    tick: days === 0 ? t('picture-today') : day(days, { weekday: 'short' }),
  }));
  const plot: Plot = count > 0 ? { kind: 'columns', points } : { kind: 'note', text: t('picture-no-reviews') };
  return { title: t('picture-ahead'), headline: count > 0 ? t('picture-ahead-total', { count }) : '', plot };
}

function dashboardIn(turn: Turn, translator: Translator, figures: Figures): Dashboard {
  const labels = labelsIn(turn, translator);
  const { language, level } = turn.study;
  const name = turn.services.catalogue.nameIn(language, translator.language);
  return {
    title: [name.replace(/^./u, (first) => first.toLocaleUpperCase(translator.language)), level]
      .filter(Boolean)
      .join(' · '),
    headline: labels.day(0, { dateStyle: 'medium' }),
    panels: [activityPanel, wordsPanel, scoresPanel, aheadPanel].map((panel) => panel(labels, figures)),
  };
}

export async function attachPicture(turn: Turn, figures: Figures): Promise<void> {
  const own = dashboardIn(turn, turn.translator, figures);
  const english = dashboardIn(turn, new Translator(turn, FALLBACK_LANGUAGE), figures);
  turn.awaitTranslations();
  // The text says what matters most, so it is sent even if the picture cannot be drawn.
  const png = turn.detour('progress picture', () =>
    dashboardSvg(own, english)
      .then(svgToPng)
      .catch(() => null),
  );
  if (!png) return turn.reply.say(turn.t('progress-no-picture'));
  turn.reply.attach({ kind: 'image', name: 'progress.png', mime: 'image/png', blob: await saveBlob(turn.db, png) });
}
