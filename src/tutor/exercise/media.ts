import { basename, extname } from 'node:path';
import { z } from 'zod';
import { saveBlob } from '../../store/blobs.ts';
import { loadMade, madeHash, saveMade } from '../../store/made.ts';
import type { StoredAttachment } from '../../store/outbox.ts';
import type { Turn } from '../core/turn.ts';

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
  const hash = madeHash('speech', code, voices.join(), text);
  let speech = (await loadMade(turn.db, [hash], speechSchema)).get(hash);
  if (!speech) {
    const audio = turn.detour(hash, () => turn.services.speech.speak(text, code, voices, turn.payer));
    if (!audio) return false;
    speech = { blob: await saveBlob(turn.db, audio.bytes), mime: audio.mime };
    await saveMade(turn.db, new Map([[hash, speech]]));
  }
  turn.reply.attach({ kind: 'voice', name: 'listen.mp3', ...speech });
  return true;
}
