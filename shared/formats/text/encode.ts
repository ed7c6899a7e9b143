import { type Encoding, type TextForm, decoderFor, encodeUtf8 } from "./encodings.ts";

/** The bytes, or else each character that the encoding cannot hold. */
export type EncodeResult = { readonly bytes: Uint8Array } | { readonly lacking: readonly string[] };

const TWO_BYTE: readonly Encoding[] = ["shift_jis", "gbk", "big5", "euc-kr", "euc-jp"];

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Runtimes only decode code pages, so the way back is found by decoding every byte, and every pair. */
function encodingTable(encoding: Encoding): Map<string, readonly number[]> {
  const decode = decoderFor(encoding);
  const table = new Map<string, readonly number[]>();
  const add = (...bytes: number[]): void => {
    const character = decode(Uint8Array.from(bytes));
    if (character !== "\ufffd" && !table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) add(byte);
  if (TWO_BYTE.includes(encoding)) {
    for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
  }
  return table;
}

function encodeCodePage(text: string, encoding: Encoding): EncodeResult {
  const table = encodingTable(encoding);
  const bytes: number[] = [];
  const lacking = new Set<string>();
  for (const character of text.normalize("NFC")) {
    const sequence = table.get(character);
    if (sequence) bytes.push(...sequence);
    else lacking.add(character);
  }
  return lacking.size > 0 ? { lacking: [...lacking] } : { bytes: Uint8Array.from(bytes) };
}

/** Stores a text as it was found in its file. It never writes a stand-in for a character. */
export function encodeText(text: string, { encoding, bom, lineEnd }: TextForm): EncodeResult {
  const lines = text.replace(/\r\n?|\n/g, lineEnd);
  if (!encoding.startsWith("utf")) return encodeCodePage(lines, encoding);
  const marked = bom ? `\ufeff${lines}` : lines;
  return { bytes: encoding === "utf-8" ? encodeUtf8(marked) : encodeUtf16(marked, encoding === "utf-16le") };
}
