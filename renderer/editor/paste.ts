import { withPlainBreaks } from "../../shared/syntax/index.ts";
import type { monaco } from "./monaco.ts";

/** Pastes a word processor's soft line breaks as ordinary ones. Monaco would keep them all on one line. */
export function pastePlainBreaks(editor: monaco.editor.ICodeEditor, pane: HTMLElement): void {
  const paste = (event: ClipboardEvent): void => {
    const copied = event.clipboardData?.getData("text/plain") ?? "";
    const text = withPlainBreaks(copied);
    if (text === copied || !editor.hasTextFocus()) return;
    event.preventDefault();
    event.stopPropagation();
    editor.trigger("keyboard", "paste", { text });
  };
  pane.addEventListener("paste", paste, { capture: true });
}
