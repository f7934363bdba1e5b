import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Payer } from '../model.ts';

/** One source of speech. Null passes the text on to the next. */
export type Mp3Engine = (text: string, language: string, voices: string[], payer?: Payer) => Promise<Uint8Array | null>;

const WAV_HEADER_BYTES = 44;
const BYTES_PER_STEP = 64 * 1024;
/** Constant, since without an index frame players work out the duration from the first frame's rate. */
const KILOBITS_PER_SECOND = 48;

/** Starts with an ID3 tag or with a frame's eleven set bits. */
export function isMp3(bytes: Uint8Array): boolean {
  const [first, second = 0] = bytes;
  return String.fromCharCode(...bytes.subarray(0, 3)) === 'ID3' || (first === 0xff && second >= 0xe0);
}

/** Takes WAV as espeak-ng pipes it: 16-bit mono after a plain header, whose lengths are placeholders. */
export async function wavToMp3(wav: Buffer): Promise<Uint8Array> {
  const hasSamples = wav.length > WAV_HEADER_BYTES && wav.toString('latin1', 36, 40) === 'data';
  if (!hasSamples || wav.readUInt16LE(22) !== 1 || wav.readUInt16LE(34) !== 16) {
    throw new RangeError('The audio is not 16-bit mono WAV.');
  }
  const { createMp3Encoder } = await import('wasm-media-encoders');
  const encoder = await createMp3Encoder();
  encoder.configure({ channels: 1, sampleRate: wav.readUInt32LE(24), bitrate: KILOBITS_PER_SECOND });
  const frames: Uint8Array[] = [];
  for (let start = WAV_HEADER_BYTES; start < wav.length; start += BYTES_PER_STEP) {
    const pcm = wav.subarray(start, start + BYTES_PER_STEP);
    const samples = new Float32Array(pcm.length >> 1).map((_, index) => pcm.readInt16LE(index * 2) / 0x8000);
    // The encoder writes over its output at the next step.
    frames.push(encoder.encode([samples]).slice());
    await yieldToOthers();
  }
  return Buffer.concat([...frames, encoder.finalize()]);
}
