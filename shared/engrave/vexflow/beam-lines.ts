// Asks VexFlow which lines a beam has. It is asked once for each rhythm, since its notes are costly to make.
import { Beam, StemmableNote } from "vexflow/core";
import { breaksInnerBeams, hooksForwards } from "../notation/beam-groups.ts";
import type { WrittenNote } from "../notation/rhythm.ts";

/** The end of a line: a stem of the group, and how far from its middle. */
export interface BeamEnd {
  readonly stem: number;
  readonly offset: number;
}

export interface BeamLine {
  /** 0 is the outer line. */
  readonly level: number;
  readonly start: BeamEnd;
  readonly end: BeamEnd;
}

/** VexFlow names each level by the longest value that lacks it. */
const LEVELS = ["4", "8", "16", "32", "64"];
/** Stems are put so far apart that each end shows which stem it belongs to. */
const APART = 1024;
const MOST_KNOWN = 2000;

const endAt = (x: number): BeamEnd => ({ stem: Math.round(x / APART), offset: x - Math.round(x / APART) * APART });

/** A note as VexFlow's beams see it: a value and a stem. */
class StemmedNote extends StemmableNote {
  private readonly across: number;

  constructor(value: number, across: number) {
    super({ duration: String(value) });
    this.across = across;
    this.stemDirection = 1;
  }

  override getStemX(): number {
    return this.across;
  }
}

/** The side of a note's stub, where it is not left to VexFlow. */
const hookOf = (written: WrittenNote, next: WrittenNote | undefined): "L" | "R" | undefined =>
  !next || written.value < 16 || written.tuplet || written.note.grace ? undefined : hooksForwards(written) ? "R" : "L";

const breaksAfter = (written: WrittenNote, next: WrittenNote | undefined): boolean =>
  next !== undefined && breaksInnerBeams(written, next);

function askVexFlow(group: readonly WrittenNote[]): BeamLine[] {
  const beam = new Beam(group.map(({ value }, index) => new StemmedNote(value, index * APART)));
  group.forEach((written, index) => {
    const hook = hookOf(written, group[index + 1]);
    if (hook) beam.setPartialBeamSideAt(index, hook);
  });
  beam.breakSecondaryAt(group.flatMap((written, index) => (breaksAfter(written, group[index + 1]) ? index : [])));
  return LEVELS.flatMap((name, level) =>
    beam.getBeamLines(name).map(({ start, end }) => ({ level, start: endAt(start), end: endAt(end ?? start) })),
  );
}

const known = new Map<string, readonly BeamLine[]>();

export function beamLines(group: readonly WrittenNote[]): readonly BeamLine[] {
  let key = "";
  group.forEach((written, index) => {
    const next = group[index + 1];
    key += `${written.value}${hookOf(written, next) ?? ""}${breaksAfter(written, next) ? "|" : " "}`;
  });
  let lines = known.get(key);
  if (!lines) {
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(key, (lines = askVexFlow(group)));
  }
  return lines;
}
