// The pointer and the keys in the score.
import type { NoteMove } from "../../../shared/score/index.ts";
import type { Song } from "../../song.ts";
import type { PageView } from "../view/page-view.ts";
import { barAt, hitAt, linkAt, type BarHit } from "./hit-test.ts";
import type { ScoreCursor } from "./score-cursor.ts";

const STEPS: Partial<Record<string, NoteMove>> = {
  ArrowRight: "next",
  ArrowLeft: "previous",
  ArrowUp: "up",
  ArrowDown: "down",
  Home: "first",
  End: "last",
};

/** In CSS pixels: a pointer that moves less while it is down has only clicked. */
const DRAG_DISTANCE = 5;

/** A click picks a note. A drag, or a click with Shift, selects bars. A finger's drag is left to scroll. */
export function bindPointer(view: PageView, cursor: ScoreCursor, song: Song): void {
  const { surface } = view;
  // A selection stays in the piece where it began.
  const barUnder = (event: MouseEvent, began?: BarHit): BarHit | undefined =>
    barAt(view, view.pointAt(event).inPreview, event.shiftKey ? cursor.piece : began?.piece);
  let press: { readonly event: MouseEvent; readonly bar: BarHit | undefined } | undefined;
  let draggedTo: number | undefined;
  surface.addEventListener("pointerdown", (event) => {
    draggedTo = undefined;
    press = event.button === 0 && event.pointerType !== "touch" ? { event, bar: barUnder(event) } : undefined;
    if (press) surface.setPointerCapture(event.pointerId);
  });
  surface.addEventListener("lostpointercapture", () => (press = undefined));
  surface.addEventListener("pointermove", (event) => {
    if (!press) return;
    const moved = Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY);
    const end = barUnder(event, press.bar)?.bar;
    if (end === undefined || end === draggedTo || (draggedTo === undefined && moved < DRAG_DISTANCE)) return;
    draggedTo = end;
    // Past the edge of the pane, the score scrolls after the pointer.
    const { x, y } = view.pointAt(event).inPreview;
    const isInView = view.shows({ left: x, right: x, top: y, bottom: y });
    cursor.selectBars(end, isInView, press.event.shiftKey ? undefined : press.bar);
  });
  surface.addEventListener("click", (event) => {
    if (draggedTo !== undefined) return;
    const end = event.shiftKey ? barUnder(event) : undefined;
    if (end) return cursor.selectBars(end.bar, true);
    const link = linkAt(view, view.pointAt(event).inPreview);
    if (link !== undefined) return cursor.goToPiece(link);
    const hit = hitAt(view, view.pointAt(event).inPreview);
    if (hit) cursor.click(hit);
    if (event.detail > 1) song.editing?.focus();
  });
}

/** The arrows go from note to note, and with Shift select bars. */
export function bindKeys(pane: HTMLElement, cursor: ScoreCursor, song: Song): void {
  pane.addEventListener("keydown", (event) => {
    if (event.target !== pane || event.altKey || event.ctrlKey || event.metaKey) return;
    const step = STEPS[event.key];
    if (step && event.shiftKey) cursor.extend(step);
    else if (step) cursor.step(step);
    else if (event.key === "Enter" || event.key === "Escape") song.editing?.focus();
    else return;
    event.preventDefault();
  });
}
