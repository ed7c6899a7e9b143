// Clefs, key signatures and meters, drawn once by VexFlow and kept as stamps. y = 0 is the top line of five.
import { Clef as VexClef, KeySignature, Stave, TimeSignature, type StaveModifier } from "vexflow/core";
import type { Clef } from "../../music/clef.ts";
import type { Meter } from "../../music/meter.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { shifted } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import { PenContext } from "./pen-context.ts";

const MAJOR_KEYS = "Cb Gb Db Ab Eb Bb F C G D A E B F# C#".split(" ");

/** Beside tab, notes are written as for a guitar. */
const VEX_CLEFS: Record<Clef, readonly [name: string, octave?: string]> = {
  treble: ["treble"],
  bass: ["bass"],
  alto: ["alto"],
  tenor: ["tenor"],
  treble8: ["treble", "8vb"],
  bass8: ["bass", "8vb"],
  tab: ["treble", "8vb"],
  percussion: ["percussion"],
};

function record(fonts: ScoreFonts, role: string, key: string, clef: Clef, make: () => StaveModifier): Stamp {
  return fonts.cached(`${role} ${clef} ${key}`, () => {
    const pen = new Pen();
    const context = new PenContext(pen, fonts);
    context.role = role;
    const stave = new Stave(0, 0, 100, { spaceAboveStaffLn: 0 }).setClef(VEX_CLEFS[clef][0]).setContext(context);
    make().setStave(stave).setContext(context).draw();
    const stamp = pen.toStamp();
    return shifted(stamp, -stamp.box.left, 0);
  });
}

export function clefStamp(fonts: ScoreFonts, clef: Clef, small: boolean): Stamp {
  const [name, octave] = VEX_CLEFS[clef];
  const size = small ? "small" : "default";
  return record(fonts, "clef", size, clef, () => new VexClef(name, size, octave));
}

/** A key signature. A change to no sharps or flats is shown by cancelling those of `before`. */
export function keyStamp(fonts: ScoreFonts, clef: Clef, fifths: number, before = 0): Stamp | undefined {
  if (clef === "percussion" || clef === "tab" || (fifths === 0 && before === 0)) return undefined;
  const cancelled = fifths === 0 ? MAJOR_KEYS[before + 7] : undefined;
  const name = MAJOR_KEYS[fifths + 7] ?? "C";
  return record(fonts, "key", `${name} ${cancelled}`, clef, () => new KeySignature(name, cancelled));
}

export const meterStamp = (fonts: ScoreFonts, meter: Meter): Stamp =>
  record(fonts, "meter", meter.name, "treble", () => new TimeSignature(meter.name, 0, false));
