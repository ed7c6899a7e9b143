// What stands between the notes of two bars: a bar line, and any clef, key, meter or repeat sign.
import type { Bar } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import type { Stamp } from "../ink/pen.ts";
import { lastSetting } from "../notation/accidentals.ts";
import { clefStamp, keyStamp, meterStamp } from "../vexflow/signatures.ts";

/** A bar line from left to right: `|` is a thin line, `I` a thick one and `:` repeat dots. */
export type BarLine = "|" | "||" | "|I" | ":|I" | "I|:" | ":|I|:";

export const BAR_LINE_PARTS: Record<string, number> = { "|": 1.5, I: 5, ":": 4.5 };
export const BAR_LINE_GAP = 3.5;

export interface Signs {
  readonly kind: "clef" | "key" | "meter";
  readonly x: number;
  /** By staff. */
  readonly stamps: readonly (Stamp | undefined)[];
}

export interface Junction {
  readonly width: number;
  readonly barLines: readonly { readonly line: BarLine; readonly x: number }[];
  readonly signs: readonly Signs[];
  /** The middle of the first bar line, or the end if there is none. */
  readonly divide: number;
}

/** The three ways in which a bar can be entered. */
export interface Entrance {
  /** In the middle of a line. */
  readonly joint: Junction;
  /** At the start of a line. */
  readonly opening: Junction;
  /** At the end of the line before, with courtesy signs. */
  readonly closing: Junction;
}

type Piece = BarLine | Omit<Signs, "x"> | undefined;

function junction(pieces: readonly Piece[], start: number, tail: number): Junction {
  const barLines: { line: BarLine; x: number }[] = [];
  const signs: Signs[] = [];
  let x = start;
  let divide: number | undefined;
  let gap = 0;
  let endsInSign = false;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      const width = [...piece].reduce((sum, part) => sum + (BAR_LINE_PARTS[part] ?? 0) + BAR_LINE_GAP, -BAR_LINE_GAP);
      barLines.push({ line: piece, x: (x += gap) });
      divide ??= x + (piece === ":|I" || piece === "|I" ? width - 1 : piece === "I|:" ? 1 : width / 2);
      x += width;
    } else if (piece?.stamps.some(Boolean)) {
      signs.push({ ...piece, x: (x += gap) });
      x += Math.max(...piece.stamps.map((stamp) => stamp?.width ?? 0));
    } else continue;
    gap = 8;
    endsInSign = typeof piece !== "string";
  }
  const width = x + (endsInSign ? tail : 0);
  return { width, barLines, signs, divide: divide ?? width };
}

/** The junction after the last bar of a score. */
export const finalJunction = (bar: Bar): Junction => junction([bar.repeatTimes ? ":|I" : "|I"], 0, 0);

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
export function entranceOf(face: Face, before: Bar | undefined, bar: Bar): Entrance {
  const pairs = bar.staves.map(({ setting }, index) => {
    const staff = before?.staves[index];
    return [staff ? lastSetting(staff) : setting, setting] as const;
  });
  const clefs: Piece = { kind: "clef", stamps: pairs.map(([, now]) => clefStamp(face, now.clef, false)) };
  const keys: Piece = { kind: "key", stamps: pairs.map(([, now]) => keyStamp(face, now.clef, now.key.fifths)) };
  const newClefs: Piece = {
    kind: "clef",
    stamps: pairs.map(([old, now]) => (old.clef === now.clef ? undefined : clefStamp(face, now.clef, true))),
  };
  const newKeys: Piece = {
    kind: "key",
    stamps: pairs.map(([old, { clef, key }]) =>
      old.key.fifths === key.fifths ? undefined : keyStamp(face, clef, key.fifths, old.key.fifths),
    ),
  };
  const meter: Piece =
    before?.meter.name === bar.meter.name
      ? undefined
      : { kind: "meter", stamps: pairs.map(() => meterStamp(face, bar.meter)) };

  const keyChanges = newKeys.stamps.some(Boolean);
  const double = before?.doubleBar || before?.jumps?.some(endsPassage) || keyChanges || bar.section !== undefined;
  const end: BarLine = before?.repeatTimes ? ":|I" : double ? "||" : "|";
  const start = bar.repeatStart && "I|:";
  const merged = start && !keyChanges && !meter;
  return {
    joint: junction(
      merged ? [newClefs, end === ":|I" ? ":|I|:" : start] : [newClefs, end, newKeys, meter, start],
      0,
      2,
    ),
    opening: junction([clefs, keys, meter, start], 8, 4),
    closing: junction([newClefs, end, newKeys, meter], 0, 6),
  };
}
