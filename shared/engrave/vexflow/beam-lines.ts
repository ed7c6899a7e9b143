// Asks VexFlow which lines a beam has. It is asked once for each rhythm, since its notes are costly to make.
import { Beam, StemmableNote } from "vexflow/core";
import { memoize } from "../cache/memoize.ts";
import { breaksInnerBeams, hooksForwards } from "../notation/beam-groups.ts";
import type { WrittenNote } from "../notation/rhythm.ts";

/** The end of a line: a stem of the group, and how far from its middle. */
interface BeamEnd {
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
const MOST_RHYTHMS = 2000;

const endAt = (x: number): BeamEnd => ({ stem: Math.round(x / APART), offset: x - Math.round(x / APART) * APART });

/** A note as VexFlow's beams see it: a value and a stem. */
class StemmedNote extends StemmableNote {
  constructor(
    value: number,
    private readonly across: number,
  ) {
    super({ duration: String(value) });
    this.stemDirection = 1;
  }

  override getStemX(): number {
    return this.across;
  }
}

/** The side of a note's stub, where it is not left to VexFlow. */
const hookOf = (written: WrittenNote, next: WrittenNote | undefined): "L" | "R" | undefined =>
  !next || written.value < 16 || written.tuplet || written.note.grace ? undefined : hooksForwards(written) ? "R" : "L";

/** All that VexFlow is told of one note. */
type BeamedNote = readonly [value: number, hook: "L" | "R" | undefined, breaksInnerBeams: boolean];

const askVexFlow = memoize(MOST_RHYTHMS, (notes: readonly BeamedNote[]): BeamLine[] => {
  const beam = new Beam(notes.map(([value], index) => new StemmedNote(value, index * APART)));
  notes.forEach(([, hook], index) => {
    if (hook) beam.setPartialBeamSideAt(index, hook);
  });
  beam.breakSecondaryAt(notes.flatMap(([, , breaks], index) => (breaks ? index : [])));
  return LEVELS.flatMap((name, level) =>
    beam.getBeamLines(name).map(({ start, end }) => ({ level, start: endAt(start), end: endAt(end ?? start) })),
  );
});

/** The lines and stubs of the beam over a group of notes. */
export const beamLines = (group: readonly WrittenNote[]): readonly BeamLine[] =>
  askVexFlow(
    group.map((written, index): BeamedNote => {
      const next = group[index + 1];
      return [written.value, hookOf(written, next), next !== undefined && breaksInnerBeams(written, next)];
    }),
  );
