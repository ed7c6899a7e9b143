// What stands between the notes of two bars: a bar line, and any clef, key, meter or repeat sign.
import type { Bar } from "../../score/index.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { Stamp } from "../ink/pen.ts";
import { lastSetting } from "../notation/accidentals.ts";
import { clefStamp, keyStamp, meterStamp } from "../vexflow/signatures.ts";

/** A bar line from left to right: `|` is a thin line, `I` a thick one and `:` repeat dots. */
export type BarLineShape = "|" | "||" | "|I" | ":|I" | "I|:" | ":|I|:";

export const BAR_LINE_PARTS: Record<string, number> = { "|": 1.5, I: 5, ":": 4.5 };
export const BAR_LINE_GAP = 3.5;

export interface SignatureGroup {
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

type BoundaryElement = BarLineShape | Omit<SignatureGroup, "x"> | undefined;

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

/** All that `entranceOf` reads from the bar before. */
export const exitKey = (bar: Bar): string =>
  `${bar.meter.name} ${bar.repeatTimes ? ":" : bar.doubleBar || bar.jumps?.some(endsPassage) ? "d" : ""} ` +
  bar.staves.map((staff) => lastSetting(staff).clef + lastSetting(staff).key.fifths).join();

/** All that `entranceOf` reads from the bar itself. */
export const entranceKey = (bar: Bar): string =>
  `${bar.meter.name} ${bar.repeatStart ? ":" : ""}${bar.section === undefined ? "" : "s"} ` +
  bar.staves.map(({ setting }) => setting.clef + setting.key.fifths).join();

/** Whether a plain bar line joins two bars, with the same meter, clefs and keys all through the first. */
export function changesNothing(before: Bar, bar: Bar): boolean {
  if (before.repeatTimes || before.doubleBar || before.jumps || bar.repeatStart || bar.section !== undefined)
    return false;
  if (before.meter.name !== bar.meter.name) return false;
  return bar.staves.every(({ setting }, index) => {
    const old = before.staves[index];
    return (
      old?.changes.length === 0 && old.setting.clef === setting.clef && old.setting.key.fifths === setting.key.fifths
    );
  });
}

const endsPassage = (jump: string): boolean => jump === "fine" || jump === "dc" || jump === "ds";

/** The signs that lead from `before`, if there is a bar before, into `bar`. */
export function boundaryBetween(fonts: ScoreFonts, before: Bar | undefined, bar: Bar): BoundaryVariants {
  const pairs = bar.staves.map(({ setting }, index) => {
    const staff = before?.staves[index];
    return [staff ? lastSetting(staff) : setting, setting] as const;
  });
  const clefs: BoundaryElement = { kind: "clef", stamps: pairs.map(([, now]) => clefStamp(fonts, now.clef, false)) };
  const keys: BoundaryElement = {
    kind: "key",
    stamps: pairs.map(([, now]) => keyStamp(fonts, now.clef, now.key.fifths)),
  };
  const newClefs: BoundaryElement = {
    kind: "clef",
    stamps: pairs.map(([old, now]) => (old.clef === now.clef ? undefined : clefStamp(fonts, now.clef, true))),
  };
  const newKeys: BoundaryElement = {
    kind: "key",
    stamps: pairs.map(([old, { clef, key }]) =>
      old.key.fifths === key.fifths ? undefined : keyStamp(fonts, clef, key.fifths, old.key.fifths),
    ),
  };
  const meter: BoundaryElement =
    before?.meter.name === bar.meter.name
      ? undefined
      : { kind: "meter", stamps: pairs.map(() => meterStamp(fonts, bar.meter)) };

  const keyChanges = newKeys.stamps.some(Boolean);
  const double = before?.doubleBar || before?.jumps?.some(endsPassage) || keyChanges || bar.section !== undefined;
  const end: BarLineShape = before?.repeatTimes ? ":|I" : double ? "||" : "|";
  const start = bar.repeatStart && "I|:";
  const merged = start && !keyChanges && !meter;
  return {
    midLine: boundary(
      merged ? [newClefs, end === ":|I" ? ":|I|:" : start] : [newClefs, end, newKeys, meter, start],
      0,
      2,
    ),
    atLineStart: boundary([clefs, keys, meter, start], 8, 4),
    atLineEnd: boundary([newClefs, end, newKeys, meter], 0, 6),
  };
}
