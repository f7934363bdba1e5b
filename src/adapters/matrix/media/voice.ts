const PAGE_HEADER_BYTES = 27;
const HEADER_PACKETS = 2;
const SAMPLES_PER_MS = 48;
const WAVEFORM = { bars: 60, height: 1024 };

interface Recording {
  durationMs: number;
  packetSizes: number[];
}

/** Walks the pages of an Ogg/Opus file. Null for anything else. */
function readOgg(bytes: Uint8Array): Recording | null {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length < 40 || file.toString('latin1', 28, 36) !== 'OpusHead') return null;
  const packetSizes: number[] = [];
  let [at, samples, packetSize] = [0, 0, 0];
  while (at + PAGE_HEADER_BYTES <= file.length && file.toString('latin1', at, at + 4) === 'OggS') {
    samples = Math.max(samples, Number(file.readBigInt64LE(at + 6)));
    const segments = file.subarray(at + PAGE_HEADER_BYTES).subarray(0, file.readUInt8(at + 26));
    at += PAGE_HEADER_BYTES + segments.length;
    for (const size of segments) {
      at += size;
      packetSize += size;
      if (size === 255) continue;
      packetSizes.push(packetSize);
      packetSize = 0;
    }
  }
  // Homeservers refuse a number that JSON cannot hold exactly.
  if (!Number.isSafeInteger(samples)) return null;
  const durationMs = Math.max(0, Math.round((samples - file.readUInt16LE(38)) / SAMPLES_PER_MS));
  return { durationMs, packetSizes: packetSizes.slice(HEADER_PACKETS) };
}

/** Opus spends few bytes on a pause and many on speech, so their sizes give the outline without decoding. */
function waveformOf(packetSizes: number[]): number[] {
  const bars = Math.min(WAVEFORM.bars, packetSizes.length);
  const sizes = Array.from(
    { length: bars },
    (_, bar) => packetSizes[Math.floor((bar * packetSizes.length) / bars)] ?? 0,
  );
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  return sizes.map((size) => Math.round(((size - least) / (most - least || 1)) * WAVEFORM.height));
}

/** What makes clients show a voice message rather than an audio file. They expect Ogg/Opus of it, so MP3 gets none. */
export function voiceFields(bytes: Uint8Array, info: object): object {
  const recording = readOgg(bytes);
  if (!recording) return {};
  const { durationMs: duration, packetSizes } = recording;
  return {
    info: { ...info, duration },
    'org.matrix.msc3245.voice': {},
    'org.matrix.msc1767.audio': { duration, waveform: waveformOf(packetSizes) },
  };
}
