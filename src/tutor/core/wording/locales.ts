import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { Message, parse, Resource, serialize } from '@fluent/syntax';
import { baseLanguage } from '../../../language/codes.ts';

export const FALLBACK_LANGUAGE = 'en';

/** An English message as its file has it, for the model to translate. */
export interface Source {
  id: string;
  fluent: string;
  /** Its file. Messages that are shown together are translated together. */
  group: string;
}

export interface Locales {
  languages: string[];
  fallback: FluentBundle;
  bundleFor(language: string): FluentBundle | undefined;
  sources(): Source[];
}

export function bundleOf(language: string, fluent: string): FluentBundle {
  const bundle = new FluentBundle(language, { useIsolating: false });
  bundle.addResource(new FluentResource(fluent));
  return bundle;
}

function filesIn(folder: string): { group: string; fluent: string }[] {
  return readdirSync(folder).map((name) => ({
    group: name.replace(/\.ftl$/, ''),
    fluent: readFileSync(join(folder, name), 'utf8'),
  }));
}

/** Reads `<folder>/<language>/<group>.ftl`. */
export function loadLocales(folder: string): Locales {
  const read = (language: string): FluentBundle =>
    bundleOf(
      language,
      filesIn(join(folder, language))
        .map(({ fluent }) => fluent)
        .join('\n'),
    );
  const fallback = read(FALLBACK_LANGUAGE);
  const others = readdirSync(folder).filter((language) => language !== FALLBACK_LANGUAGE);
  const bundles = new Map([
    [FALLBACK_LANGUAGE, fallback],
    ...others.map((language) => [language, read(language)] as const),
  ]);
  let sources: Source[] | undefined;
  return {
    languages: [...bundles.keys()],
    fallback,
    bundleFor: (language) => bundles.get(language) ?? bundles.get(baseLanguage(language)),
    sources() {
      sources ??= filesIn(join(folder, FALLBACK_LANGUAGE)).flatMap(({ group, fluent }) =>
        parse(fluent, { withSpans: false })
          .body.filter((entry) => entry instanceof Message)
          .map((message) => ({ id: message.id.name, group, fluent: serialize(new Resource([message]), {}) })),
      );
      return sources;
    },
  };
}
