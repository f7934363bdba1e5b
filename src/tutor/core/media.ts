import { basename, extname } from 'node:path';
import { z } from 'zod';
import { saveBlob } from '../../store/blobs.ts';
import { cacheKeyOf, loadCached, saveCached } from '../../store/model-cache.ts';
import type { StoredAttachment } from '../../store/outbox.ts';
import { type Choice, run } from './action.ts';
import type { Turn } from './turn.ts';

const MEDIA: Record<string, Pick<StoredAttachment, 'kind' | 'mime'>> = {
  '.png': { kind: 'image', mime: 'image/png' },
  '.jpg': { kind: 'image', mime: 'image/jpeg' },
  '.jpeg': { kind: 'image', mime: 'image/jpeg' },
  '.mp3': { kind: 'voice', mime: 'audio/mpeg' },
  '.ogg': { kind: 'voice', mime: 'audio/ogg' },
  '.oga': { kind: 'voice', mime: 'audio/ogg' },
  '.opus': { kind: 'voice', mime: 'audio/ogg' },
};

const speechSchema = z.object({ blob: z.string(), mime: z.string() });

export async function attachFile(turn: Turn, path: string, bytes: Uint8Array): Promise<void> {
  const media = MEDIA[extname(path).toLowerCase()] ?? { kind: 'file', mime: 'application/octet-stream' };
  turn.reply.attach({ ...media, name: basename(path), blob: await saveBlob(turn.db, bytes) });
}

/** Attaches the text as a voice message, made once for everyone. False where no audio can be made. */
export async function attachSpeech(turn: Turn, text: string): Promise<boolean> {
  const { code, voices } = turn.services.catalogue.get(turn.study.language);
  const hash = cacheKeyOf('speech', code, voices.join(), text);
  // Past a budget the voice is the offline one, which must not become everyone's for good.
  const ownHash = turn.services.ledger.spentUntil(turn.payer) ? cacheKeyOf('offline speech', hash) : hash;
  const made = await loadCached(turn.db, [hash, ownHash], speechSchema);
  let speech = made.get(hash) ?? made.get(ownHash);
  if (!speech) {
    const audio = turn.detour(hash, () => turn.services.speech.speak(text, code, voices, turn.payer));
    if (!audio) return false;
    speech = { blob: await saveBlob(turn.db, audio.bytes), mime: audio.mime };
    await saveCached(turn.db, new Map([[ownHash, speech]]));
  }
  turn.reply.attach({ kind: 'voice', name: speech.mime === 'audio/ogg' ? 'listen.ogg' : 'listen.mp3', ...speech });
  return true;
}

/** A button that has the text, in the language that she is learning, read aloud. */
export function listenChoice(turn: Turn, text: string): Choice {
  return turn.choice('button-listen', run('listen', text));
}

/** Attaches the text as a voice message, or says that there is no voice for it. */
export async function sayAloud(turn: Turn, text: string): Promise<void> {
  if (!(await attachSpeech(turn, text)))
    turn.reply.say(turn.t('listen-no-voice', { language: turn.languageName(turn.study.language) }));
}

/** Speaks a new line of the tutor's to someone who has asked for that, or who has just spoken herself. */
export async function readOut(turn: Turn, line: string | null | undefined): Promise<void> {
  if (line && (turn.learner.readAloud || turn.spoken)) await attachSpeech(turn, line);
}

export function offerToListen(turn: Turn, line: string | null | undefined): Choice | false {
  return line ? listenChoice(turn, line) : false;
}
