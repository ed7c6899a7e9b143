// Dynamics, hairpins, pedal and octave lines, which belong to a staff and not to one of its voices.
import { add, compare, equal, ZERO, type Fraction } from "../../../../music/fraction.ts";
import type { Span } from "../../../../music/marks.ts";
import { hasSpanOfKind, kindsOf } from "../../../../score/index.ts";
import { MARK_ELEMENTS, markMarkup } from "../../marks.ts";
import { LINE_ELEMENTS, type LineSpan } from "../../names.ts";
import type { PrintedBar } from "../parts.ts";
import { tag } from "../xml.ts";
import { direction, type TimedElement } from "./timed-element.ts";

const isLine = (span: Span): span is LineSpan => span !== "slur";

interface LineEnd {
  readonly time: Fraction;
  readonly line: LineSpan;
  readonly starts: boolean;
  readonly early: boolean;
}

/** Follows the lines of one staff. Ask for its bars in order. */
export class LineWriter {
  private readonly open = new Set<LineSpan>();

  constructor(private readonly staff: number | undefined) {}

  elementsOf(bar: PrintedBar, length: Fraction, next: PrintedBar | undefined): TimedElement[] {
    const elements = [...this.dynamicsOf(bar), ...this.endsOf(bar).flatMap((end) => this.elementsAt(end))];
    for (const line of [...this.open]) {
      if (hasSpanOfKind(next?.source.openSpans, line)) continue;
      elements.push(...this.elementsAt({ time: length, line, starts: false, early: true }));
    }
    return elements;
  }

  private dynamicsOf({ values }: PrintedBar): TimedElement[] {
    const elements: TimedElement[] = [];
    for (const { note, start, first, value } of values) {
      for (const mark of first ? (note.marks ?? []) : []) {
        if (MARK_ELEMENTS[mark].group !== "dynamics") continue;
        const markup = direction("below", this.staff, tag("dynamics", {}, markMarkup(mark, value)));
        if (!elements.some((timed) => timed.markup === markup && equal(timed.time, start)))
          elements.push({ time: start, markup, early: note.grace });
      }
    }
    return elements;
  }

  /** A line covers the note that closes it, unless another of its kind starts there. */
  private endsOf({ values }: PrintedBar): LineEnd[] {
    const lineEnds: LineEnd[] = [];
    const ends = new Map<string, LineEnd>();
    for (const { note, start, first } of values) {
      if (!first) continue;
      const [opens, closes] = [kindsOf(note.opens).filter(isLine), kindsOf(note.closes).filter(isLine)];
      for (const line of closes) {
        const stop: LineEnd = { time: add(start, note.grace ? ZERO : note.length), line, starts: false, early: true };
        ends.set(LINE_ELEMENTS[line][0], stop);
        lineEnds.push(stop);
      }
      for (const line of opens) {
        const stop = ends.get(LINE_ELEMENTS[line][0]);
        if (stop && compare(stop.time, start) > 0) lineEnds.splice(lineEnds.indexOf(stop), 1);
        ends.delete(LINE_ELEMENTS[line][0]);
        lineEnds.push({ time: start, line, starts: true, early: note.grace === true });
      }
    }
    return lineEnds.sort((a, b) => compare(a.time, b.time));
  }

  private elementsAt({ time, line, starts, early }: LineEnd): TimedElement[] {
    const [element, start] = LINE_ELEMENTS[line];
    const timed = (which: LineSpan, type: string): TimedElement => {
      const look = element === "pedal" ? { line: "yes", sign: "yes" } : element === "wedge" ? {} : { size: 8 };
      const what = tag(element, { type, number: this.staff ?? 1, ...look });
      return { time, early, markup: direction(which === "8va" ? "above" : "below", this.staff, what) };
    };
    const sameKind = [...this.open].find((other) => LINE_ELEMENTS[other][0] === element);
    if (!starts) return this.open.delete(line) ? [timed(line, "stop")] : [];
    // A change of pedal is a stop and a start too, since MuseScore 3 passes over the type "change".
    if (sameKind) this.open.delete(sameKind);
    this.open.add(line);
    return [...(sameKind ? [timed(sameKind, "stop")] : []), timed(line, start)];
  }
}
