// What stands between the notes of two bars: a bar line, and any clef, key, meter or repeat sign.
import type { Clef } from "../../music/clef.ts";
import type { Bar, StaffSetting } from "../../score/index.ts";
import { memoizeLast } from "../cache/memoize.ts";
import type { Stamp } from "../ink/pen.ts";
import { memoizeByFonts, type ScoreFonts } from "../ink/score-fonts.ts";
import { lastSetting } from "../notation/accidentals.ts";
import { clefStamp, keyStamp, meterStamp } from "../vexflow/signatures.ts";

/** A bar line from left to right: `|` is a thin line, `I` a thick one and `:` repeat dots. */
export type BarLineShape = "|" | "||" | "|I" | ":|I" | "I|:" | ":|I|:";

export const BAR_LINE_PARTS: Record<string, number> = { "|": 1.5, I: 5, ":": 4.5 };
export const BAR_LINE_GAP = 3.5;

interface SignatureGroup {
  readonly kind: "clef" | "key" | "meter";
  readonly x: number;
  /** By staff. */
  readonly stamps: readonly (Stamp | undefined)[];
}

export interface Boundary {
  readonly width: number;
  readonly barLines: readonly { readonly line: BarLineShape; readonly x: number }[];
  readonly signatures: readonly SignatureGroup[];
  /** The middle of the first bar line, or the end if there is none. */
  readonly barLineX: number;
}

/** The boundary before a bar, for each place in a line that it can have. */
export interface BoundaryVariants {
  /** In the middle of a line. */
  readonly midLine: Boundary;
  /** At the start of a line. */
  readonly atLineStart: Boundary;
  /** At the end of the line before, with courtesy signs. */
  readonly atLineEnd: Boundary;
}

type Signs = Omit<SignatureGroup, "x">;
type BoundaryElement = BarLineShape | Signs | undefined;

function boundary(elements: readonly BoundaryElement[], start: number, tail: number): Boundary {
  const barLines: { line: BarLineShape; x: number }[] = [];
  const signatures: SignatureGroup[] = [];
  let x = start;
  let barLineX: number | undefined;
  let gap = 0;
  let endsInSign = false;
  for (const element of elements) {
    if (typeof element === "string") {
      const width = [...element].reduce((sum, part) => sum + (BAR_LINE_PARTS[part] ?? 0) + BAR_LINE_GAP, -BAR_LINE_GAP);
      barLines.push({ line: element, x: (x += gap) });
      barLineX ??= x + (element === ":|I" || element === "|I" ? width - 1 : element === "I|:" ? 1 : width / 2);
      x += width;
    } else if (element?.stamps.some(Boolean)) {
      signatures.push({ ...element, x: (x += gap) });
      x += Math.max(...element.stamps.map((stamp) => stamp?.width ?? 0));
    } else continue;
    gap = 8;
    endsInSign = typeof element !== "string";
  }
  const width = x + (endsInSign ? tail : 0);
  return { width, barLines, signatures, barLineX: barLineX ?? width };
}

/** The boundary after the last bar of a score. */
export const finalBoundary = (bar: Bar): Boundary => boundary([bar.repeatTimes ? ":|I" : "|I"], 0, 0);

interface Signature {
  readonly clef: Clef;
  readonly fifths: number;
}

/** All that a boundary depends on, of the bar on one side of it. */
interface BarEdge {
  readonly meter: string;
  readonly staves: readonly Signature[];
  /** Whether this side asks for a repeat sign, and for a double bar line. */
  readonly repeat: boolean;
  readonly double: boolean;
}

const signatureOf = ({ clef, key }: StaffSetting): Signature => ({ clef, fifths: key.fifths });
const endsPassage = (jump: string): boolean => jump === "fine" || jump === "dc" || jump === "ds";

const endOf = (bar: Bar): BarEdge => ({
  meter: bar.meter.name,
  staves: bar.staves.map((staff) => signatureOf(lastSetting(staff))),
  repeat: Boolean(bar.repeatTimes),
  double: Boolean(bar.doubleBar || bar.jumps?.some(endsPassage)),
});

const startOf = (bar: Bar): BarEdge => ({
  meter: bar.meter.name,
  staves: bar.staves.map(({ setting }) => signatureOf(setting)),
  repeat: Boolean(bar.repeatStart),
  double: bar.section !== undefined,
});

const variantsFor = memoizeByFonts((fonts, before: BarEdge | undefined, bar: BarEdge): BoundaryVariants => {
  const group = (kind: Signs["kind"], stampOf: (now: Signature, old: Signature) => Stamp | undefined): Signs => ({
    kind,
    stamps: bar.staves.map((now, index) => stampOf(now, before?.staves[index] ?? now)),
  });
  const clefs = group("clef", ({ clef }) => clefStamp(fonts, clef, false));
  const keys = group("key", ({ clef, fifths }) => keyStamp(fonts, clef, fifths));
  const newClefs = group("clef", ({ clef }, old) => (old.clef === clef ? undefined : clefStamp(fonts, clef, true)));
  const newKeys = group("key", ({ clef, fifths }, old) =>
    old.fifths === fifths ? undefined : keyStamp(fonts, clef, fifths, old.fifths),
  );
  const meter = before?.meter === bar.meter ? undefined : group("meter", () => meterStamp(fonts, bar.meter));

  const keyChanges = newKeys.stamps.some(Boolean);
  const double = before?.double || bar.double || keyChanges;
  const end: BarLineShape = before?.repeat ? ":|I" : double ? "||" : "|";
  const start = bar.repeat ? "I|:" : undefined;
  const ending: BoundaryElement[] = [newClefs, end, newKeys, meter];
  // With no key or meter between them, the bar line and the repeat sign are one.
  const merged = start && !keyChanges && !meter;
  return {
    midLine: boundary(merged ? [newClefs, end === ":|I" ? ":|I|:" : start] : [...ending, start], 0, 2),
    atLineStart: boundary([clefs, keys, meter, start], 8, 4),
    atLineEnd: boundary(ending, 0, 6),
  };
});

/** The signs that lead from `before`, if there is a bar before, into `bar`. Equal ones are the same object. */
export type BoundaryFinder = (before: Bar | undefined, bar: Bar) => BoundaryVariants;

export function boundaryFinder(fonts: ScoreFonts): BoundaryFinder {
  const between = memoizeLast((end: BarEdge | undefined, start: BarEdge) => variantsFor(fonts, end, start));
  return (before, bar) => between(before && endOf(before), startOf(bar));
}
