import { readdirSync, readFileSync } from "node:fs";
import { readBook } from "../../shared/score/index.ts";

/** The names of the files in assets/examples that hold one song, and no book. */
export const SONG_FILES = readdirSync("assets/examples").filter(
  (name) => !readBook(readFileSync(`assets/examples/${name}`, "utf8")).head,
);
