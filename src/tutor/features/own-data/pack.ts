import { setImmediate as breathe } from 'node:timers/promises';

export interface PackLimits {
  /** Above this it is zipped. */
  plainBytes: number;
  fileBytes: number;
}

export interface Packed {
  name: string;
  mime: string;
  bytes: Uint8Array;
}

interface Zipper {
  readonly parts: Uint8Array[];
  add(bytes: Uint8Array): void;
  end(): void;
}

const sizeOf = (parts: Uint8Array[]): number => parts.reduce((sum, { length }) => sum + length, 0);

async function openZip(name: string): Promise<Zipper> {
  const { Zip, ZipDeflate } = await import('fflate');
  const parts: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  const entry = new ZipDeflate(name);
  zip.add(entry);
  return {
    parts,
    add: (bytes) => entry.push(bytes),
    end() {
      entry.push(new Uint8Array(), true);
      zip.end();
    },
  };
}

/** A JSON file, zipped if it is large. Null as soon as even that is too large. */
export async function pack(stem: string, pieces: AsyncIterable<string>, limits: PackLimits): Promise<Packed | null> {
  const plain: Uint8Array[] = [];
  let zipper: Zipper | undefined;
  for await (const piece of pieces) {
    plain.push(Buffer.from(piece));
    if (!zipper && sizeOf(plain) <= limits.plainBytes) continue;
    zipper ??= await openZip(`${stem}.json`);
    for (const bytes of plain.splice(0)) {
      zipper.add(bytes);
      await breathe();
    }
    if (sizeOf(zipper.parts) > limits.fileBytes) return null;
  }
  if (!zipper) return { name: `${stem}.json`, mime: 'application/json', bytes: Buffer.concat(plain) };
  zipper.end();
  const bytes = Buffer.concat(zipper.parts);
  return bytes.length > limits.fileBytes ? null : { name: `${stem}.zip`, mime: 'application/zip', bytes };
}
