// The strokes of a tremolo on one note.
import { hasMark } from "../../music/marked-note.ts";
import { Glyphs } from "../ink/glyphs.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { bottomHead, stemX, topHead, type PrintedNote } from "./printed-note.ts";

/** From the middle of the nearest head to the strokes. */
export const TREMOLO_GAP = 7;

export function tremoloOf(fonts: ScoreFonts, printed: PrintedNote): { stamp: Stamp; x: number; y: number } | undefined {
  const { note, value } = printed.written;
  if (!hasMark(note, "tremolo") || note.kind === "rest" || printed.unseen) return undefined;
  const strokes = value >= 16 ? Glyphs.tremolo1 : value === 8 ? Glyphs.tremolo2 : Glyphs.tremolo3;
  const stamp = fonts.glyph(strokes, "tremolo", 36 * printed.size);
  const x = printed.tip === undefined ? printed.x + printed.width / 2 : stemX(printed);
  const { top, bottom } = stamp.box;
  return {
    stamp,
    x,
    y: printed.up ? topHead(printed) - TREMOLO_GAP - bottom : bottomHead(printed) + TREMOLO_GAP - top,
  };
}
