// Keys, meters, clefs, tunings and transpositions, each written where it changes.
import type { Clef } from "../../../music/clef.ts";
import type { Meter } from "../../../music/meter.ts";
import { C_MAJOR, intervalToConcert, spellInKey, type Key } from "../../../music/pitch/key.ts";
import { NOTE_LETTERS, staffStep, transposePitch } from "../../../music/pitch/pitch.ts";
import { capoOf, isBarRepeat, type StaffSetting } from "../../../score/index.ts";
import { CLEF_SIGNS } from "../names.ts";
import { type XmlPart, type XmlStaff } from "./parts.ts";
import { joined, leaf, tag, wrapped } from "./xml.ts";

const MIDDLE_C = { step: 0, alter: 0, octave: 4 };
const METER_SYMBOLS: Readonly<Record<string, string>> = { C: "common", "C|": "cut" };

/** Notes that are printed over tab have a guitar's clef. */
export const clefOn = ({ kind }: XmlStaff, clef: Clef): Clef =>
  kind !== "notes" ? "tab" : clef === "tab" ? "treble8" : clef;

const keyOf = ({ fifths, mode }: Key, number?: number): string =>
  tag("key", { number }, leaf("fifths", fifths), leaf("mode", mode));

const timeOf = ({ name, counts, unit }: Meter): string =>
  tag("time", { symbol: METER_SYMBOLS[name] }, leaf("beats", counts.join("+")), leaf("beat-type", unit));

function clefOf(clef: Clef, number: number | undefined): string {
  const { sign, line, octave } = CLEF_SIGNS[clef];
  return tag("clef", { number }, leaf("sign", sign), leaf("line", line), leaf("clef-octave-change", octave));
}

function tabDetailsOf({ kind, staff, bars }: XmlStaff, index: number, number: number | undefined): string {
  const tuning = (index === 0 ? bars.find(({ source }) => source.tuning) : bars[index])?.source.tuning;
  if (!tuning) return "";
  const strings = tuning.toReversed().map((midi, line) => {
    const { step, alter, octave } = spellInKey(midi, C_MAJOR);
    const pitch = [leaf("tuning-step", NOTE_LETTERS[step]), leaf("tuning-alter", alter || undefined)];
    return tag("staff-tuning", { line: line + 1 }, ...pitch, leaf("tuning-octave", Math.max(0, octave)));
  });
  return tag(
    "staff-details",
    { number },
    kind === "alternate" && leaf("staff-type", kind),
    leaf("staff-lines", tuning.length),
    ...strings,
    leaf("capo", capoOf(staff) || undefined),
  );
}

function transposeOf(semitones: number, key: Key): string {
  const [octaves, within] = [Math.trunc(semitones / 12), semitones % 12];
  const steps = staffStep(transposePitch(MIDDLE_C, intervalToConcert(key, within))) - staffStep(MIDDLE_C);
  const parts = [leaf("diatonic", steps), leaf("chromatic", within), leaf("octave-change", octaves || undefined)];
  return tag("transpose", {}, ...parts);
}

/** Remembers what a part has stated, and states only what differs. */
export class AttributeWriter {
  private readonly last = new Map<string, string>();
  private soundsAbove = 0;

  constructor(private readonly part: XmlPart) {}

  /** The `<attributes>` at the start of a bar. */
  atBar(index: number, meter: Meter, divisions: number, longRest: number | undefined): string {
    const { staves } = this.part;
    const bars = staves.flatMap((xmlStaff) => xmlStaff.bars[index] ?? []);
    const keys = bars.map(({ source }) => source.setting.key);
    const changed = keys.map((key, at) => this.key(at, key));
    const [key = C_MAJOR] = keys;
    const isShared = keys.every(({ fifths, mode }) => fifths === key.fifths && mode === key.mode);
    const [before, now] = [this.soundsAbove, bars[0]?.soundsAbove ?? 0];
    this.soundsAbove = now;
    return wrapped(
      "attributes",
      this.ifChanged("divisions", leaf("divisions", divisions)),
      isShared && changed.every(Boolean) ? keyOf(key) : joined(changed),
      this.ifChanged("time", timeOf(meter)),
      staves.length > 1 && this.ifChanged("staves", leaf("staves", staves.length)),
      index === 0 && staves.length === 2 && staves[1]?.kind === "alternate" && leaf("part-symbol", "bracket"),
      ...staves.map((xmlStaff, at) => this.clef(xmlStaff, at, bars[at]?.source.setting.clef ?? "treble")),
      ...staves.map((xmlStaff, at) =>
        xmlStaff.kind === "notes"
          ? this.lines(at, bars[at]?.source.setting.lines)
          : this.ifChanged(`details ${at}`, tabDetailsOf(xmlStaff, index, this.numberOf(at))),
      ),
      now !== before && transposeOf(now, key),
      wrapped("measure-style", leaf("multiple-rest", longRest)),
      ...staves.map((xmlStaff, at) => this.barRepeat(xmlStaff, at, index)),
    );
  }

  /** The start or the end of a run of bar-repeat signs. Their notes are written out, as MusicXML asks. */
  private barRepeat({ bars }: XmlStaff, at: number, index: number): string {
    const [was, is] = [bars[index - 1], bars[index]].map((bar) => bar !== undefined && isBarRepeat(bar.source));
    if (was === is) return "";
    const sign = is ? leaf("measure-repeat", 1, { type: "start" }) : tag("measure-repeat", { type: "stop" });
    return tag("measure-style", { number: this.numberOf(at) }, sign);
  }

  /** The `<attributes>` of one staff at a change inside a bar. */
  inBar(xmlStaff: XmlStaff, at: number, { key, clef, lines }: StaffSetting): string {
    return wrapped(
      "attributes",
      this.key(at, key),
      this.clef(xmlStaff, at, clef),
      xmlStaff.kind === "notes" && this.lines(at, lines),
    );
  }

  /** A staff's number in its part, where there are several. */
  numberOf(at: number): number | undefined {
    return this.part.staves.length > 1 ? at + 1 : undefined;
  }

  /** `markup`, unless it is what was last said of `what`. */
  ifChanged(what: string, markup: string): string {
    if (!markup || this.last.get(what) === markup) return "";
    this.last.set(what, markup);
    return markup;
  }

  /** Five lines go without saying, until there has been another number. */
  private lines(at: number, lines = 5): string {
    if (lines === 5 && !this.last.has(`lines ${at}`)) return "";
    return this.ifChanged(
      `lines ${at}`,
      tag("staff-details", { number: this.numberOf(at) }, leaf("staff-lines", lines)),
    );
  }

  private key(at: number, key: Key): string {
    return this.ifChanged(`key ${at}`, keyOf(key, this.numberOf(at)));
  }

  private clef(xmlStaff: XmlStaff, at: number, clef: Clef): string {
    return this.ifChanged(`clef ${at}`, clefOf(clefOn(xmlStaff, clef), this.numberOf(at)));
  }
}
