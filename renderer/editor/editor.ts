import "./editor.css";
import { type Actions, element, type Workspace } from "../room.ts";
import { underline } from "./markers.ts";
import { monaco } from "./monaco.ts";
import { EDITOR_OPTIONS, MODEL_OPTIONS } from "./options.ts";
import { followSystemTheme } from "./theme.ts";

type EditorCommand = "undo" | "redo" | "selectAll" | "find" | "replace" | "nextProblem";

/** Shows the song's text in Monaco, and hands each edit to the song. */
export function mountEditor({ song }: Workspace): Actions<EditorCommand> {
  followSystemTheme();
  const editor = monaco.editor.create(element("editor", HTMLElement), { ...EDITOR_OPTIONS, model: null });

  // A model for each song, so that Undo cannot bring back the one before.
  song.on("opened", () => {
    const previous = editor.getModel();
    const model = monaco.editor.createModel(song.text);
    model.updateOptions(MODEL_OPTIONS);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    editor.setModel(model);
    previous?.dispose();
    editor.focus();
  });
  editor.onDidChangeModelContent(() => song.edit(editor.getValue()));
  // A right click takes the focus away, and the host's Paste needs it.
  editor.onContextMenu(() => editor.focus());
  song.on("read", () => {
    const model = editor.getModel();
    if (model) underline(model, song.reading.diagnostics);
  });

  const trigger = (action: string) => (): void => {
    // In the find box, Undo and Select All mean the box.
    if (!editor.hasWidgetFocus()) editor.focus();
    editor.trigger("menu", action, null);
  };
  return {
    undo: trigger("undo"),
    redo: trigger("redo"),
    selectAll: trigger("editor.action.selectAll"),
    find: trigger("actions.find"),
    replace: trigger("editor.action.startFindReplaceAction"),
    nextProblem: trigger("editor.action.marker.next"),
  };
}
