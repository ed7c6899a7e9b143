// Files to the JSON form.
import { encodeUtf8, fromJson, importFile, readText, Refusal, toJson, writeNft } from "../formats/index.ts";
import { LIMITS } from "../syntax/index.ts";
import { NiftyError } from "./error.ts";
import { parse } from "./index.ts";
import type { Imported, ImportFormat } from "./types.ts";

const FORMATS: readonly ImportFormat[] = ["nft", "musicxml", "mxl", "mid", "chordpro", "json"];

/** The score is taken as it is, and not by way of the text, which cannot say all that the JSON form can. */
async function readJson(text: string): Promise<Imported> {
  const { score, diagnostics } = fromJson(text);
  if (diagnostics[0]) throw new Refusal(diagnostics[0].message);
  return { score: toJson(score, []), text: writeNft(score), warnings: [] };
}

async function read(bytes: Uint8Array, format: ImportFormat): Promise<Imported> {
  if (bytes.length > LIMITS.unpackedBytes) throw new Refusal("this file is larger than the limit of 64 MB");
  if (format === "json") return readText(bytes, readJson);
  const { text, warnings } = await (format === "nft"
    ? readText(bytes, (text) => ({ text, warnings: [] }))
    : importFile(format === "mxl" ? "musicxml" : format, bytes));
  return { score: parse(text), text, warnings: [...warnings] };
}

/** Reads a file's content as a score. It rejects with a `NiftyError` if that is cut off, of another kind or too big. */
export async function importScore(file: Uint8Array | ArrayBuffer | string, format: ImportFormat): Promise<Imported> {
  if (!FORMATS.includes(format))
    throw new NiftyError("bad-option", `cannot read "${format}": the formats are ${FORMATS.join(", ")}`);
  if (typeof file !== "string" && typeof file?.byteLength !== "number")
    throw new NiftyError("bad-file", "a file's content must be a Uint8Array, an ArrayBuffer or a string");
  // A string has been decoded already: the mark overrules any encoding that it declares.
  const bytes = typeof file === "string" ? encodeUtf8(file.replace(/^\uFEFF?/, "\uFEFF")) : new Uint8Array(file);
  try {
    return await read(bytes, format);
  } catch (error) {
    throw error instanceof Refusal ? new NiftyError("bad-file", error.message) : error;
  }
}
