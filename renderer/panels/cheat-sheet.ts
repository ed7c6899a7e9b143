import { editInFile, rangeMovedDown } from "../../shared/edit/index.ts";
import { createElement } from "../workspace.ts";
import type { Song } from "../song.ts";
import { CHEAT_SHEET, type CheatSheetEntry } from "./cheat-sheet-entries.ts";
import { exampleInsertion } from "./insertion.ts";
import type { Panel } from "./panel.ts";

const STEPS = new Map(
  Object.entries({ ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1, End: Infinity, Home: -Infinity }),
);

/** The examples, each a button that inserts it. Together they are one stop for Tab, and the arrow keys walk them. */
export function cheatSheetPanel(song: Song, parent: HTMLElement): Panel {
  const buttons: HTMLElement[] = [];
  const current = (): number => buttons.findIndex(({ tabIndex }) => tabIndex === 0);

  function insert({ text, atEnd }: CheatSheetEntry): void {
    const piece = song.reading;
    const { source, linesAbove } = piece;
    const after = atEnd ? Infinity : Math.max(1, song.selection.end.line - linesAbove);
    // The line after a piece's last break is the next one's `!piece`.
    const own = piece === song.book.pieces.at(-1) ? source.text : source.text.replace(/\n$/, "");
    const { edit, end } = exampleInsertion(own, source.reading.lines, after, text);
    song.editing?.change([editInFile(piece, edit)]);
    song.editing?.select(rangeMovedDown({ start: end, end }, linesAbove));
    song.editing?.focus();
  }

  function buttonFor(example: CheatSheetEntry): HTMLElement {
    const button = createElement(
      "button",
      { className: "example", title: "Insert this example", tabIndex: buttons.length === 0 ? 0 : -1 },
      createElement("span", {}, example.description),
      createElement("code", {}, example.text),
    );
    button.addEventListener("click", () => insert(example));
    button.addEventListener("focus", () => buttons.forEach((each) => (each.tabIndex = each === button ? 0 : -1)));
    buttons.push(button);
    return button;
  }

  parent.append(createElement("p", {}, "Click an example to add it to your song."));
  for (const [topic, examples] of Object.entries(CHEAT_SHEET)) {
    parent.append(createElement("h2", {}, topic), ...examples.map(buttonFor));
  }
  parent.addEventListener("keydown", (event) => {
    const step = STEPS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    buttons[Math.max(0, Math.min(buttons.length - 1, current() + step))]?.focus();
  });
  return { refresh: () => undefined, focus: () => buttons[current()]?.focus() };
}
