// The signs over the top staff that belong to the whole score: sections, tempos, endings, jumps and repeat counts.
import { toNumber } from "../../music/fraction.ts";
import type { Jump } from "../../music/marks.ts";
import type { Tempo } from "../../music/meter.ts";
import type { Bar } from "../../score/model.ts";
import { box } from "../ink/box.ts";
import type { Face } from "../ink/face.ts";
import { Glyphs, tempoGlyph } from "../ink/glyphs.ts";
import { inRow, paragraph, shifted } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import { nearestValue } from "../notation/values.ts";

const JUMP_WORDS: Partial<Record<Jump, string>> = { tocoda: "To Coda", fine: "Fine", dc: "D.C.", ds: "D.S." };

/** A section's name in its frame, which stands on the baseline. */
export function sectionStamp(face: Face, name: string, room: number): Stamp {
  const words = paragraph(face, name, { role: "section", style: face.display("bold"), size: 20 }, room - 14);
  const pen = new Pen();
  const bottom = Math.max(words.box.bottom + 2.5, 6.5);
  pen.stamp(words, 6.5, -bottom);
  pen.frame(
    "frame",
    box(0.6, Math.min(words.box.top - 3, -19.5) - bottom, Math.max(words.width, words.box.right) + 12.5, 0),
    1.2,
  );
  return pen.lift();
}

/** Whether a bar's section is named above the text before it, because that text belongs to the section. */
export const sectionLeadsText = (bar: Bar): boolean => bar.textBefore?.some((line) => line.inSection) ?? false;

/** What stands over the start of a bar. */
export function startSign(face: Face, bar: Bar, room: number): Stamp | undefined {
  if (!bar.jumps && bar.section === undefined) return undefined;
  const stamps: Stamp[] = [];
  if (bar.section && !sectionLeadsText(bar)) stamps.push(sectionStamp(face, bar.section, room * 0.7));
  if (bar.jumps?.includes("segno")) stamps.push(shifted(face.glyph(Glyphs.segno, "jump", 32), 0, -1));
  if (bar.jumps?.includes("coda")) stamps.push(shifted(face.glyph(Glyphs.coda, "jump", 30), 0, -4));
  return stamps.length > 0 ? inRow(stamps, 8) : undefined;
}

/** What stands over the end of a bar. */
export function endSign(face: Face, bar: Bar): Stamp | undefined {
  if (!bar.jumps && !bar.repeatTimes) return undefined;
  const words = (text: string, role: string): Stamp => face.words(text, role, face.display("bold"), 20);
  const stamps = (bar.jumps ?? []).flatMap((jump) => (JUMP_WORDS[jump] ? words(JUMP_WORDS[jump], "jump") : []));
  const times = bar.repeatTimes ?? 2;
  // An ending's numbers already say how often it is played.
  if (times !== 2 && !bar.ending) stamps.unshift(words(`${times}x`, "repeat-count"));
  return stamps.length > 0 ? inRow(stamps, 10) : undefined;
}

export function tempoStamp(face: Face, { beat, perMinute }: Tempo): Stamp {
  const { value, dots } = nearestValue(toNumber(beat));
  const note = [tempoGlyph(value), ...(dots > 0 ? [Glyphs.metAugmentationDot] : [])];
  const glyphs = note.map((glyph) => shifted(face.glyph(glyph, "tempo", 28), 0, -3.5));
  return inRow([inRow(glyphs, 2), face.words(`= ${perMinute}`, "tempo", face.display("bold"), 19)], 5);
}

export const endingLabel = (face: Face, passes: readonly number[]): Stamp =>
  face.words(`${passes.join(", ")}.`, "ending-number", face.display("bold"), 18);
