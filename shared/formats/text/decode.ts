// Bytes to text. Importing this file loads the detector, which is large: read.ts does so on first use.
import { type Diagnostic, fileError } from "../../syntax/index.ts";
import { detectEncoding } from "./detect.ts";
import { type Encoding, type LineEnd, type TextForm, decoderFor, isDecodable } from "./encodings.ts";

export interface DecodedText {
  /** Every line end is `\n`, and there is no byte order mark. */
  readonly text: string;
  readonly form: TextForm;
  /** The encoding was not given, and the bytes are neither UTF-8 nor marked. The user must be told. */
  readonly guessed: boolean;
  /** Some bytes meant nothing in this encoding, and stand in the text as U+FFFD. */
  readonly damaged: boolean;
}

export type DecodeResult = DecodedText | { readonly error: Diagnostic };

/** Files that people take for text, by their first bytes. */
const SIGNATURES: readonly (readonly [signature: string, kind: string])[] = [
  ["%PDF-", "a PDF file"],
  ["{\\rtf", "a rich text (RTF) file"],
  ["PK\x03\x04", "a zip archive or a word processor's file"],
  ["MThd\0", "a MIDI file"],
];

const SAMPLE_LENGTH = 65_536;
const CONTROL_CHARACTER = /[^\P{Cc}\s\x80-\x9f]/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The commonest line end. */
function lineEndOf(text: string): LineEnd {
  if (!text.includes("\r")) return "\n";
  const sample = text.slice(0, SAMPLE_LENGTH);
  const both = count(sample, /\r\n/g);
  const [feeds, returns] = [count(sample, /\n/g) - both, count(sample, /\r/g) - both];
  return both >= Math.max(feeds, returns) ? "\r\n" : returns > feeds ? "\r" : "\n";
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  return text.includes("\0") || count(sample, CONTROL_CHARACTER) > 4 + sample.length / 20;
}

/** Reads any bytes in the given encoding, or else in the likeliest. */
export function decodeBytes(bytes: Uint8Array, given?: Encoding): DecodedText {
  const encoding = given ?? detectEncoding(bytes);
  const all = decoderFor(encoding)(bytes);
  const bom = all.startsWith("\ufeff");
  return {
    text: all.slice(bom ? 1 : 0).replace(/\r\n?/g, "\n"),
    form: { encoding, bom, lineEnd: lineEndOf(all) },
    guessed: !given && !bom && encoding !== "utf-8",
    // U+FFFD that the file itself holds is no damage.
    damaged: all.includes("\ufffd") && !isDecodable(bytes, encoding),
  };
}

/** Like `decodeBytes`, but a file that is not text gives an error. */
export function decodeText(bytes: Uint8Array, encoding?: Encoding): DecodeResult {
  const notText = (kind: string): DecodeResult => {
    const hint = "copy the song's text into a new file, or save it as plain text";
    return { error: fileError("not-text", `this is ${kind}, not plain text`, hint) };
  };
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) return notText(known[1]);
  const decoded = decodeBytes(bytes, encoding);
  return isBinary(decoded.text) ? notText("a binary file") : decoded;
}
