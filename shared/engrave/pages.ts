// Pages: what the screen, the printer and every export paint. Lengths are in points, and y grows downwards.
import type { Note } from "../score/index.ts";
import type { Layout, Place } from "../syntax/index.ts";
import type { FontName, Shaping } from "./fonts/font-metrics.ts";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

interface OperationBase {
  /** The true bounds of the ink. */
  readonly box: Box;
  /** What it is, in a musician's words: `notehead`, `stem`, `lyric`, `chord`, `staff`. */
  readonly role: string;
  /** The text that it came from. */
  readonly place?: Place;
}

/** One music glyph, or a run of words in one font, from the left end of its baseline. Text is set without kerning. */
export interface TextOperation extends OperationBase {
  readonly kind: "glyph" | "text";
  readonly text: string;
  readonly font: FontName;
  readonly size: number;
  readonly x: number;
  readonly y: number;
  /** For a script that is shaped: what to draw in place of its characters. */
  readonly shaping?: Shaping;
}

export interface PathOperation extends OperationBase {
  readonly kind: "path";
  /** SVG's M, L, C and Z. Each takes its coordinates from `points` in turn. */
  readonly verbs: string;
  readonly points: readonly number[];
  /** The width of the line. Without one, the path is filled. */
  readonly stroke?: number;
  readonly dash?: readonly number[];
}

/** Everything is painted in one ink, so the order of operations does not matter. */
export type Operation = TextOperation | PathOperation;

/** Where a note, chord or rest stands in a block, for cursors and clicks. */
export interface NotePosition {
  readonly note: Note;
  /** Counted from the block's first bar. */
  readonly bar: number;
  readonly staff: number;
  readonly voice: number;
  readonly box: Box;
}

export interface Drawing {
  readonly operations: readonly Operation[];
  readonly notes: readonly NotePosition[];
}

/**
 * One thing on a page: a system, the title, a line of text, a page number. Its size is known without drawing it.
 * A block whose picture is unchanged by an edit should be the same object, so that it is not painted again.
 */
export interface Block {
  readonly width: number;
  readonly height: number;
  /** Measured from the block's top left corner. The result is remembered while the block is in use. */
  draw(): Drawing;
}

export interface PlacedBlock {
  readonly block: Block;
  readonly x: number;
  readonly y: number;
  /** The bars that it shows, as indexes of `Score.bars`. */
  readonly firstBar: number;
  readonly barCount: number;
  /** In a book: the index of the piece whose bars and lines those are, or `HEAD`. */
  readonly piece?: number;
  /** On a row of the contents: the index of the piece that it leads to. */
  readonly link?: number;
  readonly isFooter?: true;
}

/** In place of a piece's index, for what belongs to the book itself. */
export const HEAD = -1;

/** Where on a page of a book a piece starts. */
export interface PieceStart {
  readonly piece: number;
  readonly title: string;
  readonly y: number;
}

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly blocks: readonly PlacedBlock[];
  /** In a book: the pieces that have blocks here, and those of them that start here. */
  readonly pieces?: readonly number[];
  readonly starts?: readonly PieceStart[];
}

/** The same page, with each block's drawing passed through `change` whenever it is drawn. */
export function mapDrawings(page: Page, change: (drawing: Drawing, placed: PlacedBlock) => Drawing): Page {
  const changed = (placed: PlacedBlock): Block => ({
    ...placed.block,
    draw: () => change(placed.block.draw(), placed),
  });
  return { ...page, blocks: page.blocks.map((placed) => ({ ...placed, block: changed(placed) })) };
}

/** How the screen wants a score laid out, where that differs from its options. */
export interface ScreenView {
  /** One endless page of this width, in place of the score's paper. */
  readonly width?: number;
  readonly layout?: Layout;
}
