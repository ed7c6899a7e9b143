// The numbers of a tab staff. y = 0 is its top line.
import { marksOfHead } from "../../music/instruments/techniques.ts";
import type { Head } from "../../score/index.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { ColumnExtent } from "./column-extent.ts";
import type { PrintedNote } from "./printed-note.ts";
import { bendLabel, bendsOf, bracketedFret, techniqueStamp } from "./technique-words.ts";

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
  const bent = new Map<ColumnExtent, number>();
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
      const text = bracketedFret(head, head.tiedFrom ? [] : marksOfHead(printed.written.note, head));
      // Round brackets of full size would reach the frets on the next strings.
      const size = printed.grace ? 12 : head.tiedFrom || text.startsWith("(") ? 14 : 17;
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
    }
    const technique = techniqueStamp(fonts, printed.written.note, true);
    if (technique) for (const middle of [-2, 8]) widen(technique, middle - technique.width / 2);
    const bends = bendsOf(printed.written.note);
    if (bends.length === 0) continue;
    const half = bendLabel(fonts, bends).width / 2;
    const fall = bends.some(({ released }) => released) ? BEND_REACH + 3 : 0;
    bent.set(extent, Math.max(bent.get(extent) ?? 0, Math.max(BEND_REACH, half + 3) + Math.max(half, fall) + 3));
  }
  for (const [extent, room] of bent) extent.right += room;
  return frets;
}
