export const SUPPORT_LEVELS = ['full', 'beta', 'alpha', 'none'] as const;

/** A language whose support is `none` can be a learner's own, but cannot be chosen to learn. */
export type Support = (typeof SUPPORT_LEVELS)[number];

export interface Language {
  code: string;
  /** In English, unless the operator gave another. */
  name: string;
  flag: string;
  /** An ISO 15924 code, such as Latn. */
  script: string;
  direction: 'ltr' | 'rtl';
  /** Voices that the operator named. With none, speech uses its default for the language. */
  voices: string[];
  support: Support;
}

/** An operator's row. What it leaves out stays as it is built in. */
export type LanguageOverride = Pick<Language, 'code' | 'name'> & Partial<Language>;
