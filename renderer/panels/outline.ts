import { movePiece, nameOfPiece, rangeOf } from "../../shared/edit/index.ts";
import type { Book, Piece } from "../../shared/score/index.ts";
import { isMac } from "../shell/bind-commands.ts";
import { shortcutLabel } from "../shell/shortcuts.ts";
import { createElement, type Workspace } from "../workspace.ts";
import { outlineRows, type OutlineRow } from "./outline-rows.ts";
import type { Panel } from "./panel.ts";
import { VirtualList } from "./virtual-list.ts";

/** How far each key moves a piece, with Alt. */
const MOVES = new Map(Object.entries({ ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }));
const LIST_KEYS = ["ArrowUp", "ArrowDown", "PageUp", "PageDown", "Enter"];
const INDENT = 14;

/** The parts and sections of a song, or the pieces of a book, with the one that holds the cursor marked. */
export function outlinePanel({ song, showStatus }: Workspace, parent: HTMLElement): Panel {
  const finder = createElement("input", { type: "search", ariaLabel: "Find a piece", spellcheck: false });
  const help = `Drag or ${shortcutLabel("Alt+↑", isMac)} ↓ to reorder`;
  const bar = parent.appendChild(
    createElement("div", { className: "finder" }, finder, createElement("span", { className: "aside" }, help)),
  );
  const open = new WeakSet<object>();
  let shown: Book | undefined;
  let items: readonly OutlineRow[] = [];

  const pieceOf = ({ piece }: OutlineRow): Piece => (shown ?? song.book).pieces[piece] as Piece;
  const titleOf = (piece: Piece): string => nameOfPiece(piece).title || "Untitled";
  const goTo = (line: number): void => song.editing?.select(rangeOf({ line, from: 0, to: 0 }));

  function pieceCells(row: OutlineRow): HTMLElement[] {
    const piece = pieceOf(row);
    const [title, isOpen] = [titleOf(piece), open.has(piece.id)];
    const arrow = createElement("button", {
      className: "arrow",
      ariaLabel: `Sections of ${title}`,
      ariaExpanded: `${isOpen}`,
    });
    arrow.addEventListener("click", () => setOpen(row, !isOpen));
    return [
      createElement("span", {}, arrow),
      createElement("span", { className: "aside number" }, `${row.piece + 1}`),
      createElement("span", { className: "words title" }, title),
      createElement("span", { className: "aside artist" }, nameOfPiece(piece).artist),
    ];
  }

  const rows = new VirtualList<OutlineRow>(parent, {
    label: "Parts and sections",
    empty: () =>
      song.book.head
        ? "No piece has that name."
        : "Parts, such as # Piano, and sections, such as [Chorus], are listed here.",
    height: 24,
    look: (row) => (row.entry ? row : [row, nameOfPiece(pieceOf(row)), open.has(pieceOf(row).id)]),
    cells(row) {
      if (!row.entry) return pieceCells(row);
      const { name, kind, depth } = row.entry;
      const words = createElement("span", { className: `words ${kind}` }, name);
      words.style.paddingLeft = `${(depth + (shown?.head ? 5 : 0)) * INDENT}px`;
      return [words, createElement("span", { className: "aside" }, kind)];
    },
    choose(row) {
      goTo(row.entry ? row.line : pieceOf(row).linesAbove + 1);
      song.editing?.focus();
      if (finder.value) find("");
    },
    drag: { canDrag: ({ entry }) => !entry, drop: (row, onto) => move(row.piece, onto.piece) },
  });

  function list(): void {
    shown = song.book;
    bar.hidden = !shown.head;
    // In a book these keys move pieces, and not notes.
    parent.dataset.ownKeys = shown.head ? "Alt+Up Alt+Down" : "";
    finder.placeholder = `Find among ${shown.pieces.length.toLocaleString("en")} by title or number`;
    rows.show((items = outlineRows(shown, finder.value, open)));
  }

  function refresh(): void {
    if (shown !== song.book) list();
    const [cursor, piece] = [song.selection.start.line, song.book.pieces.indexOf(song.reading)];
    rows.mark(items.findLastIndex((row) => row.piece === piece && row.line <= cursor));
  }

  function find(typed: string): void {
    finder.value = typed;
    list();
    if (typed) rows.mark(0);
    else refresh();
  }

  function setOpen(row: OutlineRow, isOpen: boolean): void {
    if (isOpen) open.add(pieceOf(row).id);
    else open.delete(pieceOf(row).id);
    list();
    rows.mark(items.findIndex(({ piece }) => piece === row.piece));
  }

  function move(from: number, to: number): void {
    const { text, book } = song;
    const [piece, moved] = [book.pieces[from], movePiece(text, book, from, to)];
    if (!piece || !moved) return;
    // Undo puts the cursor back where it was before the edit.
    goTo(piece.linesAbove + 1);
    song.editing?.change(moved.edits);
    goTo((song.book.pieces[to]?.linesAbove ?? 0) + 1);
    refresh();
    showStatus(`Moved “${titleOf(song.reading)}” to ${to + 1} of ${book.pieces.length}`);
  }

  /** Carries out a key that only a book's list has, and tells whether it was one. */
  function runKey(event: KeyboardEvent): boolean {
    const { key, altKey, target } = event;
    const [row, step] = [rows.currentItem, altKey ? MOVES.get(key) : undefined];
    const last = song.book.pieces.length - 1;
    if (step !== undefined) {
      if (row) move(row.piece, Math.max(0, Math.min(last, row.piece + step)));
    } else if (key === "Escape" && finder.value) find("");
    else if (target === finder) return LIST_KEYS.includes(key) && rows.runKey(key);
    else if (row && (key === "ArrowRight" || key === "ArrowLeft")) setOpen(row, key === "ArrowRight");
    else {
      // A letter that is typed in the list goes to the field.
      if (/^(?:\S|Backspace)$/u.test(key) && !event.ctrlKey && !event.metaKey) finder.focus();
      return false;
    }
    return true;
  }

  const onKey = (event: KeyboardEvent): void => {
    if (!song.book.head || event.isComposing || !runKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  parent.addEventListener("keydown", onKey, { capture: true });
  finder.addEventListener("input", () => find(finder.value));
  song.on("opened", () => (finder.value = ""));
  return { refresh, focus: () => rows.focus() };
}
