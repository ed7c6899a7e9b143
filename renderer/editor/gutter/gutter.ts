// The sign beside each line that says how it was read. A click on it offers the other kinds.
import "./gutter.css";
import type { LineSign, SignKind } from "../../../shared/edit/index.ts";
import { QUICK_FIX } from "../language/quick-fixes.ts";
import { monaco } from "../monaco.ts";

const READ_AS: Readonly<Record<SignKind, string>> = {
  comment: "A comment: not printed or played",
  heading: "A heading: the title, a part or a staff",
  options: "Read as options",
  section: "Read as a section",
  chords: "Read as chords",
  notes: "Read as notes",
  tab: "Read as tab",
  shape: "Read as a chord shape",
  lyrics: "Read as words to sing",
  text: "Read as text: printed, but not sung",
  title: "Read as the title",
  artist: "Read as the artist",
  strum: "Read as a strum: printed, and played if it fills a bar",
  typed: "Printed as typed",
};

/** The decoration that shows a line's sign. */
export function signDecoration(line: number, { kind, unsure }: LineSign): monaco.editor.IModelDeltaDecoration {
  const options = {
    linesDecorationsClassName: `read-as read-as-${kind}${unsure ? " unsure" : ""}`,
    linesDecorationsTooltip: `${READ_AS[kind]}${unsure ? ", but that is a guess" : ""}. Click to change`,
  };
  return { range: new monaco.Range(line, 1, line, 1), options };
}

/** Opens a line's Quick Fix list when its sign is clicked. */
export function bindGutterSigns(editor: monaco.editor.ICodeEditor, pane: HTMLElement): void {
  const isOnSign = ({ target, button }: MouseEvent): boolean =>
    button === 0 && target instanceof Element && target.matches(".read-as");
  let isPressed = false;
  // Monaco would take a press anywhere in this lane for one on the arrow that folds.
  for (const type of ["pointerdown", "mousedown"] as const) {
    const keepFromMonaco = (event: MouseEvent): void => {
      isPressed = isOnSign(event);
      if (!isPressed) return;
      event.preventDefault();
      event.stopPropagation();
    };
    pane.addEventListener(type, keepFromMonaco, { capture: true });
  }
  // Monaco may draw the sign anew while the button is down, and the browser then sends no click.
  pane.addEventListener("pointerup", (event) => {
    const isClick = isPressed && isOnSign(event);
    isPressed = false;
    const position = isClick ? editor.getTargetAtClientPoint(event.clientX, event.clientY)?.position : null;
    if (!position) return;
    editor.focus();
    editor.setPosition({ lineNumber: position.lineNumber, column: 1 });
    editor.setScrollLeft(0);
    editor.trigger("gutter", QUICK_FIX, null);
  });
}
