import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { importFormatOf, importFormatOfName, START_BYTES, type ImportFormatName } from "../../shared/formats/index.ts";

/** A file's format, unless that is Nifty's own text. A pipe, or a file that cannot be read, is known by its name. */
export async function importFormatOfFile(path: string): Promise<ImportFormatName | undefined> {
  try {
    if ((await stat(path)).isFile())
      return importFormatOf(path, await buffer(createReadStream(path, { end: START_BYTES - 1 })));
  } catch {
    // Reading the whole file fails too, and that is reported.
  }
  return importFormatOfName(path);
}
