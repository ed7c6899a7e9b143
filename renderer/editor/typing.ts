import type { Song } from "../song.ts";
import { monaco } from "./monaco.ts";

/** Tells the song of each letter that is typed. */
export function reportTyping(editor: monaco.editor.ICodeEditor, song: Song): void {
  let added = false;
  editor.onDidChangeModelContent(
    ({ changes }) => (added = changes.length === 1 && /^\S+$/.test(changes[0]?.text ?? "")),
  );
  editor.onDidChangeCursorSelection(({ source, reason }) => {
    if (added && source === "keyboard" && reason === monaco.editor.CursorChangeReason.NotSet) song.markTyped();
    added = false;
  });
}
