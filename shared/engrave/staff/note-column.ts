// Fits together what starts at one moment on a staff: the voices, their rests, accidentals and dots.
import type { Place } from "../../syntax/index.ts";
import { box, distanceToClear, moveBox, overlap } from "../ink/box.ts";
import { accidentalGlyph, flagGlyph, Glyphs } from "../ink/glyphs.ts";
import type { Stamp } from "../ink/pen.ts";
import { MUSIC_SIZE, type ScoreFonts } from "../ink/score-fonts.ts";
import type { Box } from "../pages.ts";
import { bottomHead, headBox, isRest, stemRoot, stemX, topHead, type PrintedNote } from "./printed-note.ts";
import { LEDGER_REACH, type StaffLines } from "./staff-lines.ts";
import type { HeightRange } from "./stems.ts";
import { tremoloOf } from "./tremolo.ts";

/** Something that stands at a fixed distance from a column, such as an accidental, a dot or an accent. */
export interface Attachment {
  readonly stamp: Stamp;
  readonly column: number;
  readonly x: number;
  readonly y: number;
  readonly place?: Place;
}

/** One staff's bar while it is laid out. Whatever is put beside a note is added to `attachments`. */
export interface StaffBarDraft {
  readonly fonts: ScoreFonts;
  readonly lines: StaffLines;
  readonly leftHand: boolean;
  /** Whether it has a tab staff, which shows the techniques. */
  readonly onTab: boolean;
  readonly attachments: Attachment[];
}

/** Adds the boxes of a note's heads, ledger lines, stem and flag. */
function addInk({ fonts, lines }: StaffBarDraft, printed: PrintedNote, ink: Box[]): void {
  for (const head of printed.heads) {
    const one = headBox(printed, head);
    ink.push(one);
    if (!head.head) continue;
    const left = one.left - LEDGER_REACH;
    const right = one.right + LEDGER_REACH;
    if (head.y <= lines.top - 10) ink.push(box(left, Math.ceil(head.y / 10) * 10 - 1, right, lines.top - 9));
    if (head.y >= lines.bottom + 10) ink.push(box(left, lines.bottom + 9, right, Math.floor(head.y / 10) * 10 + 1));
  }
  const tremolo = tremoloOf(fonts, printed);
  if (tremolo) ink.push(moveBox(tremolo.stamp.box, tremolo.x, tremolo.y));
  const { tip, up, size, written } = printed;
  if (tip === undefined) return;
  const x = stemX(printed);
  const root = stemRoot(printed);
  ink.push(box(x - 0.6, Math.min(root, tip), x + 0.6, Math.max(root, tip)));
  if (printed.beamed || written.value < 8) return;
  const flag = fonts.ink(flagGlyph(written.value, up));
  ink.push(moveBox(flag, x - 0.6, tip - (up ? flag.top : flag.bottom) * size, size));
}

/** Two voices on the same pitch with the same head print it once, with a stem each way. */
function inUnison(a: PrintedNote, b: PrintedNote): boolean {
  const [one, other] = a.up ? [a.heads.at(-1), b.heads[0]] : [a.heads[0], b.heads.at(-1)];
  if (!one || !other || a.up === b.up || a.written.dots !== b.written.dots || a.written.value < 2) return false;
  const level = one.y === other.y && one.x === 0 && other.x === 0 && a.x === b.x;
  return level && one.glyph === other.glyph && one.head?.midi === other.head?.midi && [a, b].every(hasNoSecond);
}

const hasNoSecond = (printed: PrintedNote): boolean => printed.heads.every((head) => head.x === 0);
const inset = (a: Box): Box => box(a.left, a.top + 0.6, a.right, a.bottom - 0.6);

/** Moves a note right until it is clear of those already placed. */
function stepAside(draft: StaffBarDraft, printed: PrintedNote, placed: readonly PrintedNote[]): void {
  const own: Box[] = [];
  addInk(draft, printed, own);
  const others: Box[] = [];
  const only = placed.length === 1 ? placed[0] : undefined;
  if (only && inUnison(only, printed)) return;
  for (const other of placed) addInk(draft, other, others);
  // Voices that lie in order share their ledger lines.
  if (only && only.up && !printed.up && (printed.heads[0]?.y ?? 0) - (only.heads.at(-1)?.y ?? 0) >= 10) return;
  for (let x = -1; x !== 0; printed.x += x) {
    x = 0;
    for (const one of own) x = Math.max(x, distanceToClear(moveBox(inset(one), printed.x, 0), others, 1, 0.3));
  }
}

/** Moves a rest out of the way of the other voices, `up` or down, by whole spaces. */
function placeRest(
  draft: StaffBarDraft,
  printed: PrintedNote,
  up: boolean,
  ink: readonly Box[],
  ranges: readonly HeightRange[],
): void {
  const [head] = printed.heads;
  if (!head) return;
  const { value } = printed.written;
  if (!printed.shared) {
    if (value === 1) head.y = Math.max(head.y, draft.lines.top);
    return;
  }
  const step = up ? -10 : 10;
  head.y += step * (value === 1 && !up ? 3 : value <= 2 && up ? 1 : 2);
  const blocked = (): boolean => {
    const { top, bottom } = headBox(printed, head);
    const own = box(-Infinity, top - 3, Infinity, bottom + 3);
    return ink.some((one) => overlap(own, one)) || ranges.some((range) => own.top < range[1] && range[0] < own.bottom);
  };
  while (blocked()) head.y += step;
}

function addAccidentals({ fonts, attachments }: StaffBarDraft, notes: readonly PrintedNote[], ink: Box[]): void {
  const altered: { printed: PrintedNote; y: number; accidental: number }[] = [];
  for (const printed of notes) {
    for (const { y, accidental } of printed.heads)
      if (accidental !== undefined) altered.push({ printed, y, accidental });
  }
  if (altered.length === 0) return;
  // Two signs on one line stand in the order of their heads.
  altered.sort((a, b) => a.y - b.y || b.printed.x - a.printed.x);
  let edge = 0;
  for (const printed of notes) edge = Math.min(edge, printed.x);
  // The highest stands nearest, then the lowest, and so on inwards.
  for (let turn = 0, next; (next = turn % 2 === 0 ? altered.shift() : altered.pop()); turn++) {
    const { y, accidental } = next;
    const { column, size, written } = next.printed;
    const stamp = fonts.glyph(accidentalGlyph(accidental), "accidental", MUSIC_SIZE * size);
    const start = edge - stamp.box.right - 2;
    const x = start + distanceToClear(moveBox(stamp.box, start, y), ink, -1, 1.6);
    ink.push(moveBox(stamp.box, x, y));
    attachments.push({ stamp, column, x, y, place: written.note.place });
  }
}

function addDots({ fonts, attachments }: StaffBarDraft, notes: readonly PrintedNote[], ink: Box[]): void {
  let edge = -Infinity;
  for (const printed of notes) {
    printed.end = printed.x;
    for (const head of printed.heads)
      printed.end = Math.max(printed.end, printed.x + head.x + head.ink.right * printed.size);
    edge = Math.max(edge, printed.end);
  }
  // The dots of all voices stand in one column, and a head in a space has the first claim to it.
  const taken =
    notes.length > 1 ? notes.flatMap(({ written, heads }) => (written.dots > 0 ? heads.map(({ y }) => y) : [])) : [];
  for (const printed of notes) {
    const { written, column, size } = printed;
    if (written.dots === 0 || printed.heads.length === 0) continue;
    const stamp = fonts.glyph(Glyphs.augmentationDot, "dot", MUSIC_SIZE * size);
    const rows: number[] = [];
    const sameColumn = notes
      .slice(0, notes.indexOf(printed))
      .filter((one) => one.x === printed.x && one.written.dots > 0);
    for (const { y } of printed.heads) {
      // A head that two voices share has one set of dots.
      if (sameColumn.some(({ heads }) => heads.some((head) => head.y === y))) continue;
      const lean = printed.shared && !printed.up && !isRest(printed) ? 5 : -5;
      const free = (y % 10 === 0 ? [y + lean, y - lean] : [y, y + 10]).filter((one) => !rows.includes(one));
      const isOthers = (one: number): boolean =>
        one !== y && taken.includes(one) && !printed.heads.some((head) => head.y === one);
      const row = free.find((one) => !isOthers(one)) ?? free[0];
      if (row !== undefined) rows.push(row);
    }
    if (rows.length === 0) continue;
    taken.push(...rows);
    const all = box(0, Math.min(...rows) - 2.5, written.dots * 6.5 * size - 2, Math.max(...rows) + 2.5);
    const start = edge + 3.5 * size;
    const x = start + distanceToClear(moveBox(all, start, 0), ink, 1, 1.5);
    for (const y of rows) {
      for (let dot = 0; dot < written.dots; dot++)
        attachments.push({ stamp, column, x: x + dot * 6.5 * size, y, place: written.note.place });
    }
    ink.push(moveBox(all, x, 0));
    printed.end = x + all.right;
  }
}

/** Whether two voices rest for the same time, which one rest can say. */
function restAlike({ written: a }: PrintedNote, { written: b }: PrintedNote): boolean {
  const plain = ({ note, tuplet }: PrintedNote["written"]): boolean => note.kind === "rest" && !tuplet && !note.marks;
  return plain(a) && plain(b) && a.value === b.value && a.dots === b.dots;
}

/** Leaves one rest where all the voices rest alike and are `free` of others, and else one on each side. */
function mergeRests(notes: readonly PrintedNote[], free: boolean): void {
  const [first, ...others] = notes.filter(({ heads }) => heads.length > 0);
  if (!first || others.length === 0) return;
  const all = free && others.every((other) => restAlike(first, other));
  if (all) first.shared = false;
  others.forEach((printed, index) => {
    const doubles = (other: PrintedNote): boolean => other.up === printed.up && restAlike(other, printed);
    if (all || doubles(first) || others.slice(0, index).some(doubles)) printed.heads = [];
  });
}

/** The notes from left to right. Of two on one line the dotted one goes last, or its dot would seem the other's. */
function notesInOrder(notes: readonly PrintedNote[]): PrintedNote[] {
  const sounding = notes.filter((printed) => !isRest(printed));
  const [a, b] = sounding;
  const swap = a && b && sounding.length === 2 && a.written.dots > b.written.dots && bottomHead(a) === topHead(b);
  return swap ? [b, a] : sounding;
}

/** Places notes that start together, and gives the boxes of their ink. `ranges` are passing beams and held notes. */
export function arrangeColumn(
  draft: StaffBarDraft,
  notes: readonly PrintedNote[],
  ranges: readonly HeightRange[],
): Box[] {
  const ink: Box[] = [];
  const sounding = notesInOrder(notes);
  sounding.forEach((printed, index) => {
    if (index > 0) stepAside(draft, printed, sounding.slice(0, index));
    addInk(draft, printed, ink);
  });
  if (notes.length - sounding.length > 1) mergeRests(notes, ranges.length === 0);
  for (const printed of notes) {
    if (!isRest(printed)) continue;
    // A stem to a beam between two staves is longer than its `tip` says, so no rest can get past it.
    const isBarred = sounding.some(({ beamCrosses, up }) => beamCrosses && up === printed.up);
    placeRest(draft, printed, printed.up !== isBarred, ink, ranges);
    addInk(draft, printed, ink);
  }
  addAccidentals(draft, notes, ink);
  addDots(draft, notes, ink);
  return ink;
}
