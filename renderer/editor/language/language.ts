import type { Song } from "../../song.ts";
import { monaco } from "../monaco.ts";
import { movesLines } from "../ranges.ts";
import { Folds } from "./folds.ts";
import { answerWhenRead } from "./when-read.ts";

export const LANGUAGE = "nft";

/** Tells Monaco what a comment is, and what folds. */
export function registerLanguage(editor: monaco.editor.ICodeEditor, song: Song): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, { comments: { lineComment: "//", blockComment: ["/*", "*/"] } });
  const folds = new Folds();
  editor.onDidChangeModel(() => folds.forget());
  editor.onDidChangeModelContent(({ changes }) => changes.some(movesLines) && folds.forget());
  const changed = new monaco.Emitter<monaco.languages.FoldingRangeProvider>();
  const provider: monaco.languages.FoldingRangeProvider = {
    onDidChange: changed.event,
    provideFoldingRanges(_model, _context, request) {
      request.onCancellationRequested(() => folds.forget());
      // With no answer, Monaco as it is built here keeps the folds that it has.
      return answerWhenRead(song, request, () => folds.ifChanged(song.book));
    },
  };
  monaco.languages.registerFoldingRangeProvider(LANGUAGE, provider);
  // Monaco asks again only after an edit, and the pieces of a long book are read later than that.
  song.on("checked", () => changed.fire(provider));
}
