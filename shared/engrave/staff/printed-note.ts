// One note, stack or rest as it is printed. y = 0 is the top line of five.
import type { Clef } from "../../music/clef.ts";
import { hasMark, headShapeOf, isSmall } from "../../music/marked-note.ts";
import { staffStep } from "../../music/pitch/pitch.ts";
import type { Head, Note } from "../../score/index.ts";
import type { Place } from "../../syntax/index.ts";
import { moveBox } from "../ink/box.ts";
import { Glyphs, headGlyph, restGlyph } from "../ink/glyphs.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { drumPlace } from "../notation/drums.ts";
import type { WrittenNote } from "../notation/rhythm.ts";
import type { Box } from "../pages.ts";
import { STEM_WIDTH } from "../vexflow/pen-context.ts";
import { MIDDLE_LINE } from "./staff-lines.ts";

const GRACE_SIZE = 0.65;
const CUE_SIZE = 0.72;

export interface PlacedHead {
  /** Absent for a rest or a slash. */
  readonly head: Head | undefined;
  readonly glyph: string;
  /** 1, or less for a small head in a stack of full size. */
  readonly scale: number;
  readonly ink: Box;
  /** The alteration printed before it. */
  readonly accidental: number | undefined;
  /** From the note. */
  x: number;
  y: number;
}

/** The room that is left for the end of a slur, between a note and its ornament or fermata. */
export interface SlurSpace {
  readonly above: boolean;
  /** The heights at which the note ends and the mark begins. */
  readonly floor: number;
  readonly roof: number;
  /** Half the mark's width. */
  readonly reach: number;
}

/** The fields that can be changed are settled while the bar is measured, and never afterwards. */
export interface PrintedNote {
  readonly written: WrittenNote;
  readonly voice: number;
  /** An index into the times of its staff's bar. */
  readonly column: number;
  readonly grace: boolean;
  /** How many staves from its voice's own it is printed: -1, 0 or 1. */
  readonly offset: number;
  /** It is hidden, or printed on another staff, so here it only takes its time. */
  readonly unseen: boolean;
  /** 1, or less for a grace or cue note. */
  readonly size: number;
  /** From top to bottom. A silence has none, nor has a rest that another voice prints. */
  heads: readonly PlacedHead[];
  /** Of one head. */
  readonly width: number;
  /** From its column. */
  x: number;
  /** Whether its stem points up, or would if it had one. */
  up: boolean;
  /** Whether another voice is printed while it or its beam lasts, so that it keeps to its side. */
  shared: boolean;
  /** Where the stem ends, if it has one. Under a beam, the furthest that it can reach. */
  tip: number | undefined;
  beamed: boolean;
  /** Its beam lies between two staves, and `tip` only keeps the room for its stem. */
  beamCrosses: boolean;
  /** Its end of the small slur of a hammer-on or pull-off. In a run of them, all but the first are "to". */
  legato: "from" | "to" | undefined;
  slurSpace: SlurSpace | undefined;
  /** Where a tie can start: past the heads and dots, from its column. */
  end: number;
}

/** The `staffStep` of each clef's middle line. */
export const MIDDLE_STEPS: Record<Clef, number> = {
  treble: 34,
  bass: 22,
  alto: 28,
  tenor: 26,
  treble8: 27,
  bass8: 15,
  tab: 27,
  percussion: 34,
};

/** Whether it has no heads to print. */
export const isRest = ({ written: { note }, unseen }: PrintedNote): boolean =>
  unseen || note.kind === "rest" || note.kind === "silence";
export const placeOf = ({ written }: PrintedNote): Place => written.note.place;
export const topHead = (printed: PrintedNote): number => printed.heads[0]?.y ?? MIDDLE_LINE;
export const bottomHead = (printed: PrintedNote): number => printed.heads[printed.heads.length - 1]?.y ?? MIDDLE_LINE;

/** How far a tie arches from the middle of its head. */
export const TIE_REACH = 14;

/** Whether a tie leaves some head of a note. */
export const isTied = ({ written: { note, last, value }, tip }: PrintedNote): boolean =>
  note.kind === "slash" ? !last && (tip !== undefined || value < 2) : note.heads.some((head) => head.tie || !last);

export const touchesTie = (printed: PrintedNote): boolean =>
  printed.legato !== undefined ||
  !printed.written.first ||
  isTied(printed) ||
  printed.written.note.heads.some((head) => head.tiedFrom);

/** The middle of the stem, from the column. */
export const stemX = ({ x, up, width }: PrintedNote): number => x + (up ? width - STEM_WIDTH / 2 : STEM_WIDTH / 2);

/** Where the stem leaves the head that is furthest from its tip. */
export function stemRoot(printed: PrintedNote): number {
  const head = printed.up ? printed.heads[printed.heads.length - 1] : printed.heads[0];
  // Slashes and crosses meet their stem at a corner.
  const cornered = !head?.head || head.glyph === headGlyph("cross", 4);
  const inset = (cornered ? (head?.ink.bottom ?? 1) - 1 : 1.6) * printed.size;
  return (head?.y ?? MIDDLE_LINE) + (printed.up ? -inset : inset);
}

/** The ink of a head, from its column. */
export const headBox = (printed: PrintedNote, head: PlacedHead): Box =>
  moveBox(head.ink, printed.x + head.x, head.y, printed.size);

/** The line or space of a head that has a pitch. */
const headY = (head: Head, note: Note, clef: Clef): number =>
  MIDDLE_LINE - 5 * (staffStep(head.pitch) - 7 * (note.ottava ?? 0) - MIDDLE_STEPS[clef]);

/** Gives the alteration to print before a head, if any. */
type SignChooser = (head: Head) => number | undefined;

function placedHeads(fonts: ScoreFonts, written: WrittenNote, clef: Clef, signFor: SignChooser): PlacedHead[] {
  const { note, value } = written;
  const placed = (glyph: string, y: number, head?: Head, accidental?: number): PlacedHead => {
    const scale = head?.marks && isSmall(head) && !isSmall(note) && !note.grace ? CUE_SIZE : 1;
    const ink = scale === 1 ? fonts.ink(glyph) : moveBox(fonts.ink(glyph), 0, 0, scale);
    return { head, glyph, scale, ink, accidental, x: 0, y };
  };
  if (written.isRepeatSign) return [{ ...placed(Glyphs.repeat1Bar, MIDDLE_LINE), x: -4 }];
  if (note.kind === "silence") return [];
  if (note.kind === "rest") return [placed(restGlyph(value), value === 1 ? 10 : MIDDLE_LINE)];
  if (note.kind === "slash") return [placed(headGlyph("slash", value), MIDDLE_LINE)];
  const heads = note.heads.map((head) => {
    const isHarmonic = hasMark(note, "harmonic") || hasMark(head, "harmonic");
    const marked = headShapeOf(note, head) ?? (isHarmonic ? "diamond" : undefined);
    const shape = marked === "slashhead" ? "slash" : marked === "headless" ? "normal" : marked;
    if (clef === "percussion") {
      const drum = drumPlace(head.midi);
      return placed(headGlyph(shape ?? drum.head, value), MIDDLE_LINE - 5 * drum.step, head);
    }
    const y = headY(head, note, clef);
    const accidental = written.first && !head.dead ? signFor(head) : undefined;
    return placed(headGlyph(shape ?? (head.dead ? "cross" : "normal"), value), y, head, accidental);
  });
  return heads.length > 1 ? heads.sort((a, b) => a.y - b.y) : heads;
}

/** A note with its heads on their lines, and no stem yet. */
export function createPrintedNote(
  fonts: ScoreFonts,
  written: WrittenNote,
  voice: number,
  column: number,
  clef: Clef,
  signFor: SignChooser,
  { offset, unseen }: Pick<PrintedNote, "offset" | "unseen">,
): PrintedNote {
  const heads = unseen ? [] : placedHeads(fonts, written, clef, signFor);
  const grace = written.note.grace === true;
  const size = grace ? GRACE_SIZE : isSmall(written.note) ? CUE_SIZE : 1;
  let width = 0;
  for (const head of heads) width = Math.max(width, head.ink.right * size);
  return {
    written,
    voice,
    column,
    grace,
    offset,
    unseen,
    size,
    heads,
    width,
    x: 0,
    up: true,
    shared: false,
    tip: undefined,
    beamed: false,
    beamCrosses: false,
    legato: undefined,
    slurSpace: undefined,
    end: width,
  };
}
