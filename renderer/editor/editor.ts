import "./editor.css";
import { rangeOf } from "../../shared/edit/edits.ts";
import type { Fonts } from "../../shared/engrave/type/fonts.ts";
import { type Actions, element, type Workspace } from "../room.ts";
import { underline } from "./markers.ts";
import { monaco } from "./monaco.ts";
import { EDITOR_OPTIONS, MODEL_OPTIONS } from "./options.ts";
import { fromMonaco, toMonaco } from "./ranges.ts";
import { followSystemTheme } from "./theme.ts";

type EditorCommand = "undo" | "redo" | "selectAll" | "find" | "replace" | "nextProblem";

/** Shows the song's text in Monaco, and hands each edit to the song. */
export function mountEditor({ song }: Workspace, _fonts: Fonts): Actions<EditorCommand> {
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
  editor.onDidChangeCursorSelection(({ selection }) => song.markSelected(fromMonaco(selection)));
  song.editing = {
    select(range) {
      editor.setSelection(toMonaco(range));
      editor.revealRangeInCenterIfOutsideViewport(toMonaco(range));
    },
    change(edits) {
      editor.pushUndoStop();
      editor.executeEdits(
        "nifty",
        edits.map((edit) => ({ range: toMonaco(rangeOf(edit)), text: edit.text })),
      );
      editor.pushUndoStop();
    },
    focus: () => editor.focus(),
  };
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
