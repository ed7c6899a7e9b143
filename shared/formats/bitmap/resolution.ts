// A canvas states no resolution. With one, a picture that is printed or put in a document has its paper's size.
import { concatBytes } from "../text/bytes.ts";
import { encodeUtf8 } from "../text/encodings.ts";

const INCHES_TO_THE_METRE = 1 / 0.0254;
/** A PNG's signature and its IHDR chunk. */
const PNG_HEAD = 33;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Adds a pHYs chunk. */
export function pngWithDpi(png: Uint8Array, dpi: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(encodeUtf8("pHYs"), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi * INCHES_TO_THE_METRE));
  view.setUint8(16, 1);
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return concatBytes([png.subarray(0, PNG_HEAD), chunk, png.subarray(PNG_HEAD)]);
}

/** Fills in the unit and density of the JFIF header. */
export function jpegWithDpi(jpeg: Uint8Array, dpi: number): Uint8Array {
  if (String.fromCharCode(...jpeg.subarray(6, 10)) !== "JFIF") return jpeg;
  jpeg.set([1, dpi >> 8, dpi & 0xff, dpi >> 8, dpi & 0xff], 13);
  return jpeg;
}
