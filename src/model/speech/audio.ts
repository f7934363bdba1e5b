import { setImmediate as yieldToOthers } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Media } from '../media.ts';
import type { Payer } from '../model.ts';

/** One source of speech. Null passes the text on to the next. */
export type Engine = (text: string, language: string, voices: string[], payer: Payer) => Promise<Media | null>;

const WAV_HEADER_BYTES = 44;
const KILOBITS_PER_SECOND = 24;
const FRAMES_PER_SECOND = 50;
const FRAMES_PER_STEP = 10;
/** The encoder's header tells players to skip the first 80 ms, which would cut a word's first sound. */
const LEAD_IN_FRAMES = 5;

/**
 * The encoder writes past its own buffer in a heap that all its instances share, so two at once would garble each
 * other.
 */
const oneAtATime = pLimit(1);

/** Null for anything but the two formats that chat platforms play. */
export function asRecording(bytes: Uint8Array): Media | null {
  const start = String.fromCharCode(...bytes.subarray(0, 36));
  if (start.startsWith('OggS') && start.endsWith('OpusHead')) return { bytes, mime: 'audio/ogg' };
  // An ID3 tag, or a frame's eleven set bits.
  return /^(ID3|\xff[\xe0-\xff])/.test(start) ? { bytes, mime: 'audio/mpeg' } : null;
}

async function encode(samples: Float32Array, sampleRate: number): Promise<Uint8Array> {
  const { default: createEncoder } = await import('@audio/encode-opus');
  const encoder = await createEncoder({ sampleRate, bitrate: KILOBITS_PER_SECOND, application: 'voip' });
  const step = Math.round((sampleRate * FRAMES_PER_STEP) / FRAMES_PER_SECOND);
  const pages: Uint8Array[] = [];
  try {
    for (let start = 0; start < samples.length; start += step) {
      pages.push(encoder.encode([samples.subarray(start, start + step)]));
      await yieldToOthers();
    }
    return Buffer.concat([...pages, encoder.flush()]);
  } finally {
    encoder.free();
  }
}

/**
 * Makes Ogg/Opus, the one format that is a voice message on every platform. Takes WAV as espeak-ng pipes it: 16-bit
 * mono after a plain header, whose lengths are placeholders.
 */
export async function wavToOpus(wav: Buffer): Promise<Media> {
  const hasSamples = wav.length > WAV_HEADER_BYTES && wav.toString('latin1', 36, 40) === 'data';
  if (!hasSamples || wav.readUInt16LE(22) !== 1 || wav.readUInt16LE(34) !== 16) {
    throw new RangeError('The audio is not 16-bit mono WAV.');
  }
  const sampleRate = wav.readUInt32LE(24);
  const frame = Math.round(sampleRate / FRAMES_PER_SECOND);
  const count = (wav.length - WAV_HEADER_BYTES) >> 1;
  // Half a frame is left over, or the encoder would end on an empty packet, which Opus forbids.
  const samples = new Float32Array(Math.round((LEAD_IN_FRAMES + Math.ceil(count / frame) + 0.5) * frame));
  for (let index = 0; index < count; index++)
    samples[LEAD_IN_FRAMES * frame + index] = wav.readInt16LE(WAV_HEADER_BYTES + index * 2) / 0x8000;
  return { bytes: await oneAtATime(encode, samples, sampleRate), mime: 'audio/ogg' };
}
