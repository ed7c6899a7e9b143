// Dynamics, hairpins, pedal and octave lines, which belong to a staff and not to one of its voices.
import { add, compare, equal, ZERO, type Fraction } from "../../../music/fraction.ts";
import { DYNAMICS, isOneOf, type Span } from "../../../music/marks.ts";
import { direction, type Cue } from "./cues.ts";
import type { WrittenBar } from "./parts.ts";
import { tag } from "./xml.ts";

type Line = Exclude<Span, "slur">;

/** An octave line's type says where its notes are printed: down, under 8va. */
const ELEMENTS: Readonly<Record<Line, readonly [element: string, start: string]>> = {
  cresc: ["wedge", "crescendo"],
  dim: ["wedge", "diminuendo"],
  pedal: ["pedal", "start"],
  "8va": ["octave-shift", "down"],
  "8vb": ["octave-shift", "up"],
};

const isLine = (span: Span): span is Line => span !== "slur";

interface Turn {
  readonly time: Fraction;
  readonly line: Line;
  readonly starts: boolean;
  readonly early: boolean;
}

/** Follows the lines of one stave. Ask for its bars in order. */
export class Lines {
  private readonly staff: number | undefined;
  private readonly open = new Set<Line>();

  constructor(staff: number | undefined) {
    this.staff = staff;
  }

  cuesOf(bar: WrittenBar, length: Fraction, next: WrittenBar | undefined): Cue[] {
    const cues = [...this.dynamicsOf(bar), ...this.turnsOf(bar).flatMap((turn) => this.cuesAt(turn))];
    for (const line of [...this.open]) {
      if (next?.source.openSpans.some(({ span }) => span === line)) continue;
      cues.push(...this.cuesAt({ time: length, line, starts: false, early: true }));
    }
    return cues;
  }

  private dynamicsOf({ values }: WrittenBar): Cue[] {
    const cues: Cue[] = [];
    for (const { note, start, first } of values) {
      for (const mark of first ? (note.marks ?? []) : []) {
        if (!isOneOf(DYNAMICS, mark)) continue;
        const markup = direction("below", this.staff, tag("dynamics", {}, tag(mark)));
        if (!cues.some((cue) => cue.markup === markup && equal(cue.time, start)))
          cues.push({ time: start, markup, early: note.grace });
      }
    }
    return cues;
  }

  /** A line covers the note that closes it, unless another of its kind starts there. */
  private turnsOf({ values }: WrittenBar): Turn[] {
    const turns: Turn[] = [];
    const ends = new Map<string, Turn>();
    for (const { note, start, first } of values) {
      if (!first) continue;
      const [opens, closes] = [note.opens?.filter(isLine) ?? [], note.closes?.filter(isLine) ?? []];
      for (const line of closes) {
        const stop: Turn = { time: add(start, note.grace ? ZERO : note.length), line, starts: false, early: true };
        ends.set(ELEMENTS[line][0], stop);
        turns.push(stop);
      }
      for (const line of opens) {
        const stop = ends.get(ELEMENTS[line][0]);
        if (stop && compare(stop.time, start) > 0) turns.splice(turns.indexOf(stop), 1);
        ends.delete(ELEMENTS[line][0]);
        turns.push({ time: start, line, starts: true, early: note.grace === true });
      }
    }
    return turns.sort((a, b) => compare(a.time, b.time));
  }

  private cuesAt({ time, line, starts, early }: Turn): Cue[] {
    const [element, start] = ELEMENTS[line];
    const cue = (which: Line, type: string): Cue => {
      const look = element === "pedal" ? { line: "yes", sign: "yes" } : element === "wedge" ? {} : { size: 8 };
      const what = tag(element, { type, number: this.staff ?? 1, ...look });
      return { time, early, markup: direction(which === "8va" ? "above" : "below", this.staff, what) };
    };
    const rival = [...this.open].find((other) => ELEMENTS[other][0] === element);
    if (!starts) return this.open.delete(line) ? [cue(line, "stop")] : [];
    // A change of pedal is a stop and a start too, since MuseScore 3 passes over the type "change".
    if (rival) this.open.delete(rival);
    this.open.add(line);
    return [...(rival ? [cue(rival, "stop")] : []), cue(line, start)];
  }
}
