// Puts the link into an exported file, where other programs ignore it. `experiment::exported_link` reads it back.

export function stamp(link: string): string {
  return `Multigrid Lab: #${link}`;
}

const bytesOf = (text: string) => new TextEncoder().encode(text);
const bigEndian = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

/** The signature and the header chunk of a PNG file, in bytes. */
const PNG_HEAD = 33;

/** Adds the link as a comment, and for print the pixels in a metre, from which LaTeX and Word take the size. */
export function stampPng(png: Blob, link: string, pixelsPerMetre?: number): Blob {
  const density = bigEndian(Math.round(pixelsPerMetre ?? 0));
  const chunks = [
    ...(pixelsPerMetre ? [pngChunk("pHYs", [...density, ...density, 1])] : []),
    pngChunk("tEXt", [...bytesOf("Comment"), 0, ...bytesOf(stamp(link))]),
  ];
  return new Blob([png.slice(0, PNG_HEAD), ...chunks, png.slice(PNG_HEAD)], { type: "image/png" });
}

function pngChunk(type: string, data: Iterable<number>): Uint8Array<ArrayBuffer> {
  const body = [...bytesOf(type), ...data];
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return Uint8Array.from([...bigEndian(body.length - 4), ...body, ...bigEndian(~crc)]);
}

/** Adds a comment, in blocks of up to 255 bytes, before the byte that ends the file. */
export function stampGif(gif: Blob, link: string): Blob {
  const blocks = (stamp(link).match(/.{1,255}/g) ?? []).flatMap((block) => [block.length, ...bytesOf(block)]);
  return new Blob([gif.slice(0, -1), Uint8Array.from([0x21, 0xfe, ...blocks, 0]), gif.slice(-1)]);
}

/** Adds a comment to an archive that has none, whose last two bytes are therefore the length zero. */
export function stampZip(zip: Blob, link: string): Blob {
  const comment = bytesOf(stamp(link));
  return new Blob([zip.slice(0, -2), Uint8Array.of(comment.length & 255, comment.length >> 8), comment]);
}
