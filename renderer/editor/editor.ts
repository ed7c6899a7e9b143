import "./editor.css";
import type { EditCommand } from "../../shared/app/commands.ts";
import { withPlainBreaks } from "../../shared/syntax/index.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { highlightSyntax } from "./theme/syntax-highlighting.ts";
import { bindGutterSigns } from "./gutter/gutter.ts";
import { registerHovers } from "./language/hovers.ts";
import { LANGUAGE, registerLanguage } from "./language/language.ts";
import { underlineProblems } from "./language/diagnostics.ts";
import { monaco } from "./monaco.ts";
import { EDITOR_OPTIONS, MODEL_OPTIONS, sizeOptions } from "./options.ts";
import { pastePlainBreaks } from "./paste.ts";
import { offerToConvertAbc } from "./abc-offer.ts";
import { showTextPlayhead } from "./playhead.ts";
import { registerQuickFixes, QUICK_FIX } from "./language/quick-fixes.ts";
import { fromMonaco, fromMonacoChange, toMonaco, toMonacoEdit } from "./ranges.ts";
import { registerCompletions } from "./language/completions.ts";
import { followSystemTheme } from "./theme/theme.ts";
import { reportTyping } from "./typing.ts";

/** Monaco has no option for the Find box's switches, and no type for what holds them. */
interface FindController extends monaco.editor.IEditorContribution {
  toggleCaseSensitive(): void;
}

/** Shows the song's text in Monaco, and hands each edit to the song. */
export function mountEditor({ song, preferences }: Workspace, { isSongOpen = false } = {}): Actions<EditCommand> {
  followSystemTheme();
  const pane = elementById("editor", HTMLElement);
  const size = sizeOptions(preferences.settings.textSize);
  const editor = monaco.editor.create(pane, { ...EDITOR_OPTIONS, ...size, model: null });
  preferences.onChange(({ textSize }) => {
    if (textSize) editor.updateOptions(sizeOptions(textSize));
  });
  // Case tells a note from a word: replacing F with F# must leave "clef" alone.
  editor.getContribution<FindController>("editor.contrib.findController")?.toggleCaseSensitive();
  registerLanguage(song);
  const complete = registerCompletions(editor, song);
  registerQuickFixes(song);
  bindGutterSigns(editor, pane);
  registerHovers(pane, song);

  // A model for each song, so that Undo cannot bring back the one before.
  function showSong(): void {
    const previous = editor.getModel();
    const model = monaco.editor.createModel(withPlainBreaks(song.text), LANGUAGE);
    model.updateOptions(MODEL_OPTIONS);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    editor.setModel(model);
    previous?.dispose();
  }
  if (isSongOpen) showSong();
  song.on("opened", () => {
    showSong();
    editor.focus();
  });
  // Monaco hides its hint when a text's version changes, but every song's model starts at the same version.
  song.on("edited", () => pane.classList.toggle("has-text", song.text !== ""));
  editor.onDidChangeModelContent(({ changes }) => song.edit(editor.getValue(), changes.map(fromMonacoChange)));
  pastePlainBreaks(editor, pane);
  offerToConvertAbc(editor, song);
  // After the line above, so that an edit has been read when it is coloured.
  highlightSyntax(editor, song);
  editor.onDidChangeCursorSelection(({ selection }) => song.markSelected(fromMonaco(selection)));
  reportTyping(editor, song);
  showTextPlayhead(editor, song);
  song.editing = {
    select(range) {
      editor.setSelection(toMonaco(range));
      editor.revealRangeInCenterIfOutsideViewport(toMonaco(range));
    },
    change(edits) {
      editor.pushUndoStop();
      editor.executeEdits("nifty", edits.map(toMonacoEdit));
      editor.pushUndoStop();
    },
    focus: () => editor.focus(),
  };
  // A right click takes the focus away, and the host's Paste needs it.
  editor.onContextMenu(() => editor.focus());
  underlineProblems(editor, song);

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
    quickFix: trigger(QUICK_FIX),
    complete,
    describe: trigger("editor.action.showHover"),
    toggleComment: trigger("editor.action.commentLine"),
    fold: trigger("editor.toggleFold"),
    foldAll: trigger("editor.foldAll"),
    unfoldAll: trigger("editor.unfoldAll"),
  };
}
