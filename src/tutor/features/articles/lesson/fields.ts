import { MEDIA } from '../../../../content/readers/read-source.ts';
import { LEVELS } from '../../../../language/levels.ts';
import { TOPICS } from '../../../../language/tags/schema.ts';
import { ACTIVITY_TYPES, type Brief } from '../../../../pipeline/teaching/build-lesson.ts';
import { previewOf } from '../../../../support/text.ts';
import { type Option, option, plainOptions } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { plainText } from '../../../core/wording/compose.ts';
import { ANY, languageIn, languageOptions, levelIn, pickedFrom, topicLabel, topicOptions } from '../form.ts';

const MAX_TYPED_CHARACTERS = 200;

export const FIELD_NAMES = ['language', 'instruction', 'level', 'topic', 'medium', 'types', 'objective'] as const;

/** One line of a lesson's brief. It is named by `lesson-field-<name>`, and asked for by `lesson-ask-<name>`. */
interface Field {
  shown(turn: Turn, brief: Brief): string;
  options(turn: Turn, brief: Brief): Option[];
  /** Nothing when what she gave cannot be used. */
  read(turn: Turn, typed: string, brief: Brief): Partial<Brief> | undefined;
}

const text = (turn: Turn, id: string): string => plainText(turn.t(id));
const anything = (turn: Turn): Option => option(turn, 'articles-any', ANY);
const mediumOptions = (turn: Turn): Option[] => [
  anything(turn),
  ...MEDIA.map((each) => option(turn, `lesson-medium-${each}`, each)),
];
const freeText = (turn: Turn, typed: string): string | null =>
  pickedFrom([anything(turn)], typed) ? null : previewOf(typed, MAX_TYPED_CHARACTERS);

export const typesOnOffer = ({ services }: Turn): Brief['types'] =>
  ACTIVITY_TYPES.filter((type) => type !== 'questions' || services.model);

export const FIELDS: Record<(typeof FIELD_NAMES)[number], Field> = {
  language: {
    shown: (turn, { language }) => turn.languageName(language),
    options: (turn) => languageOptions(turn, [turn.learner.target]),
    read(turn, typed) {
      const language = languageIn(turn, typed);
      return language ? { language } : undefined;
    },
  },
  instruction: {
    shown: (turn, { glossLanguage }) => turn.languageName(glossLanguage),
    options: (turn, { language }) => languageOptions(turn, [turn.learner.native, language]),
    read(turn, typed) {
      const glossLanguage = languageIn(turn, typed);
      return glossLanguage ? { glossLanguage } : undefined;
    },
  },
  level: {
    shown: (_turn, { level }) => level,
    options: () => plainOptions(LEVELS),
    read(_turn, typed) {
      const level = levelIn(typed);
      return level && { level };
    },
  },
  topic: {
    shown(turn, { topic }) {
      const listed = TOPICS.find((name) => name === topic);
      return listed ? topicLabel(turn, listed) : (topic ?? anything(turn).label);
    },
    options: (turn) => [anything(turn), ...topicOptions(turn)],
    read: (turn, typed) => ({ topic: pickedFrom(topicOptions(turn), typed) ?? freeText(turn, typed) }),
  },
  medium: {
    shown: (turn, { medium }) => text(turn, medium ? `lesson-medium-${medium}` : 'articles-any'),
    options: mediumOptions,
    read(turn, typed) {
      const picked = pickedFrom(mediumOptions(turn), typed);
      return picked ? { medium: MEDIA.find((each) => each === picked) ?? null } : undefined;
    },
  },
  types: {
    shown: (turn, { types }) => types.map((type) => text(turn, `lesson-type-${type}`)).join(', '),
    options: (turn, { types }) =>
      typesOnOffer(turn).map((value) => ({
        label: `${types.includes(value) ? '✔' : '▫'} ${text(turn, `lesson-type-${value}`)}`,
        value,
      })),
    read(turn, typed, brief) {
      const types = typesOnOffer(turn).filter((type) => brief.types.includes(type) !== (type === typed));
      return types.length > 0 && types.length !== brief.types.length ? { types } : undefined;
    },
  },
  objective: {
    shown: (turn, { objective }) => objective ?? anything(turn).label,
    options: (turn) => [
      anything(turn),
      ...plainOptions(['past', 'prepositions', 'articles'].map((name) => text(turn, `lesson-objective-${name}`))),
    ],
    read: (turn, typed) => ({ objective: freeText(turn, typed) }),
  },
};
