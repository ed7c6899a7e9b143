// The package's root. Nothing here may lead to engraving or to a file format's libraries.
import { bookToJson, type ScoreJson } from "../formats/index.ts";
import { readScores } from "../score/index.ts";

export type { BarJson, EntryJson, ScoreJson, StaffJson } from "../formats/index.ts";
export type { Diagnostic } from "../syntax/index.ts";

/** Reads a song's text as the JSON form. No text makes it throw: mistakes are in the result's `diagnostics`. */
export function parse(text: string): ScoreJson {
  if (typeof text !== "string") throw new TypeError("parse takes a string; read the file as UTF-8 first");
  const book = readScores(text);
  return bookToJson(book, book.diagnostics);
}
