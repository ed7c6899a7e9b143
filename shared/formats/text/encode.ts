import { type Encoding, type TextForm, decoderFor, utf8 } from "./encodings.ts";

/** The bytes, or else each character that the encoding cannot hold. */
export type Encoded = { readonly bytes: Uint8Array } | { readonly lacking: readonly string[] };

const TWO_BYTE: readonly Encoding[] = ["shift_jis", "gbk", "big5", "euc-kr", "euc-jp"];

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Runtimes only decode code pages, so the way back is found by decoding every byte, and every pair. */
function spellingsOf(encoding: Encoding): Map<string, readonly number[]> {
  const decode = decoderFor(encoding);
  const spellings = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): void => {
    const character = decode(Uint8Array.from(bytes));
    if (character !== "\ufffd" && !spellings.has(character)) spellings.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) learn(byte);
  if (TWO_BYTE.includes(encoding)) {
    for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return spellings;
}

function inCodePage(text: string, encoding: Encoding): Encoded {
  const spellings = spellingsOf(encoding);
  const bytes: number[] = [];
  const lacking = new Set<string>();
  for (const character of text.normalize("NFC")) {
    const spelling = spellings.get(character);
    if (spelling) bytes.push(...spelling);
    else lacking.add(character);
  }
  return lacking.size > 0 ? { lacking: [...lacking] } : { bytes: Uint8Array.from(bytes) };
}

/** Stores a text as `decodeText` found it. It never writes a stand-in for a character. */
export function encodeText(text: string, { encoding, bom, lineEnd }: TextForm): Encoded {
  const lines = text.replace(/\r\n?|\n/g, lineEnd);
  if (!encoding.startsWith("utf")) return inCodePage(lines, encoding);
  const marked = bom ? `\ufeff${lines}` : lines;
  return { bytes: encoding === "utf-8" ? utf8(marked) : utf16(marked, encoding === "utf-16le") };
}
