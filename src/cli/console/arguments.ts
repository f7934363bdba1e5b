import { createCatalogue } from '../../language/catalogue/catalogue.ts';
import { SetupError } from '../../support/errors.ts';
import { printable } from './text.ts';

/** The tag that `--language`, or another such option, names. */
export function languageOption(typed: string, option = '--language'): string {
  const catalogue = createCatalogue();
  const language = catalogue.findCode(typed);
  if (language) return language.code;
  const meant = catalogue.find(typed);
  const advice = meant ? `For ${meant.name}, give ${meant.code}.` : 'Give one such as en, es or pt-BR.';
  throw new SetupError(`${option}: "${printable(typed)}" is not a language code. ${advice}`);
}

/** Whether a source that was typed is a URL, and not a path. */
export const isAddress = (name: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(name);
