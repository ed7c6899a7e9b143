import { rangeOf, type TextEdit } from "../../shared/edit/index.ts";
import type { Diagnostic, Fix } from "../../shared/syntax/index.ts";
import { createElement } from "../workspace.ts";
import type { Song } from "../song.ts";
import { fixEdits } from "./fix-edits.ts";
import type { Panel } from "./panel.ts";
import { VirtualList } from "./virtual-list.ts";

const SEVERITY_ICONS = { error: "×", warning: "!", info: "i" };

function columnsOf({ line, column, length }: Diagnostic): Omit<TextEdit, "text"> {
  return { line, from: column - 1, to: column - 1 + length };
}

/** Every diagnostic, in the order of the text, with a button for its fix. */
export function problemsPanel(song: Song, parent: HTMLElement): Panel {
  let shown: readonly Diagnostic[] | undefined;

  function refresh(): void {
    const { diagnostics } = song;
    if (shown !== diagnostics) rows.show((shown = diagnostics));
    const { line, column } = song.selection.start;
    const passed = diagnostics.findLastIndex((each) => each.line === line && columnsOf(each).from <= column);
    const here = passed >= 0 ? passed : diagnostics.findIndex((each) => each.line === line);
    if (here >= 0) rows.mark(here);
  }

  function fixButton(problem: Diagnostic, fix: Fix): HTMLElement {
    const { title } = fix;
    const button = createElement("button", { className: "fix", title, ariaLabel: `Fix: ${title}` }, "Fix");
    button.addEventListener("click", ({ detail }) => {
      // The second click of a double click would land on the next problem's button.
      if (detail > 1) return;
      // The row is of an earlier text.
      if (song.isReading) return;
      song.editing?.select(rangeOf(columnsOf(problem)));
      song.editing?.change(fixEdits(problem, fix));
      // From the keyboard, the next problem is wanted; after a click, the text.
      if (detail > 0) song.editing?.focus();
      refresh();
    });
    return button;
  }

  const rows: VirtualList<Diagnostic> = new VirtualList(parent, {
    label: "Problems",
    empty: () => `No problems in this ${song.book.head ? "book" : "song"}.`,
    height: 36,
    detail: ({ hint }) => hint,
    cells(problem) {
      const { severity, message, hint, line, fix } = problem;
      return [
        createElement("span", { className: `sign ${severity}`, ariaLabel: severity }, SEVERITY_ICONS[severity]),
        createElement("span", { className: "words message", title: hint, ariaLabel: `${message}; ${hint}` }, message),
        ...(fix ? [createElement("span", {}, fixButton(problem, fix))] : []),
        createElement("span", { className: "aside" }, `line ${line}`),
      ];
    },
    choose(problem) {
      song.editing?.select(rangeOf(columnsOf(problem)));
      song.editing?.focus();
    },
  });
  return { refresh, focus: () => rows.focus() };
}
