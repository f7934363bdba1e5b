import { baseLanguage } from '../../language/codes.ts';
import type { Pair } from '../../store/dictionaries.ts';

export const PUBLIC_PACKS_URL = 'https://huggingface.co/datasets/daxida/wty-release/resolve/main/latest/dict';

const PACK_PATH = '{language}/{native}/wty-{language}-{native}.zip';

/** In megabytes, as the packs' publisher states them. Nothing is fetched unasked, so the server is not asked. */
const KNOWN_SIZES: Record<string, string> = { 'fi en': '100+', 'en en': '100+', 'es de': '0.3', 'en es': '1.6' };

export const basePair = ({ language, native }: Pair): Pair => ({
  language: baseLanguage(language),
  native: baseLanguage(native),
});

export const packMegabytes = ({ language, native }: Pair): string =>
  KNOWN_SIZES[`${language} ${native}`] ?? (native === 'en' ? '9–25' : '1–25');

/** `packsUrl` is a folder that is laid out as the public one, or a whole address with `{language}` and `{native}` in it. */
export function packUrl(packsUrl: string, { language, native }: Pair): string {
  const template = packsUrl.includes('{language}') ? packsUrl : `${packsUrl.replace(/\/+$/, '')}/${PACK_PATH}`;
  return template.replaceAll('{language}', language).replaceAll('{native}', native);
}

/** Null where the pack's name gives no way to tell. */
export function pronunciationsUrl(packsUrl: string, pair: Pair): string | null {
  const url = new URL(packUrl(packsUrl, pair));
  if (!url.pathname.endsWith('.zip')) return null;
  url.pathname = url.pathname.replace(/\.zip$/, '-ipa.zip');
  return url.href;
}

const shellWord = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** What an operator types to add a dictionary. Without a source, that is the public pack. */
export function addCommand({ language, native }: Pair, source: string | null = null): string {
  return `tertulia dictionary add ${source ? `${shellWord(source)} ` : ''}--language ${language} --native ${native}`;
}
