/** The encodings that are read and written, under their WHATWG labels, with the names that users know. */
export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1252": "Western (Windows-1252)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1250": "Central European (Windows-1250)",
  "iso-8859-2": "Central European (ISO 8859-2)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-1253": "Greek (Windows-1253)",
  "koi8-r": "Cyrillic (KOI8-R)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  ibm866: "Cyrillic (DOS 866)",
  macintosh: "Western (Mac Roman)",
  shift_jis: "Japanese (Shift JIS)",
  gbk: "Simplified Chinese (GBK)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
  "euc-jp": "Japanese (EUC-JP)",
} as const;

export type Encoding = keyof typeof ENCODINGS;

export type LineEnd = "\n" | "\r\n" | "\r";

/** How a text is stored in a file. */
export interface TextForm {
  readonly encoding: Encoding;
  readonly bom: boolean;
  readonly lineEnd: LineEnd;
}

// Every runtime has these two, but the language's own types do not.
declare const TextDecoder: new (
  label: string,
  options?: { ignoreBOM: boolean; fatal: boolean },
) => { encoding: string; decode(bytes?: Uint8Array, options?: { stream: boolean }): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The encoding with this label or one of its aliases, such as `latin1` or `CP1251`, if it is one of `ENCODINGS`. */
export function encodingNamed(label: string): Encoding | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    return Object.hasOwn(ENCODINGS, encoding) ? (encoding as Encoding) : undefined;
  } catch {
    return undefined;
  }
}

/** Turns bytes into characters, and keeps a byte order mark. Bad bytes become U+FFFD, or throw if `fatal`. */
export function decoderFor(encoding: Encoding, { fatal } = { fatal: false }): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true, fatal });
  if (encoding === "utf-8") return (bytes) => decoder.decode(bytes);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and so loses curly quotes and dashes.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Whether all the bytes are characters in an encoding. */
export function isDecodable(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    decoderFor(encoding, { fatal: true })(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A text's bytes in UTF-8. */
export const encodeUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** How a new file is stored. */
export const NEW_FILE_FORM: TextForm = { encoding: "utf-8", bom: false, lineEnd: "\n" };
