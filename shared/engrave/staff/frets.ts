// The numbers of a tab staff. y = 0 is its top line.
import type { Head } from "../../score/index.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { ColumnExtent } from "./column-extent.ts";
import { isPlayedWith, techniqueStamp } from "./place-marks.ts";
import type { PrintedNote } from "./printed-note.ts";

export const STRING_GAP = 14;
export const tabHeight = (strings: number): number => (strings - 1) * STRING_GAP;
/** How far the arrow of a bend swings out from its fret. */
export const BEND_REACH = 11;

export interface Fret {
  readonly printed: PrintedNote;
  readonly head: Head;
  /** From 0, the top line. */
  readonly string: number;
  readonly stamp: Stamp;
  /** From its column. */
  readonly x: number;
}

/** Places the frets that are struck in a bar, and widens `extents` to hold them and their techniques. */
export function addFrets(fonts: ScoreFonts, notes: readonly PrintedNote[], extents: readonly ColumnExtent[]): Fret[] {
  const frets: Fret[] = [];
  const bent = new Set<ColumnExtent>();
  for (const printed of notes) {
    const extent = extents[printed.column];
    if (!extent || !printed.written.first) continue;
    const widen = (stamp: Stamp, x: number): void => {
      extent.left = Math.min(extent.left, x - 1);
      extent.right = Math.max(extent.right, x + stamp.width + 1);
    };
    for (const head of printed.written.note.heads) {
      if (head.string === undefined || head.fret === undefined) continue;
      const string = head.string - 1;
      const text = head.dead ? "x" : String(head.fret);
      const size = printed.grace ? 12 : head.tiedFrom ? 14 : 17;
      const stamp = head.tiedFrom
        ? fonts.words(`(${text})`, "fret", "regular", size)
        : fonts.words(text, "fret", "bold", size);
      let x = (printed.grace ? printed.x + printed.width / 2 : 6) - stamp.width / 2;
      for (let i = frets.length - 1; i >= 0; i--) {
        const other = frets[i];
        if (other?.printed.column !== printed.column) break;
        if (other.string === string) x = Math.max(x, other.x + other.stamp.width + 2);
      }
      frets.push({ printed, head, string, stamp, x });
      widen(stamp, x);
      if (isPlayedWith(printed.written.note, head, "bend")) bent.add(extent);
    }
    const technique = techniqueStamp(fonts, printed.written.note);
    if (technique) for (const middle of [-2, 8]) widen(technique, middle - technique.width / 2);
  }
  for (const extent of bent) extent.right += BEND_REACH + 2;
  return frets;
}
