import { codeOf } from '../../support/errors.ts';
import type { Log } from '../../support/log.ts';
import { execProgram } from '../../support/programs.ts';
import { type Engine, wavToOpus } from './audio.ts';

const TIMEOUT_MS = 20_000;
/** Twelve minutes of speech. */
const MAX_WAV_BYTES = 32 * 1024 * 1024;
/** The default of 175 is too fast for a learner. */
const WORDS_PER_MINUTE = 140;

interface Espeak {
  speak: Engine;
  phonemes(text: string, language: string, voices: string[]): Promise<string | null>;
}

/** Speech from the espeak-ng program. Its licence is the GPL, so it is called and never bundled. */
export function createEspeak(path: string, log: Log): Espeak {
  let installed: Set<string> | undefined;

  async function listVoices(): Promise<Set<string>> {
    try {
      return voicesIn((await run(path, ['--voices'], '')).toString());
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
      log.info({}, 'espeak-ng is not installed. Install it to have audio without a speech model.');
      return new Set();
    }
  }

  /** What the program writes when it reads the text with these options. Null if it has no voice for the text. */
  async function read(text: string, language: string, voices: string[], options: string[]): Promise<Buffer | null> {
    installed ??= await listVoices();
    const voice = chooseVoice(installed, language, voices);
    // The Japanese voice knows kana only, and says "Chinese letter" for each kanji.
    if (!voice || (/^ja\b/.test(voice) && /\p{Script=Han}/u.test(text))) return null;
    return run(
      path,
      ['-v', voice, '-s', String(WORDS_PER_MINUTE), '-b', '1', '--stdin', ...options],
      asPlainText(text),
    );
  }

  return {
    async speak(text, language, voices) {
      const wav = await read(text, language, voices, ['--stdout']);
      return wav && wavToOpus(wav);
    },
    async phonemes(text, language, voices) {
      const ipa = (await read(text, language, voices, ['-q', '--ipa']))?.toString().replace(/\s+/g, ' ').trim();
      // "(en)" marks a word that it has read as another language's.
      return ipa && !ipa.includes('(') ? ipa : null;
    },
  };
}

async function run(path: string, options: string[], input: string): Promise<Buffer> {
  return (await execProgram(path, options, { timeoutMs: TIMEOUT_MS, maxOutputBytes: MAX_WAV_BYTES, input })).stdout;
}

/** A row reads ` 5  es-419  --/M  Spanish_(Latin_America)  roa/es-419  (es-mx 6)(es 6)`, its other names last. */
function voicesIn(listing: string): Set<string> {
  const names = listing.match(/(?<=^ *\d+ +)[a-z][\w-]*|(?<=\()[a-z][\w-]*(?= \d+\))/gim) ?? [];
  return new Set(names.map((name) => name.toLowerCase()));
}

/** Only a listed name will do: the program guesses at others, and some make it crash. `+f3` picks a variant. */
function chooseVoice(installed: Set<string>, language: string, voices: string[]): string | undefined {
  const subtags = language.split(/[-_]/);
  const tags = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  // The plain Mandarin voice reads out each syllable's tone as an English number.
  const better = /^(zh|cmn)\b(?!-yue)/.test(language) ? ['cmn-latn-pinyin'] : [];
  return [...voices, ...better, ...tags].find((name) => installed.has(name.toLowerCase().replace(/\+\w+$/, '')));
}

/** Control characters start the program's embedded commands, and `[[` its phoneme input. */
function asPlainText(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ').replace(/\[(?=\[)/g, '[ ');
}
