// The signs over the top staff that belong to the whole score: sections, tempos, endings, jumps and repeat counts.
import { toNumber } from "../../music/fraction.ts";
import type { Jump } from "../../music/marks.ts";
import type { Tempo } from "../../music/meter.ts";
import type { Bar } from "../../score/index.ts";
import { box } from "../ink/box.ts";
import { Glyphs, tempoGlyph } from "../ink/glyphs.ts";
import { inRow, paragraph, shifted } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { lastSetting } from "../notation/accidentals.ts";
import { nearestValue } from "../notation/note-values.ts";
import { printedTempos } from "../notation/tempos.ts";
import { sortLaneItems, type LaneItem } from "../staff/lane-items.ts";

/** What signs depend on, apart from their bars. */
export interface SignContext {
  readonly fonts: ScoreFonts;
  /** The widest that words may be. */
  readonly room: number;
  /** What follows "D.C." and "D.S.": " al Coda", " al Fine" or nothing. */
  readonly jumpTarget: string;
}

/** How far the first tempo of a score starts before the notes, over the meter. */
const TEMPO_LEAD = 30;

/** From the baseline of a section's name down to its frame. */
export const FRAME_FOOT = 6.5;

export const JUMP_WORDS: Partial<Record<Jump, string>> = { tocoda: "To Coda", fine: "Fine", dc: "D.C.", ds: "D.S." };

const boldWords = (fonts: ScoreFonts, text: string, role: string): Stamp =>
  fonts.words(text, role, fonts.displayStyle("bold"), fonts.displaySize(20));

/** A section's name in its frame, which stands on the baseline. */
export function sectionStamp(fonts: ScoreFonts, name: string, room: number): Stamp {
  const format = { role: "section", style: fonts.displayStyle("bold"), size: fonts.displaySize(20) };
  const words = paragraph(fonts, name, format, room - 14);
  const top = Math.min(words.box.top - 3, -19.5);
  const bottom = Math.max(words.box.bottom + 2.5, FRAME_FOOT);
  const pen = new Pen();
  pen.stamp(words, 6.5, -bottom);
  pen.frame("frame", box(0.6, top - bottom, Math.max(words.width, words.box.right) + 12.5, 0), 1.2);
  return pen.toStamp();
}

/** Whether a bar's section is named above the text before it, because that text belongs to the section. */
export const sectionLeadsText = (bar: Bar): boolean => bar.textBefore?.some((line) => line.inSection) ?? false;

/** What stands over the start of a bar. */
export function startSign({ fonts, room }: SignContext, bar: Bar): Stamp | undefined {
  if (!bar.jumps && bar.section === undefined) return undefined;
  const stamps: Stamp[] = [];
  if (bar.section && !sectionLeadsText(bar)) stamps.push(sectionStamp(fonts, bar.section, room * 0.7));
  if (bar.jumps?.includes("segno")) stamps.push(shifted(fonts.glyph(Glyphs.segno, "jump", 32), 0, -1));
  if (bar.jumps?.includes("coda")) stamps.push(shifted(fonts.glyph(Glyphs.coda, "jump", 30), 0, -4));
  return stamps.length > 0 ? inRow(stamps, 8) : undefined;
}

/** What stands over the end of a bar. */
export function endSign({ fonts, jumpTarget }: SignContext, bar: Bar): Stamp | undefined {
  if (!bar.jumps && !bar.repeatTimes) return undefined;
  const stamps = (bar.jumps ?? []).flatMap((jump) => {
    const words = JUMP_WORDS[jump];
    return words ? boldWords(fonts, words + (jump === "dc" || jump === "ds" ? jumpTarget : ""), "jump") : [];
  });
  const times = bar.repeatTimes ?? 2;
  // An ending's numbers already say how often it is played.
  if (times !== 2 && !bar.ending) stamps.unshift(boldWords(fonts, `${times}x`, "repeat-count"));
  return stamps.length > 0 ? inRow(stamps, 10) : undefined;
}

function tempoStamp(fonts: ScoreFonts, { beat, perMinute }: Tempo): Stamp {
  const { value, dots } = nearestValue(toNumber(beat));
  const note = [tempoGlyph(value), ...(dots > 0 ? [Glyphs.metAugmentationDot] : [])];
  const glyphs = note.map((glyph) => shifted(fonts.glyph(glyph, "tempo", 28), 0, -3.5));
  return inRow([inRow(glyphs, 2), boldWords(fonts, `= ${perMinute}`, "tempo")], 5);
}

export const endsSwung = (bar: Bar | undefined): boolean =>
  bar?.staves.some((staff) => lastSetting(staff).swing) ?? false;

/** The tempos of a bar whose columns are at `times`, and a word where swing starts or stops. */
export function tempoItems(fonts: ScoreFonts, before: Bar | undefined, bar: Bar, times: readonly number[]): LaneItem[] {
  const swung = endsSwung(bar);
  if (!bar.tempos && swung === endsSwung(before)) return [];
  const item = (stamp: Stamp, column: number): LaneItem => ({
    lane: "section",
    stamp,
    column,
    x: before || column > 0 ? 0 : -TEMPO_LEAD,
    after: 10,
  });
  const items = printedTempos(bar).map(({ start, tempo }) =>
    item(tempoStamp(fonts, tempo), times.indexOf(toNumber(start))),
  );
  if (swung !== endsSwung(before)) items.unshift(item(boldWords(fonts, swung ? "Swing" : "Straight", "tempo"), 0));
  return sortLaneItems(items);
}

/** A tempo at the start of a bar stands beside the section's name or sign, if there is one. */
export function withTempos(
  sign: Stamp | undefined,
  tempos: readonly LaneItem[],
): { start: Stamp | undefined; tempos: readonly LaneItem[] } {
  if (!sign || tempos[0]?.column !== 0) return { start: sign, tempos };
  const beside = tempos.filter(({ column }) => column === 0).map(({ stamp }) => shifted(stamp, 0, -FRAME_FOOT));
  return { start: inRow([sign, ...beside], 12), tempos: tempos.slice(beside.length) };
}

export const endingLabel = (fonts: ScoreFonts, passes: readonly number[]): Stamp =>
  fonts.words(`${passes.join(", ")}.`, "ending-number", fonts.displayStyle("bold"), 18);
