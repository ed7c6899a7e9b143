import { guessCodePage } from "./code-page.ts";
import type { Encoding } from "./encodings.ts";
import { type Decoded, decodeAs, decodeUnicode } from "./unicode.ts";

export type { Decoded, DecodedText } from "./unicode.ts";

/** Reads a text file in the given encoding, or else in the likeliest. A file that is not text gives one error. */
export function decodeText(bytes: Uint8Array, encoding?: Encoding): Decoded {
  if (encoding) return decodeAs(bytes, encoding);
  return decodeUnicode(bytes) ?? decodeAs(bytes, guessCodePage(bytes));
}
