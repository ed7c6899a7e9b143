// The numbers of a tab staff. y = 0 is its top line.
import type { Head } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import type { Stamp } from "../ink/pen.ts";
import type { Figure } from "./figure.ts";
import { isPlayedWith, techniqueStamp, type Outline } from "./marks.ts";

export const STRING_GAP = 14;
/** How far the arrow of a bend swings out from its fret. */
export const BEND_REACH = 11;

export interface Fret {
  readonly figure: Figure;
  readonly head: Head;
  /** From 0, the top line. */
  readonly string: number;
  readonly stamp: Stamp;
  /** From its column. */
  readonly x: number;
}

/** Places the frets that are struck in a bar, and widens `outlines` to hold them and their techniques. */
export function addFrets(face: Face, figures: readonly Figure[], outlines: readonly Outline[]): Fret[] {
  const frets: Fret[] = [];
  const bent = new Set<Outline>();
  for (const figure of figures) {
    const outline = outlines[figure.column];
    if (!outline || !figure.written.first) continue;
    const widen = (stamp: Stamp, x: number): void => {
      outline.left = Math.min(outline.left, x - 1);
      outline.right = Math.max(outline.right, x + stamp.width + 1);
    };
    for (const head of figure.written.note.heads) {
      if (head.string === undefined || head.fret === undefined) continue;
      const string = head.string - 1;
      const text = head.dead ? "x" : String(head.fret);
      const stamp = face.words(
        head.tiedFrom ? `(${text})` : text,
        "fret",
        head.tiedFrom ? "regular" : "bold",
        figure.size < 1 ? 12 : head.tiedFrom ? 14 : 17,
      );
      let x = (figure.size < 1 ? figure.x + figure.width / 2 : 6) - stamp.width / 2;
      for (let i = frets.length - 1; i >= 0; i--) {
        const other = frets[i];
        if (other?.figure.column !== figure.column) break;
        if (other.string === string) x = Math.max(x, other.x + other.stamp.width + 2);
      }
      frets.push({ figure, head, string, stamp, x });
      widen(stamp, x);
      if (isPlayedWith(figure.written.note, head, "bend")) bent.add(outline);
    }
    const technique = techniqueStamp(face, figure.written.note);
    if (technique) widen(technique, -2 - technique.width / 2);
    if (technique) widen(technique, 8 - technique.width / 2);
  }
  for (const outline of bent) outline.right += BEND_REACH + 2;
  return frets;
}
