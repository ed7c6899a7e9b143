// Clefs, key signatures and meters, drawn once by VexFlow and kept as stamps. y = 0 is the top line of five.
import { Clef as VexClef, KeySignature, Stave, TimeSignature, type StaveModifier } from "vexflow/core";
import type { Clef } from "../../music/clef.ts";
import { shifted } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import { memoizeByFonts, type ScoreFonts } from "../ink/score-fonts.ts";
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

/** `make` is called once VexFlow measures with these fonts. */
function record(fonts: ScoreFonts, role: string, clef: Clef, make: () => StaveModifier): Stamp {
  const pen = new Pen();
  const context = new PenContext(pen, fonts, role);
  const stave = new Stave(0, 0, 100, { spaceAboveStaffLn: 0 }).setClef(VEX_CLEFS[clef][0]).setContext(context);
  make().setStave(stave).setContext(context).draw();
  const stamp = pen.toStamp();
  return shifted(stamp, -stamp.box.left, 0);
}

export const clefStamp = memoizeByFonts((fonts, clef: Clef, small: boolean) => {
  const [name, octave] = VEX_CLEFS[clef];
  return record(fonts, "clef", clef, () => new VexClef(name, small ? "small" : "default", octave));
});

/** A key signature. A change to no sharps or flats is shown by cancelling those of `before`. */
export const keyStamp = memoizeByFonts((fonts, clef: Clef, fifths: number, before: number = 0) => {
  if (clef === "percussion" || clef === "tab" || (fifths === 0 && before === 0)) return undefined;
  const cancelled = fifths === 0 ? MAJOR_KEYS[before + 7] : undefined;
  return record(fonts, "key", clef, () => new KeySignature(MAJOR_KEYS[fifths + 7] ?? "C", cancelled));
});

/** A meter, by its name, such as `6/8` or `C|`. */
export const meterStamp = memoizeByFonts((fonts, name: string) =>
  record(fonts, "meter", "treble", () => new TimeSignature(name, 0, false)),
);
