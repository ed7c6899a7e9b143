// Reads clefs, keys, meters and the details of staves.
import { CLEFS, type Clef } from "../../../music/clef.ts";
import { parseMeter, type Meter } from "../../../music/meter.ts";
import { parseMode, type Key } from "../../../music/pitch/key.ts";
import { midiNumber, NOTE_LETTERS, type Pitch } from "../../../music/pitch/pitch.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralSign, NeutralStaff } from "../../neutral/form.ts";
import { CLEF_SIGNS } from "../names.ts";
import { child, children, numberOf, textOf, within, type Element } from "./xml.ts";

/** Reads `<step>`, `<alter>` and `<octave>`, or their twins with a prefix. */
export function readPitch(element: Element | undefined, prefix = ""): Pitch | undefined {
  const letter = textOf(element, `${prefix}step`).toUpperCase();
  if (!/^[A-G]$/.test(letter)) return undefined;
  const alter = numberOf(element, `${prefix}alter`) ?? 0;
  return {
    step: NOTE_LETTERS.indexOf(letter),
    // A quarter tone goes towards its plain letter.
    alter: within(alter - Math.sign(alter) / 100, -12, 12) + 0,
    octave: within(numberOf(element, `${prefix}octave`) ?? 4, -1, 10),
  };
}

export function readClef(clef: Element, losses: Losses): Clef {
  const sign = textOf(clef, "sign");
  if (sign === "TAB" || sign === "percussion") return sign === "TAB" ? "tab" : sign;
  const line = numberOf(clef, "line") ?? (sign === "F" ? 4 : sign === "C" ? 3 : 2);
  const octave = numberOf(clef, "clef-octave-change") ?? 0;
  const same = CLEFS.find((name) => {
    const known = CLEF_SIGNS[name];
    return known.sign === sign && known.line === line && (known.octave ?? 0) === octave;
  });
  if (!same) losses.add("clefs became the nearest that Nifty has");
  return same ?? (sign === "F" ? "bass" : sign !== "C" || line < 2 ? "treble" : line > 3 ? "tenor" : "alto");
}

export function readKey(key: Element, losses: Losses): Key {
  const given = Math.round(numberOf(key, "fifths") ?? 0);
  const fifths = Math.abs(given) > 7 ? given - 12 * Math.round(given / 12) : given;
  if (fifths !== given || child(key, "key-step")) losses.add("unusual key signatures became plain ones");
  return { fifths, mode: parseMode(textOf(key, "mode")) ?? "major" };
}

export function readMeter(time: Element, losses: Losses): Meter | undefined {
  const units = children(time, "beat-type").map((unit) => numberOf(unit) ?? 4);
  const unit = units.reduce((most, one) => Math.max(most, one), 1);
  const counts = children(time, "beats").flatMap((beats, index) =>
    textOf(beats)
      .split("+")
      .map((count) => (Number(count) * unit) / (units[index] ?? unit)),
  );
  const name = `${counts.join("+")}/${unit}`;
  const symbol = `${time.attributes.symbol ?? ""} ${name}`;
  const meter = parseMeter(symbol === "common 4/4" ? "C" : symbol === "cut 2/2" ? "C|" : name);
  if (!meter) losses.add("meters that Nifty lacks were left out, and their bars keep their lengths");
  else if (units.length > 1) losses.add("meters of several fractions were joined into one");
  return meter;
}

/** How many semitones a part sounds above its print. */
export const readTransposition = (transpose: Element): number =>
  within((numberOf(transpose, "chromatic") ?? 0) + 12 * (numberOf(transpose, "octave-change") ?? 0), -48, 48);

/** Fills in what holds for a whole staff, and gives what holds from here on. */
export function readStaffDetails(element: Element, details: NeutralStaff): NeutralSign[] {
  const lines = numberOf(element, "staff-lines");
  if (lines !== undefined) details.lines ??= within(lines, 1, 10);
  if (textOf(element, "staff-type") === "alternate") details.doublesAbove = true;
  // Frets count from the capo, as they would on strings that were tuned up to it.
  const capo = within(numberOf(element, "capo") ?? 0, 0, 24);
  const strings = children(element, "staff-tuning")
    .sort((a, b) => Number(b.attributes.line) - Number(a.attributes.line))
    .flatMap((string) => readPitch(string, "tuning-") ?? []);
  if (strings.length >= 3 && strings.length <= 8)
    details.tuning ??= strings.map((pitch) => within(midiNumber(pitch) + capo, 12, 108));
  return lines === undefined ? [] : [{ type: "lines", lines: within(lines, 1, 10) }];
}
