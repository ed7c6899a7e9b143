// Fits together what starts at one moment on a staff: the voices, their rests, accidentals and dots.
import { box, moved, overlap, slide } from "../ink/box.ts";
import { MUSIC_SIZE, type Face } from "../ink/face.ts";
import { accidentalGlyph, flagGlyph, Glyphs } from "../ink/glyphs.ts";
import type { Box } from "../pages.ts";
import {
  bottomHead,
  headBox,
  isRest,
  LEDGER_REACH,
  rootOf,
  stemX,
  topHead,
  type Figure,
  type StaffLines,
  type Trim,
} from "./figure.ts";
import type { Band } from "./stems.ts";

/** What is being fitted into one staff's bar. */
export interface Bench {
  readonly face: Face;
  readonly lines: StaffLines;
  readonly leftHand: boolean;
  readonly trims: Trim[];
}

/** Adds the boxes of a figure's heads, ledger lines, stem and flag. */
function addInk({ face, lines }: Bench, figure: Figure, ink: Box[]): void {
  for (const head of figure.heads) {
    const one = headBox(figure, head);
    ink.push(one);
    if (!head.head) continue;
    const left = one.left - LEDGER_REACH;
    const right = one.right + LEDGER_REACH;
    if (head.y <= lines.top - 10) ink.push(box(left, Math.ceil(head.y / 10) * 10 - 1, right, lines.top - 9));
    if (head.y >= lines.bottom + 10) ink.push(box(left, lines.bottom + 9, right, Math.floor(head.y / 10) * 10 + 1));
  }
  const { tip, up, size, written } = figure;
  if (tip === undefined) return;
  const x = stemX(figure);
  const root = rootOf(figure);
  ink.push(box(x - 0.6, Math.min(root, tip), x + 0.6, Math.max(root, tip)));
  if (figure.beamed || written.value < 8) return;
  const flag = face.ink(flagGlyph(written.value, up));
  ink.push(moved(flag, x - 0.6, tip - (up ? flag.top : flag.bottom) * size, size));
}

/** Two voices on the same pitch with the same head print it once, with a stem each way. */
function inUnison(a: Figure, b: Figure): boolean {
  const [one, other] = a.up ? [a.heads.at(-1), b.heads[0]] : [a.heads[0], b.heads.at(-1)];
  if (!one || !other || a.up === b.up || a.written.dots !== b.written.dots || a.written.value < 2) return false;
  const level = one.y === other.y && one.x === 0 && other.x === 0 && a.x === b.x;
  return level && one.glyph === other.glyph && one.head?.midi === other.head?.midi && [a, b].every(hasNoSecond);
}

const hasNoSecond = (figure: Figure): boolean => figure.heads.every((head) => head.x === 0);
const inset = (a: Box): Box => box(a.left, a.top + 0.6, a.right, a.bottom - 0.6);

/** Moves a figure right until it is clear of those already placed. */
function stepAside(bench: Bench, figure: Figure, placed: readonly Figure[]): void {
  const own: Box[] = [];
  addInk(bench, figure, own);
  const others: Box[] = [];
  const twin = placed.length === 1 ? placed[0] : undefined;
  if (twin && inUnison(twin, figure)) return;
  for (const other of placed) addInk(bench, other, others);
  // Voices that lie in order share their ledger lines.
  if (twin && twin.up && !figure.up && (figure.heads[0]?.y ?? 0) - (twin.heads.at(-1)?.y ?? 0) >= 10) return;
  for (let x = -1; x !== 0; figure.x += x) {
    x = 0;
    for (const one of own) x = Math.max(x, slide(moved(inset(one), figure.x, 0), others, 1, 0.3));
  }
}

/** Moves a rest out of the way of the other voices, by whole spaces. */
function placeRest(bench: Bench, figure: Figure, ink: readonly Box[], bands: readonly Band[]): void {
  const [head] = figure.heads;
  if (!head) return;
  if (!figure.shared) {
    if (figure.written.value === 1) head.y = Math.max(head.y, bench.lines.top);
    return;
  }
  const step = figure.up ? -10 : 10;
  head.y +=
    figure.written.value === 1 && !figure.up ? 3 * step : figure.written.value <= 2 && figure.up ? step : 2 * step;
  const blocked = (): boolean => {
    const { top, bottom } = headBox(figure, head);
    const own = box(-Infinity, top - 3, Infinity, bottom + 3);
    return ink.some((one) => overlap(own, one)) || bands.some((band) => own.top < band[1] && band[0] < own.bottom);
  };
  while (blocked()) head.y += step;
}

function addAccidentals({ face, trims }: Bench, figures: readonly Figure[], ink: Box[]): void {
  const signed: { figure: Figure; y: number; sign: number }[] = [];
  for (const figure of figures) {
    for (const { y, sign } of figure.heads) if (sign !== undefined) signed.push({ figure, y, sign });
  }
  if (signed.length === 0) return;
  signed.sort((a, b) => a.y - b.y);
  let edge = 0;
  for (const figure of figures) edge = Math.min(edge, figure.x);
  // The highest stands nearest, then the lowest, and so on inwards.
  for (let turn = 0; signed.length > 0; turn++) {
    const next = turn % 2 === 0 ? signed.shift() : signed.pop();
    if (!next) break;
    const { y, sign } = next;
    const { column, size, written } = next.figure;
    const stamp = face.glyph(accidentalGlyph(sign), "accidental", MUSIC_SIZE * size);
    const start = edge - stamp.box.right - 2;
    const x = start + slide(moved(stamp.box, start, y), ink, -1, 1.6);
    ink.push(moved(stamp.box, x, y));
    trims.push({ stamp, column, x, y, place: written.note.place });
  }
}

function addDots({ face, trims }: Bench, figures: readonly Figure[], ink: Box[]): void {
  let edge = -Infinity;
  for (const figure of figures) {
    figure.end = figure.x;
    for (const head of figure.heads)
      figure.end = Math.max(figure.end, figure.x + head.x + head.ink.right * figure.size);
    edge = Math.max(edge, figure.end);
  }
  for (const figure of figures) {
    const { written, column, size } = figure;
    if (written.dots === 0 || figure.heads.length === 0) continue;
    const stamp = face.glyph(Glyphs.augmentationDot, "dot", MUSIC_SIZE * size);
    const rows: number[] = [];
    const twins = figures.slice(0, figures.indexOf(figure)).filter((one) => one.x === figure.x && one.written.dots > 0);
    for (const { y } of figure.heads) {
      // A head that two voices share has one set of dots.
      if (twins.some(({ heads }) => heads.some((head) => head.y === y))) continue;
      const lean = figure.shared && !figure.up && !isRest(figure) ? 5 : -5;
      const row = (y % 10 === 0 ? [y + lean, y - lean] : [y, y + 10]).find((one) => !rows.includes(one));
      if (row !== undefined) rows.push(row);
    }
    if (rows.length === 0) continue;
    const all = box(0, Math.min(...rows) - 2.5, written.dots * 6.5 * size - 2, Math.max(...rows) + 2.5);
    const start = edge + 3.5 * size;
    const x = start + slide(moved(all, start, 0), ink, 1, 1.5);
    for (const y of rows) {
      for (let dot = 0; dot < written.dots; dot++)
        trims.push({ stamp, column, x: x + dot * 6.5 * size, y, place: written.note.place });
    }
    ink.push(moved(all, x, 0));
    figure.end = x + all.right;
  }
}

/** Whether two voices rest for the same time, which one rest can say. */
function restAlike({ written: a }: Figure, { written: b }: Figure): boolean {
  const plain = ({ note, tuplet }: Figure["written"]): boolean => note.kind === "rest" && !tuplet && !note.marks;
  return plain(a) && plain(b) && a.value === b.value && a.dots === b.dots;
}

/** Leaves one rest where all the voices rest alike and are `free` of others, and else one on each side. */
function mergeRests(figures: readonly Figure[], free: boolean): void {
  const [first, ...others] = figures.filter(({ heads }) => heads.length > 0);
  if (!first || others.length === 0) return;
  const all = free && others.every((other) => restAlike(first, other));
  if (all) first.shared = false;
  others.forEach((figure, index) => {
    const doubles = (other: Figure): boolean => other.up === figure.up && restAlike(other, figure);
    if (all || doubles(first) || others.slice(0, index).some(doubles)) figure.heads = [];
  });
}

/** The notes from left to right. Of two on one line the dotted one goes last, or its dot would seem the other's. */
function notesInOrder(figures: readonly Figure[]): Figure[] {
  const notes = figures.filter((figure) => !isRest(figure));
  const [a, b] = notes;
  const swap = a && b && notes.length === 2 && a.written.dots > b.written.dots && bottomHead(a) === topHead(b);
  return swap ? [b, a] : notes;
}

/** Places figures that start together, and gives the boxes of all their ink. `bands` are passing beams and held notes. */
export function arrangeColumn(bench: Bench, figures: readonly Figure[], bands: readonly Band[]): Box[] {
  const ink: Box[] = [];
  const notes = figures.length > 1 ? notesInOrder(figures) : figures;
  notes.forEach((figure, index) => {
    if (isRest(figure)) return;
    if (index > 0) stepAside(bench, figure, notes.slice(0, index));
    addInk(bench, figure, ink);
  });
  if (figures.length - notes.length > 1) mergeRests(figures, bands.length === 0);
  for (const figure of figures) {
    if (!isRest(figure)) continue;
    placeRest(bench, figure, ink, bands);
    addInk(bench, figure, ink);
  }
  addAccidentals(bench, figures, ink);
  addDots(bench, figures, ink);
  return ink;
}
