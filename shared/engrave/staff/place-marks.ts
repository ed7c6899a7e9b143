// Puts articulations, ornaments and fingerings at their notes.
import { ornamentAlters } from "../../music/marked-note.ts";
import type { Mark } from "../../music/marks.ts";
import { hasSpanOfKind, slursAfter, type Head, type Note, type SpanRef } from "../../score/index.ts";
import { box, moveBox } from "../ink/box.ts";
import { accidentalGlyph, Glyphs } from "../ink/glyphs.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import { grow, type ColumnExtent } from "./column-extent.ts";
import { MARK_SIGNS, signsOf } from "./mark-signs.ts";
import type { StaffBarDraft } from "./note-column.ts";
import { bottomHead, placeOf, stemX, TIE_REACH, topHead, touchesTie, type PrintedNote } from "./printed-note.ts";
import { techniqueStamp } from "./technique-words.ts";
import { tremoloOf } from "./tremolo.ts";

/** The room for the end of a slur between a note and its ornament or fermata. */
const SLUR_END = 12;

/** Whether a head has a technique, of its own or with its whole note. */
export const isPlayedWith = (note: Note, head: Head, technique: Mark): boolean =>
  (note.marks?.includes(technique) || head.marks?.includes(technique)) ?? false;

export const isLegato = (note: Note, head: Head): boolean =>
  isPlayedWith(note, head, "hammer") || isPlayedWith(note, head, "pull");

/** Marks the notes of a voice that a hammer-on or pull-off joins, unless a slur was typed for them. */
export function joinLegato(voice: readonly PrintedNote[]): void {
  let slurs: readonly SpanRef[] = [];
  voice.forEach((printed, index) => {
    const { note, first } = printed.written;
    const before = voice[index - 1];
    const joinable = first && slurs.length === 0 && before?.written.note.kind === "note";
    if (joinable && note.heads.some((head) => isLegato(note, head))) {
      printed.legato = "to";
      before.legato ??= "from";
    }
    slurs = slursAfter(slurs, note);
  });
}

/** Strikes through the stem of a lone grace eighth, which is played as short as can be. */
export function addGraceStroke({ attachments }: StaffBarDraft, printed: PrintedNote): void {
  const { tip, up, beamed, column, written } = printed;
  if (tip === undefined || beamed || written.value !== 8) return;
  const pen = new Pen();
  pen.line("grace-stroke", -3.5, up ? 15 : -15, 7.5, up ? 5.5 : -5.5, 1.1);
  attachments.push({ stamp: pen.toStamp(), column, x: stemX(printed), y: tip, place: written.note.place });
}

function wavyLine(top: number, bottom: number): Stamp {
  const pen = new Pen();
  const points = [0, top];
  let waves = 0;
  for (let y = top; y < bottom; y += 5, waves++) {
    const side = waves % 2 === 0 ? 3.2 : -3.2;
    points.push(side, y + 1.5, side, y + 3.5, 0, y + 5);
  }
  pen.path("arpeggio", `M${"C".repeat(waves)}`, points, 1.6);
  return pen.toStamp();
}

export const hasMarks = ({ written: { note } }: PrintedNote): boolean =>
  note.marks !== undefined || note.heads.some((head) => head.finger !== undefined || head.marks);

/** Puts one wavy line before all the notes of a column that are rolled. */
export function addArpeggio({ attachments }: StaffBarDraft, notes: readonly PrintedNote[], extent: ColumnExtent): void {
  const isRolled = ({ written }: PrintedNote): boolean =>
    written.first && written.note.marks?.includes("arpeggio") === true;
  const first = notes.find(isRolled);
  if (!first) return;
  const rolled = notes.filter(isRolled);
  const stamp = wavyLine(Math.min(...rolled.map(topHead)) - 7, Math.max(...rolled.map(bottomHead)) + 6);
  const x = extent.left - 6;
  attachments.push({ stamp, column: first.column, x, y: 0, place: placeOf(first) });
  grow(extent, [stamp.box], x);
}

/** Places the marks of a note, and widens `extent` to hold them. */
export function addMarks(draft: StaffBarDraft, printed: PrintedNote, extent: ColumnExtent): void {
  const { fonts, lines, leftHand, onTab, attachments } = draft;
  const { note, value, first, last } = printed.written;
  if (!hasMarks(printed)) return;
  const marks = note.marks ?? [];
  const { shared } = printed;
  const put = (stamp: Stamp, x: number, y: number): void => {
    attachments.push({ stamp, column: printed.column, x, y, place: note.place });
    grow(extent, [moveBox(stamp.box, x, y)]);
  };
  const stack = (stamp: Stamp, above: boolean, inStaff = false): void => {
    const { left, right, top, bottom } = stamp.box;
    // Only a mark that is wider than its head has to clear the accidentals.
    const wide = right - left > printed.width + 3;
    let edge = above
      ? Math.min(extent.over, wide ? extent.top : Infinity) - 3
      : Math.max(extent.under, wide ? extent.bottom : -Infinity) + 3;
    if (!inStaff) edge = above ? Math.min(edge, lines.top - 4) : Math.max(edge, lines.bottom + 4);
    let middle = edge + ((above ? -1 : 1) * (bottom - top)) / 2;
    const onLines = middle > lines.top - 5 && middle < lines.bottom + 5;
    if (onLines) middle = (above ? Math.floor((middle - 4) / 10) : Math.ceil((middle - 6) / 10)) * 10 + 5;
    put(stamp, printed.x + (printed.width - left - right) / 2, middle - (top + bottom) / 2);
  };

  const [before, after] = [extent.left - 1, extent.right + 1];
  for (const { head, y } of printed.heads) {
    if (!head || !isPlayedWith(note, head, "ghost")) continue;
    const open = fonts.glyph(Glyphs.noteheadParenthesisLeft, "ghost", 30 * printed.size);
    const close = fonts.glyph(Glyphs.noteheadParenthesisRight, "ghost", 30 * printed.size);
    const hasFlag = printed.up && !printed.beamed && value >= 8;
    put(open, before - open.box.right, y);
    put(close, (hasFlag || shared ? after : printed.end + 1.5) - close.box.left, y);
  }

  const signs = signsOf((mark) => marks.includes(mark));
  const headSide = shared && !printed.beamCrosses ? printed.up : !printed.up;
  for (const sign of signs) {
    if (sign.kind !== "head" || !(sign.atEnd ? last : first)) continue;
    stack(fonts.glyph(headSide ? sign.above : sign.below, "articulation"), headSide, sign.inStaff);
  }
  const outside = printed.beamCrosses ? headSide : !shared || printed.up;
  if (touchesTie(printed)) grow(extent, [box(0, topHead(printed) - TIE_REACH, 0, bottomHead(printed) + TIE_REACH)]);
  if (first) {
    const above = printed.beamCrosses ? headSide : shared ? printed.up : !leftHand;
    for (const { head } of above ? printed.heads.toReversed() : printed.heads) {
      if (head?.finger !== undefined) stack(fonts.words(String(head.finger), "fingering", "bold", 14), above);
    }
    const technique = onTab ? undefined : techniqueStamp(fonts, note, false);
    if (technique) stack(technique, outside);
  }
  const { upper, lower } = first ? ornamentAlters(note) : {};
  const addAccidental = (alter: number | undefined): void => {
    if (alter !== undefined) stack(fonts.glyph(accidentalGlyph(alter), "articulation", 24), outside);
  };
  addAccidental(outside ? lower : upper);
  // A fermata stands outside an ornament and its accidentals.
  let outer = outside ? upper : lower;
  for (const sign of signs) {
    if (sign.kind !== "outside" || !(sign.atEnd ? last : first)) continue;
    if (sign.atEnd) {
      addAccidental(outer);
      outer = undefined;
    }
    const stamp = fonts.glyph(outside ? sign.above : sign.below, "articulation");
    const slurred = hasSpanOfKind(note.opens, "slur") || hasSpanOfKind(note.closes, "slur");
    const leavesSlurSpace = slurred && !printed.slurSpace && outside === headSide && !printed.grace;
    const floor = outside ? extent.over : extent.under;
    if (leavesSlurSpace && outside) extent.over -= SLUR_END;
    else if (leavesSlurSpace) extent.under += SLUR_END;
    stack(stamp, outside, sign.inStaff);
    const { left, right, top, bottom } = stamp.box;
    const roof = outside ? extent.over + bottom - top : extent.under - bottom + top;
    if (leavesSlurSpace) printed.slurSpace = { above: outside, floor, roof, reach: (right - left) / 2 };
  }
  addAccidental(outer);
  for (const mark of marks) {
    const sign = MARK_SIGNS[mark];
    if (sign.kind !== "beside" || !(sign.atEnd ? last : first)) continue;
    const stamp = fonts.glyph(sign.glyph, "articulation");
    const x = sign.atEnd ? extent.right + 3 - stamp.box.left : extent.left - 2 - stamp.box.right;
    const y =
      sign.side === "staff"
        ? lines.top + 10
        : sign.side === "over"
          ? topHead(printed) - stamp.box.bottom
          : bottomHead(printed) - stamp.box.top;
    // A passing beam would run through it.
    put(stamp, x, sign.side === "staff" && (shared || printed.beamed) ? Math.min(y, extent.top - 3) : y);
  }
  const tremolo = tremoloOf(fonts, printed);
  if (tremolo) put(tremolo.stamp, tremolo.x, tremolo.y);
  if (last && marks.includes("breath")) {
    const y = Math.min(lines.top, shared || (printed.beamed && printed.up) ? extent.top - 5 : Infinity) - 5;
    put(fonts.glyph(Glyphs.breathMarkComma, "breath"), extent.right + 4, y);
  }
}
