// The JSON form to files. The `platform` brings what differs between Node and a browser.
import {
  DPI,
  encodeUtf8,
  EXPORT_FORMAT_NAMES,
  exportBook,
  fromJson,
  Refusal,
  writeBookNft,
  type ExportPlatform,
  type ScoreJson,
} from "../formats/index.ts";
import type { BookScores, PieceScore } from "../score/index.ts";
import { NiftyError } from "./error.ts";
import type { Engraved, Exported, ExportFormat, ExportOptions } from "./types.ts";

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const FORMATS: readonly ExportFormat[] = ["nft", ...EXPORT_FORMAT_NAMES];

function bookOf(json: ScoreJson): BookScores {
  if (typeof json !== "object") throw new NiftyError("bad-score", "this is not a score: parse(text) gives one");
  const { book, diagnostics } = fromJson(json);
  if (diagnostics[0]) throw new NiftyError("bad-score", diagnostics[0].message);
  const pieces = book.pieces.map((piece, index) => ({ ...piece, diagnostics: json.pieces?.[index]?.diagnostics }));
  return { ...book, pieces: pieces as [PieceScore] };
}

export async function exportWith(
  platform: ExportPlatform,
  json: ScoreJson,
  format: ExportFormat,
  { dpi = DPI.usual }: ExportOptions = {},
): Promise<Exported> {
  if (!FORMATS.includes(format))
    throw new NiftyError("bad-option", `cannot write "${format}": the formats are ${FORMATS.join(", ")}`);
  if (!(dpi >= DPI.least && dpi <= DPI.most))
    throw new NiftyError("bad-option", `dpi cannot be ${dpi}: it takes a number from ${DPI.least} to ${DPI.most}`);
  const book = bookOf(json);
  try {
    if (format === "nft") return { files: [encodeUtf8(writeBookNft(book))], warnings: [] };
    const { files, warnings } = await exportBook(book, format, { platform, dpi, diagnostics: json.diagnostics });
    return { files: [...files], warnings: [...warnings] };
  } catch (error) {
    throw error instanceof Refusal ? new NiftyError("unsupported", error.message) : error;
  }
}

export async function engraveWith(platform: ExportPlatform, json: ScoreJson): Promise<Engraved> {
  const { files, warnings } = await exportWith(platform, json, "svg");
  return { pages: files.map((file) => new TextDecoder().decode(file)), warnings };
}
