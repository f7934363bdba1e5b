const PNG_START = '89504e470d0a1a0a';
const JPEG = { start: 0xffd8, exif: 0xffe1, frames: [0xffc0, 0xffc1, 0xffc2] };

interface Size {
  w: number;
  h: number;
}

function jpegSize(file: Buffer): Size | null {
  for (let at = 2; at + 9 <= file.length; at += 2 + file.readUInt16BE(at + 2)) {
    const marker = file.readUInt16BE(at);
    // A camera may say there that the picture is to be turned, and a wrong shape is worse than none.
    if (marker === JPEG.exif) return null;
    if (JPEG.frames.includes(marker)) return { w: file.readUInt16BE(at + 7), h: file.readUInt16BE(at + 5) };
  }
  return null;
}

/** Clients lay a picture out before they have it, and without its size they guess its shape. */
export function pictureSize(bytes: Uint8Array): Size | null {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length < 24) return null;
  if (file.toString('hex', 0, 8) === PNG_START) return { w: file.readUInt32BE(16), h: file.readUInt32BE(20) };
  return file.readUInt16BE(0) === JPEG.start ? jpegSize(file) : null;
}
