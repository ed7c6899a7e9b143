// What can be read without guessing a code page. It is apart from decode.ts so that the detector need not be loaded.
import { fileError, type Diagnostic } from "../../syntax/index.ts";
import { type Encoding, type LineEnd, type TextForm, decoderFor } from "./encodings.ts";

export interface DecodedText extends TextForm {
  /** Every line end is `\n`, and there is no byte order mark. */
  readonly text: string;
  /** Some bytes meant nothing in this encoding, and stand in the text as U+FFFD. */
  readonly damaged: boolean;
}

export type Decoded = DecodedText | { readonly error: Diagnostic };

const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const KINDS: readonly (readonly [signature: string, kind: string])[] = [
  ["%PDF-", "a PDF file"],
  ["{\\rtf", "a rich text (RTF) file"],
  ["PK\x03\x04", "a zip archive or a word processor's file"],
  ["MThd\0", "a MIDI file"],
];

const SAMPLE = 65_536;
const ODD_CONTROL = /[^\P{Cc}\s\x80-\x9f]/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, i) => bytes[i] === byte);

const notText = (kind = "a binary file"): Decoded => ({
  error: fileError(
    "not-text",
    `this is ${kind}, not plain text`,
    "copy the song's text into a new file, or save it as plain text",
  ),
});

function lineEndOf(text: string): LineEnd {
  if (!text.includes("\r")) return "\n";
  const sample = text.slice(0, SAMPLE);
  const both = count(sample, /\r\n/g);
  const [feeds, returns] = [count(sample, /\n/g) - both, count(sample, /\r/g) - both];
  return both >= Math.max(feeds, returns) ? "\r\n" : returns > feeds ? "\r" : "\n";
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  return text.includes("\0") || count(sample, ODD_CONTROL) > 4 + sample.length / 20;
}

/** U+FFFD that the file itself spells out is no damage. */
function isDamaged(bytes: Uint8Array, text: string, encoding: Encoding): boolean {
  if (!text.includes("\ufffd")) return false;
  const spelling = encoding === "utf-8" ? [0xef, 0xbf, 0xbd] : encoding === "utf-16le" ? [0xfd, 0xff] : [0xff, 0xfd];
  let spelled = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === spelling[0] && startsWith(bytes.subarray(i), spelling)) spelled++;
  }
  return count(text, /\ufffd/g) > spelled;
}

/** Reads bytes in the given encoding. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): Decoded {
  const all = decoderFor(encoding)(bytes);
  if (isBinary(all)) return notText();
  const bom = all.startsWith("\ufeff");
  const text = all.slice(bom ? 1 : 0).replace(/\r\n?/g, "\n");
  return { text, encoding, bom, lineEnd: lineEndOf(all), damaged: isDamaged(bytes, text, encoding) };
}

/** In UTF-16 of any script, the spaces, digits and line ends have a zero byte, and always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): Decoded {
  let [little, big] = [0, 0];
  for (let i = 0; i < Math.min(bytes.length, SAMPLE); i += 2) {
    if (bytes[i + 1] === 0) little++;
    if (bytes[i] === 0) big++;
  }
  const clear = Math.max(little, big) > Math.max(2 * Math.min(little, big), Math.min(bytes.length, SAMPLE) / 50);
  const decoded = clear ? decodeAs(bytes, little > big ? "utf-16le" : "utf-16be") : notText();
  return "damaged" in decoded && decoded.damaged ? notText() : decoded;
}

/** Reads UTF-8 and UTF-16, and refuses what is not text. Gives undefined for text in some code page. */
export function decodeUnicode(bytes: Uint8Array): Decoded | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const kind = KINDS.find(([signature]) => start.startsWith(signature));
  if (kind) return notText(kind[1]);
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked) return decodeAs(bytes, marked[0]);
  if (bytes.includes(0)) return unmarkedUtf16(bytes);
  const decoded = decodeAs(bytes, "utf-8");
  if ("error" in decoded || !decoded.damaged) return decoded;
  // A code page seldom forms valid UTF-8 by chance, so a file that mostly does is UTF-8 with a few bad bytes.
  return count(decoded.text, /[\x80-\ufffc]/g) > 2 * count(decoded.text, /\ufffd/g) ? decoded : undefined;
}
