import { z } from 'zod';
import { tagInSandbox } from '../../../../content/lessons/jobs.ts';
import { linkIn } from '../../../../content/readers/canonical-url.ts';
import { discover } from '../../../../content/web/discover.ts';
import { LEVELS } from '../../../../language/levels.ts';
import { bold } from '../../../../messages/reply.ts';
import { entriesOf } from '../../../../pipeline/listing.ts';
import { type Option, option, plainOptions } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { QUESTIONS as LEARNER_QUESTIONS } from '../../setup/questions.ts';
import { parseTimeOfDay } from '../../setup/time-of-day.ts';
import { findTimeZone, zoneForLocalTime } from '../../setup/time-zone/time-zone.ts';
import { asTrouble, type ImportFailure, troubleLine } from '../failures.ts';
import { ANY, languageIn, languageOptions, levelIn, pickedFrom } from '../form.ts';

export const settingsSchema = z.object({
  sourceUrl: z.string(),
  language: z.string(),
  level: z.string().nullable(),
  minute: z.int(),
  timeZone: z.string(),
  glossLanguage: z.string(),
});
export type Settings = z.infer<typeof settingsSchema>;
export type SettingName = keyof Settings;
export const SETTING_NAMES = settingsSchema.keyof().options;

interface Question {
  /** It is asked by `articles-ask-<id>`, and its button is `button-articles-<id>`. */
  id: string;
  options(turn: Turn): Option[];
  /** Null when what she gave cannot be used, and she has been told so. */
  read(turn: Turn, typed: string): Partial<Settings> | null | Promise<Partial<Settings> | null>;
}

interface Site {
  url: string;
  via: 'feed' | 'links';
  title: string;
  count: number;
  language: string | null;
}

async function lookAt(address: string, allowPrivate: boolean): Promise<Site | ImportFailure> {
  try {
    const { url, via, feed } = await discover(address, { allowPrivate });
    const entries = entriesOf(feed);
    // Many feeds name their software's language rather than their own.
    const titles = entries.map(({ title }) => title).join('.\n');
    const { language } = await tagInSandbox(titles, { languageHint: feed.language ?? undefined });
    return {
      url,
      via,
      title: feed.title || new URL(url).hostname,
      count: entries.length,
      language: language.value ?? feed.language,
    };
  } catch (error) {
    return asTrouble(error);
  }
}

function refuse(turn: Turn, id = 'articles-not-understood'): null {
  turn.reply.say(turn.t(id));
  return null;
}

const anyLevel = (turn: Turn): Option => option(turn, 'articles-any', ANY);

export const QUESTIONS: Record<SettingName, Question> = {
  sourceUrl: {
    id: 'source',
    options: () => [],
    read(turn, typed) {
      if (!/^\S+[.:]\S+$/.test(typed)) return refuse(turn, 'source-bad-address');
      const { allowPrivateAddresses } = turn.services.articles;
      const site = turn.detour(`site ${typed}`, () => lookAt(linkIn(typed) ?? typed, allowPrivateAddresses));
      if ('code' in site) {
        turn.reply.say(troubleLine(turn, site));
        return null;
      }
      turn.reply.say(turn.t(`articles-found-${site.via}`, { title: bold(site.title), count: site.count }));
      return { sourceUrl: site.url, ...(site.language && { language: site.language }) };
    },
  },
  language: {
    id: 'language',
    options: (turn) => languageOptions(turn, [turn.learner.target]),
    read(turn, typed) {
      const language = languageIn(turn, typed);
      return language ? { language } : refuse(turn);
    },
  },
  level: {
    id: 'level',
    options: (turn) => [...plainOptions(LEVELS), anyLevel(turn)],
    read(turn, typed) {
      const level = levelIn(typed);
      return level || pickedFrom([anyLevel(turn)], typed) ? { level: level ?? null } : refuse(turn);
    },
  },
  minute: {
    id: 'time',
    options: () => plainOptions(['08:00', '12:00', '18:00']),
    read(turn, typed) {
      const minute = parseTimeOfDay(typed);
      return minute === null ? refuse(turn) : { minute };
    },
  },
  timeZone: {
    id: 'zone',
    options: LEARNER_QUESTIONS.timezone.suggestions,
    async read(turn, typed) {
      const { native } = turn.learner;
      const timeZone =
        (/^[+-]/.test(typed) ? null : zoneForLocalTime(typed, turn.now, native)) ?? (await findTimeZone(typed, native));
      return timeZone ? { timeZone } : refuse(turn, 'setup-unknown-zone');
    },
  },
  glossLanguage: {
    id: 'glosses',
    options: (turn) => languageOptions(turn, [turn.learner.native]),
    read(turn, typed) {
      const glossLanguage = languageIn(turn, typed);
      return glossLanguage ? { glossLanguage } : refuse(turn);
    },
  },
};
