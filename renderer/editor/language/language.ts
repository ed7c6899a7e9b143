import { outlineOf } from "../../../shared/edit/index.ts";
import type { Song } from "../../song.ts";
import { monaco } from "../monaco.ts";

export const LANGUAGE = "nft";

/** Tells Monaco what a comment is, and what folds. */
export function registerLanguage(song: Song): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, { comments: { lineComment: "//", blockComment: ["/*", "*/"] } });
  monaco.languages.registerFoldingRangeProvider(LANGUAGE, {
    provideFoldingRanges: () =>
      outlineOf(song.reading)
        .filter(({ kind, line, lastLine }) => kind !== "title" && lastLine > line)
        .map(({ line, lastLine }) => ({ start: line, end: lastLine })),
  });
}
