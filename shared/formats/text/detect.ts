import { chardet } from "jschardet";
import { isDecodable, type Encoding } from "./encodings.ts";

/** The answers that the detector may give, in its own names. */
const CANDIDATES: Readonly<Record<string, Encoding>> = {
  ascii: "utf-8",
  "utf-8": "utf-8",
  "utf-8-sig": "utf-8",
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  cp1250: "windows-1250",
  cp1251: "windows-1251",
  cp1252: "windows-1252",
  cp1253: "windows-1253",
  cp1254: "windows-1254",
  cp1255: "windows-1255",
  cp1256: "windows-1256",
  cp1257: "windows-1257",
  "iso8859-2": "iso-8859-2",
  "koi8-r": "koi8-r",
  cp866: "ibm866",
  "mac-roman": "macintosh",
  cp932: "shift_jis",
  gb18030: "gbk",
  big5hkscs: "big5",
  cp949: "euc-kr",
  euc_jis_2004: "euc-jp",
};

/** The likeliest encoding of a text. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  // The detector would say so too, after unpacking all its tables. Unmarked UTF-16 is told by its zeros.
  if (!bytes.includes(0) && isDecodable(bytes, "utf-8")) return "utf-8";
  const includeEncodings = [...Object.keys(CANDIDATES), "utf-16"];
  const { encoding } = chardet.detect(bytes, { includeEncodings, compatNames: false, maxBytes: bytes.length + 1 });
  // This answer means "with a byte order mark", and leaves the order to the mark.
  if (encoding === "utf-16") return bytes[0] === 0xff ? "utf-16le" : "utf-16be";
  // It has no answer for what starts like a binary file, as a bitmap and the chord BM7 both do.
  return CANDIDATES[encoding ?? ""] ?? "utf-8";
}
