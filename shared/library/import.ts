// Files to the JSON form.
import {
  encodeUtf8,
  encodingNamed,
  ENCODINGS,
  fromJson,
  importFile,
  importFormatOf,
  readText,
  Refusal,
  bookToJson,
  writeBookNft,
  type Encoding,
} from "../formats/index.ts";
import { LIMITS } from "../syntax/index.ts";
import { NiftyError } from "./error.ts";
import { parse } from "./index.ts";
import type { Imported, ImportFormat, ImportOptions } from "./types.ts";

const FORMATS: readonly ImportFormat[] = [
  "nft",
  "musicxml",
  "mxl",
  "mid",
  "chordpro",
  "abc",
  "docx",
  "pdf",
  "gp",
  "json",
];

/** The score is taken as it is, and not by way of the text, which cannot say all that the JSON form can. */
async function readJson(text: string): Promise<Imported> {
  const { book, diagnostics } = fromJson(text);
  if (diagnostics[0]) throw new Refusal(diagnostics[0].message);
  return { score: bookToJson(book, []), text: writeBookNft(book), warnings: [] };
}

async function read(bytes: Uint8Array, named: ImportFormat, encoding?: Encoding): Promise<Imported> {
  if (bytes.length > LIMITS.unpackedBytes) throw new Refusal("this file is larger than the limit of 64 MB");
  const format = importFormatOf(named === "nft" ? "" : `.${named}`, bytes);
  if (format === "json") return readText(bytes, encoding, readJson);
  const { text, warnings } = await (format === undefined
    ? readText(bytes, encoding, (text) => ({ text, warnings: [] }))
    : importFile(format, bytes, encoding));
  return { score: parse(text), text, warnings: [...warnings] };
}

/** Reads a file's content as a score. It rejects with a `NiftyError` if that is cut off, of another kind or too big. */
export async function importScore(
  file: Uint8Array | ArrayBuffer | string,
  format: ImportFormat,
  options?: ImportOptions,
): Promise<Imported> {
  if (!FORMATS.includes(format))
    throw new NiftyError("bad-option", `cannot read "${format}": the formats are ${FORMATS.join(", ")}`);
  if (typeof file !== "string" && typeof file?.byteLength !== "number")
    throw new NiftyError("bad-file", "a file's content must be a Uint8Array, an ArrayBuffer or a string");
  const label = options?.encoding;
  const encoding = label === undefined ? undefined : encodingNamed(label);
  if (label !== undefined && !encoding)
    throw new NiftyError(
      "bad-option",
      `cannot read "${label}": the encodings are ${Object.keys(ENCODINGS).join(", ")}`,
    );
  try {
    // A string has been decoded already, whatever encoding it declares.
    if (typeof file === "string") return await read(encodeUtf8(file), format, "utf-8");
    return await read(new Uint8Array(file), format, encoding);
  } catch (error) {
    throw error instanceof Refusal ? new NiftyError("bad-file", error.message) : error;
  }
}
