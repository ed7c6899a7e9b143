// Puts articulations, ornaments and fingerings at their notes.
import type { Mark } from "../../music/marks.ts";
import type { Head, Note } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import { Glyphs } from "../ink/glyphs.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { Bench } from "./column.ts";
import { bottomHead, stemX, TIE_REACH, topHead, touchesTie, type Figure } from "./figure.ts";

/** How far the ink of one column reaches. It grows as things are put round it. */
export interface Outline {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** The same straight over and under the heads, with no accidentals, grace notes or clef. */
  over: number;
  under: number;
}

type Sides = readonly [mark: Mark, above: string, below: string];

/** These go with the head, from the nearest outwards. The first two may stand inside the staff. */
const AT_HEAD: readonly Sides[] = [
  ["staccato", Glyphs.articStaccatoAbove, Glyphs.articStaccatoBelow],
  ["tenuto", Glyphs.articTenutoAbove, Glyphs.articTenutoBelow],
  ["accent", Glyphs.articAccentAbove, Glyphs.articAccentBelow],
];

/** These go above the staff, or below it for a lower voice. */
const OUTSIDE: readonly Sides[] = [
  ["marcato", Glyphs.articMarcatoAbove, Glyphs.articMarcatoBelow],
  ["upbow", Glyphs.stringsUpBow, Glyphs.stringsUpBow],
  ["downbow", Glyphs.stringsDownBow, Glyphs.stringsDownBow],
  ["mordent", Glyphs.ornamentMordent, Glyphs.ornamentMordent],
  ["turn", Glyphs.ornamentTurn, Glyphs.ornamentTurn],
  ["trill", Glyphs.ornamentTrill, Glyphs.ornamentTrill],
  ["fermata", Glyphs.fermataAbove, Glyphs.fermataBelow],
];

/** The room for the end of a slur between a note and its ornament or fermata. */
const SLUR_END = 12;

const TECHNIQUE_WORDS: readonly (readonly [Mark, string])[] = [
  ["hammer", "H"],
  ["pull", "P"],
  ["slide", "sl."],
  ["bend", "bend"],
  ["release", "rel."],
  ["vibrato", "vib."],
];

export const isPlayedWith = (note: Note, head: Head, technique: Mark): boolean =>
  (note.marks?.includes(technique) || head.marks?.includes(technique)) ?? false;

export const isLegato = (note: Note, head: Head): boolean =>
  isPlayedWith(note, head, "hammer") || isPlayedWith(note, head, "pull");

/** The words for the guitar techniques of a note and its heads, if it has any. */
export function techniqueStamp(face: Face, note: Note): Stamp | undefined {
  const has = (mark: Mark): boolean => note.heads.some((head) => isPlayedWith(note, head, mark));
  const words = TECHNIQUE_WORDS.filter(([mark]) => has(mark)).map(([, word]) => word);
  return words.length > 0 ? face.words(words.join(" "), "technique", "italic", 14) : undefined;
}

/** Marks the notes of a voice that a hammer-on or pull-off joins, unless a slur was typed for them. */
export function joinLegato(voice: readonly Figure[]): void {
  let slurred = false;
  voice.forEach((figure, index) => {
    const { note, first } = figure.written;
    const before = voice[index - 1];
    if (first && !slurred && before?.written.note.kind === "note" && note.heads.some((head) => isLegato(note, head))) {
      figure.legato = "to";
      before.legato ??= "from";
    }
    if (note.closes?.includes("slur")) slurred = false;
    if (note.opens?.includes("slur")) slurred = true;
  });
}

/** Strikes through the stem of a lone grace eighth, which is played as short as can be. */
export function addGraceStroke({ face, trims }: Bench, figure: Figure): void {
  const { tip, up, beamed, column, written } = figure;
  if (tip === undefined || beamed || written.value !== 8) return;
  const stamp = face.remember(`grace stroke ${up}`, () => {
    const pen = new Pen();
    pen.line("grace-stroke", -3.5, up ? 15 : -15, 7.5, up ? 5.5 : -5.5, 1.1);
    return pen.lift();
  });
  trims.push({ stamp, column, x: stemX(figure), y: tip, place: written.note.place });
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
  return pen.lift();
}

export const hasMarks = ({ written: { note } }: Figure): boolean =>
  note.marks !== undefined || note.heads.some((head) => head.finger !== undefined || head.marks);

/** Puts one wavy line before all the figures of a column that are rolled. */
export function addArpeggio({ trims }: Bench, figures: readonly Figure[], outline: Outline): void {
  const isRolled = ({ written }: Figure): boolean => written.first && written.note.marks?.includes("arpeggio") === true;
  const first = figures.find(isRolled);
  if (!first) return;
  const rolled = figures.filter(isRolled);
  const stamp = wavyLine(Math.min(...rolled.map(topHead)) - 7, Math.max(...rolled.map(bottomHead)) + 6);
  const x = outline.left - 6;
  trims.push({ stamp, column: first.column, x, y: 0, place: first.written.note.place });
  outline.left = x + stamp.box.left;
  outline.top = Math.min(outline.top, stamp.box.top);
  outline.bottom = Math.max(outline.bottom, stamp.box.bottom);
}

/** Places the marks of a figure, and widens `outline` to hold them. With `onTab`, techniques are left to the tab. */
export function addMarks(bench: Bench, figure: Figure, outline: Outline, onTab: boolean): void {
  const { face, lines, trims } = bench;
  const { note, first, last } = figure.written;
  if (!hasMarks(figure)) return;
  const marks = note.marks ?? [];
  const { shared } = figure;
  const put = (stamp: Stamp, x: number, y: number): void => {
    trims.push({ stamp, column: figure.column, x, y, place: note.place });
    outline.left = Math.min(outline.left, x + stamp.box.left);
    outline.right = Math.max(outline.right, x + stamp.box.right);
    outline.top = Math.min(outline.top, y + stamp.box.top);
    outline.bottom = Math.max(outline.bottom, y + stamp.box.bottom);
    outline.over = Math.min(outline.over, y + stamp.box.top);
    outline.under = Math.max(outline.under, y + stamp.box.bottom);
  };
  const stack = (stamp: Stamp, above: boolean, inStaff = false): void => {
    const { left, right, top, bottom } = stamp.box;
    // Only a mark that is wider than its head has to clear the accidentals.
    const wide = right - left > figure.width + 3;
    let edge = above
      ? Math.min(outline.over, wide ? outline.top : Infinity) - 3
      : Math.max(outline.under, wide ? outline.bottom : -Infinity) + 3;
    if (!inStaff) edge = above ? Math.min(edge, lines.top - 4) : Math.max(edge, lines.bottom + 4);
    let middle = edge + ((above ? -1 : 1) * (bottom - top)) / 2;
    const onLines = middle > lines.top - 5 && middle < lines.bottom + 5;
    if (onLines) middle = (above ? Math.floor((middle - 4) / 10) : Math.ceil((middle - 6) / 10)) * 10 + 5;
    put(stamp, figure.x + (figure.width - left - right) / 2, middle - (top + bottom) / 2);
  };
  // A mark about how a note ends stands on the last of its tied values.
  const has = (mark: Mark): boolean =>
    marks.includes(mark) && (mark === "staccato" || mark === "fermata" || mark === "breath" ? last : first);

  const headSide = shared ? figure.up : !figure.up;
  AT_HEAD.forEach(([mark, above, below], index) => {
    if (has(mark)) stack(face.glyph(headSide ? above : below, "articulation"), headSide, index < 2);
  });
  const outside = !shared || figure.up;
  if (touchesTie(figure)) {
    outline.over = Math.min(outline.over, topHead(figure) - TIE_REACH);
    outline.under = Math.max(outline.under, bottomHead(figure) + TIE_REACH);
    outline.top = Math.min(outline.top, outline.over);
    outline.bottom = Math.max(outline.bottom, outline.under);
  }
  if (first) {
    const above = shared ? figure.up : !bench.leftHand;
    for (const { head } of above ? figure.heads.toReversed() : figure.heads) {
      if (head?.finger !== undefined) stack(face.words(String(head.finger), "fingering", "bold", 14), above);
    }
    const technique = onTab ? undefined : techniqueStamp(face, note);
    if (technique) stack(technique, outside);
  }
  for (const [mark, above, below] of OUTSIDE) {
    if (!has(mark)) continue;
    const stamp = face.glyph(outside ? above : below, "articulation");
    const slurred = note.opens?.includes("slur") || note.closes?.includes("slur");
    const tucks = slurred && !figure.nook && outside === headSide && figure.size === 1;
    const floor = outside ? outline.over : outline.under;
    if (tucks && outside) outline.over -= SLUR_END;
    else if (tucks) outline.under += SLUR_END;
    stack(stamp, outside);
    const { left, right, top, bottom } = stamp.box;
    const roof = outside ? outline.over + bottom - top : outline.under - bottom + top;
    if (tucks) figure.nook = { above: outside, floor, roof, reach: (right - left) / 2 };
  }
  if (marks.includes("tremolo") && note.kind !== "rest") {
    const stamp = face.glyph(
      figure.written.value >= 16 ? Glyphs.tremolo1 : figure.written.value === 8 ? Glyphs.tremolo2 : Glyphs.tremolo3,
      "tremolo",
      36 * figure.size,
    );
    const x = figure.tip === undefined ? figure.x + figure.width / 2 : stemX(figure);
    put(stamp, x, figure.up ? topHead(figure) - 7 - stamp.box.bottom : bottomHead(figure) + 7 - stamp.box.top);
  }
  if (has("breath")) {
    const y = Math.min(lines.top, shared || (figure.beamed && figure.up) ? outline.top - 5 : Infinity) - 5;
    put(face.glyph(Glyphs.breathMarkComma, "breath"), outline.right + 4, y);
  }
}
