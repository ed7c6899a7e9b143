// Skia states no resolution. With one, a picture that is printed or put in a document has its paper's size.
import { crc32 } from "node:zlib";

const INCHES_TO_THE_METRE = 1 / 0.0254;
/** A PNG's signature and its IHDR chunk. */
const PNG_HEAD = 33;

/** Adds a pHYs chunk. */
export function pngWithDpi(png: Buffer, dpi: number): Buffer {
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9, 0);
  chunk.write("pHYs", 4, "latin1");
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round(dpi * INCHES_TO_THE_METRE), at);
  chunk.writeUInt8(1, 16);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, PNG_HEAD), chunk, png.subarray(PNG_HEAD)]);
}

/** Fills in the unit and density of the JFIF header. */
export function jpegWithDpi(jpeg: Buffer, dpi: number): Buffer {
  if (jpeg.toString("latin1", 6, 10) !== "JFIF") return jpeg;
  jpeg.writeUInt8(1, 13);
  for (const at of [14, 16]) jpeg.writeUInt16BE(dpi, at);
  return jpeg;
}
