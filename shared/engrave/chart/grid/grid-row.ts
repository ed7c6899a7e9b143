// Draws one row of a grid. y = 0 is the top of its cells, and signs stand over that.
import { readFigures } from "../../../music/figures.ts";
import { toNumber } from "../../../music/fraction.ts";
import type { Bar, ChordSymbol } from "../../../score/index.ts";
import { whileRecent } from "../../cache/recent-drawings.ts";
import { endingLabel, endSign, startSign, type SignContext } from "../../bar/bar-signs.ts";
import { box, moveBox } from "../../ink/box.ts";
import { chordSymbol } from "../../ink/chord-symbol.ts";
import { Glyphs } from "../../ink/glyphs.ts";
import { inRow, paragraph, type TextFormat } from "../../ink/paragraph.ts";
import { Pen, type Stamp } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { stampBlock, type Paper } from "../../page/paper.ts";
import type { Block, NotePosition } from "../../pages.ts";
import { readChartBar } from "../cells.ts";
import type { GridCell, GridRow } from "./grid-entries.ts";

const HEIGHT = 62;
const BASELINE = 42;
const CHORD_SIZE = 31;
const SMALLEST_CHORD = 4;
/** Between a cell's sides and its chords, and the more that a repeat sign takes. */
const [PADDING, REPEAT_ROOM] = [11, 13];
const REMARK: TextFormat = { role: "remark", style: "italic", size: 17 };

interface Span {
  readonly left: number;
  readonly right: number;
}

/** A chord or a slash, and the share of its bar that has gone by when it starts. */
interface Beat {
  readonly at: number;
  readonly symbol?: ChordSymbol;
}

const symbolsOf = (bar: Bar, player: number): ChordSymbol[] =>
  readChartBar(bar, player).cells.flatMap(({ symbols }) => symbols);

/** Where chords share a bar unevenly, a slash stands for each further beat. So it does before a late first chord. */
function beatsOf(bar: Bar, player: number): Beat[] {
  const [length, beat] = [toNumber(bar.length), toNumber(bar.meter.length) / bar.meter.beats.length];
  const beats = readChartBar(bar, player).cells.flatMap(({ symbols, slashes }) =>
    symbols.flatMap((symbol) =>
      Array.from({ length: slashes + 1 }, (_, count): Beat => ({
        at: (toNumber(symbol.start) + count * beat) / length,
        symbol: count === 0 ? symbol : undefined,
      })),
    ),
  );
  const held = Math.min(bar.meter.beats.length, Math.round(((beats[0]?.at ?? 0) * length) / beat));
  return [...Array.from({ length: held }, (_, count) => ({ at: (count * beat) / length })), ...beats];
}

/** Each starts where its time does, or as near as the others allow. They get smaller until they fit. */
function drawBeats(pen: Pen, fonts: ScoreFonts, beats: readonly Beat[], { left, right }: Span): void {
  const stampsAt = (size: number): Stamp[] =>
    beats.map(({ symbol }) =>
      inRow([symbol ? chordSymbol(fonts, symbol.chord, size) : fonts.words("/", "beat", "regular", size * 0.8)], 0),
    );
  let size = CHORD_SIZE;
  while (size > SMALLEST_CHORD && inRow(stampsAt(size), size / 3).width > right - left) size--;
  const stamps = stampsAt(size);
  let edge = left;
  stamps.forEach((stamp, index) => {
    const { at, symbol } = beats[index] as Beat;
    const x = Math.max(edge, Math.min(left + at * (right - left), right - inRow(stamps.slice(index), size / 3).width));
    pen.stamp(stamp, x, BASELINE, symbol?.place);
    edge = x + stamp.width + size / 3;
  });
}

/** `inwards` is 1 at the left side of a cell, and -1 at the right. */
function drawRepeat(pen: Pen, x: number, inwards: number): void {
  pen.line("barline", x + 2 * inwards, 0, x + 2 * inwards, HEIGHT, 4);
  pen.line("barline", x + 8 * inwards, 0, x + 8 * inwards, HEIGHT, 1);
  for (const y of [-8, 8]) pen.circle("repeat-dot", x + 14.5 * inwards, HEIGHT / 2 + y, 2.6);
}

/** Jumps, remarks and the chords of a pickup. Each is put over the one before where the cell has no room beside it. */
function signsOver(context: SignContext, { bar, pickup, change }: GridCell, player: number, room: number): Stamp {
  const { fonts } = context;
  const jumps = [...(pickup?.jumps ?? []), ...(bar.jumps ?? [])];
  const leadIn = (pickup ? symbolsOf(pickup, player) : []).map(({ chord }) => chordSymbol(fonts, chord, 18));
  const bracket = (text: string): Stamp => fonts.words(text, "sign", "regular", 18);
  const remarks = new Set([change, ...bar.staves.flatMap((staff) => staff.remarks.map(({ text }) => text))]);
  const words = [...remarks].filter((text) => text && !readFigures(text)).join(", ");
  const end = endSign(context, bar);
  const stamps = [
    startSign(context, { ...bar, jumps, section: undefined }),
    leadIn.length > 0 && inRow([bracket("("), inRow(leadIn, 6), bracket(")")], 1),
    words !== "" && paragraph(fonts, words, REMARK, room),
    end,
  ].filter((stamp) => typeof stamp === "object");
  const pen = new Pen();
  let [x, floor] = [0, 0];
  for (const stamp of stamps) {
    if (x > 0 && x + stamp.width > room) [x, floor] = [0, pen.toStamp().box.top - 3];
    pen.stamp(stamp, stamp === end ? Math.max(x, room - stamp.width) : x, floor - Math.max(4, stamp.box.bottom));
    x += stamp.width + 8;
  }
  return pen.toStamp();
}

function drawEnding(pen: Pen, fonts: ScoreFonts, { bar, pickup }: GridCell, { left, right }: Span, foot: number): void {
  const { ending, repeatTimes } = bar;
  if (!ending) return;
  const [top, isFirst] = [foot - 22, ending.first || pickup?.ending?.first];
  pen.line("ending", isFirst ? left + 2 : left, top, ending.last ? right - 3 : right, top, 1.2);
  if (ending.last && repeatTimes) pen.line("ending", right - 3, top, right - 3, foot, 1.2);
  if (!isFirst) return;
  pen.line("ending", left + 2, top, left + 2, foot, 1.2);
  pen.stamp(endingLabel(fonts, ending.passes), left + 8, foot - 4);
}

const spanOf = (index: number, { width }: GridRow, room: number): Span => ({
  left: (index * room) / width,
  right: ((index + 1) * room) / width,
});

function rowStamp(context: SignContext, row: GridRow): Stamp {
  const { fonts, room } = context;
  const pen = new Pen();
  const signs = row.cells.map((cell) => signsOver(context, cell, row.player, room / row.width - 10));
  const overSigns = Math.min(0, ...signs.map((stamp) => stamp.box.top)) - 3;
  let isSilent = row.opensMusic;
  row.cells.forEach((cell, index) => {
    const { bar, pickup } = cell;
    const { left, right } = spanOf(index, row, room);
    const opens = bar.repeatStart ?? pickup?.repeatStart;
    pen.frame("barline", box(left, 0, right, HEIGHT), 1);
    if (opens) drawRepeat(pen, left, 1);
    if (bar.repeatTimes) drawRepeat(pen, right, -1);
    else if (bar.doubleBar) pen.line("barline", right - 4.5, 0, right - 4.5, HEIGHT, 1);
    const beats = beatsOf(bar, row.player);
    drawBeats(pen, fonts, beats, {
      left: left + PADDING + (opens ? REPEAT_ROOM : 0),
      right: right - PADDING - (bar.repeatTimes ? REPEAT_ROOM : 0),
    });
    isSilent &&= beats.length === 0;
    const same = fonts.glyph(Glyphs.repeat1Bar, "beat");
    if (beats.length === 0 && !isSilent) pen.stamp(same, (left + right - same.width) / 2, HEIGHT / 2);
    pen.stamp(signs[index] as Stamp, left + 5, -2);
    drawEnding(pen, fonts, cell, { left, right }, overSigns);
  });
  return pen.toStamp();
}

/** The bars of a row, pickups included. */
export const barsOf = ({ cells }: GridRow): Bar[] => cells.flatMap(({ bar, pickup }) => (pickup ? [pickup, bar] : bar));

/** Each note stands for its share of its cell, in units. */
function notePositions(row: GridRow, room: number): NotePosition[] {
  return barsOf(row).flatMap((bar, index, bars) => {
    const cell = row.cells.findIndex((_, at) => barsOf({ ...row, cells: row.cells.slice(0, at + 1) }).length > index);
    const { left, right } = spanOf(cell, row, room);
    const width = bar.pickup && index < bars.length - 1 ? PADDING : right - left;
    const xAt = (time: number): number => left + (width * time) / toNumber(bar.length);
    return bar.staves.flatMap(({ voices }, staff) =>
      voices.flatMap((notes, voice) =>
        notes.map((note) => {
          const start = toNumber(note.start);
          return {
            note,
            staff,
            voice,
            bar: index,
            box: box(xAt(start), 2, Math.min(right, xAt(start + toNumber(note.length))), HEIGHT - 2),
          };
        }),
      ),
    );
  });
}

export function gridBlock(context: SignContext, paper: Paper, row: GridRow): Block {
  const stamp = rowStamp(context, row);
  const top = stamp.box.top - 5;
  const block = stampBlock(paper, stamp, top, HEIGHT + 5);
  const scale = block.height / (Math.max(HEIGHT + 5, stamp.box.bottom) - top);
  const notes = (): NotePosition[] =>
    notePositions(row, context.room).map((one) => ({
      ...one,
      box: moveBox(one.box, paper.margin, -top * scale, scale),
    }));
  return { ...block, draw: whileRecent(() => ({ ...block.draw(), notes: notes() })) };
}
