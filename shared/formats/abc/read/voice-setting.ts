// What the fields and directives of a voice have said so far of how its notes are to be read.
import type { Clef } from "../../../music/clef.ts";
import { fraction, parseFraction, toNumber, type Fraction } from "../../../music/fraction.ts";
import { FOUR_FOUR, parseMeter } from "../../../music/meter.ts";
import { C_MAJOR } from "../../../music/pitch/key.ts";
import type { Losses } from "../../losses.ts";
import { DrumMap } from "./drums.ts";
import { property, readClef, readKey, readMiddle, readTransposition, signatureOf } from "./fields.ts";
import { unescapeText } from "./text.ts";
import type { Line } from "./tunes.ts";

export class VoiceSetting {
  name = "";
  meter = FOUR_FOUR;
  signature = signatureOf(C_MAJOR);
  program: number | undefined;
  /** How far an accidental reaches in its bar: to its letter in every `pitch`, in its own `octave`, or `not` at all. */
  reach = "pitch";
  readonly drums = new DrumMap();

  #clef: Clef = "treble";
  #unit: Fraction | undefined;
  /** In octaves, by what asks for it. */
  #shifts = { clef: 0, octave: 0, middle: 0 };
  #transposition: number | undefined;

  /** `channel` is the MIDI channel that the voice has until it names one. */
  constructor(
    private channel: number,
    private readonly losses: Losses,
  ) {}

  get clef(): Clef {
    return this.drums.isOnChannel ? "percussion" : this.#clef;
  }

  /** With no `L:`, it follows from the meter. */
  get unit(): Fraction {
    return this.#unit ?? fraction(1, toNumber(this.meter.length) < 0.75 ? 16 : 8);
  }

  /** From a note as it is typed to the note as it is printed. */
  get octaves(): number {
    return this.#shifts.clef + this.#shifts.octave + this.#shifts.middle;
  }

  /** From what is printed to what sounds. A transposition counts from what is typed, which `middle` does not move. */
  get semitones(): number {
    return this.#transposition === undefined ? 0 : this.#transposition - 12 * this.#shifts.middle;
  }

  /** Once the music has begun, a new meter leaves the unit as it is. */
  holdUnit(): void {
    this.#unit = this.unit;
  }

  read({ field, value }: Line): void {
    if (field === "K") this.signature = readKey(value) ?? this.signature;
    if (field === "K" || field === "V") this.#readProperties(field === "V" ? value.replace(/^\S+/, "") : value);
    else if (field === "L" && !value.startsWith("0")) this.#unit = parseFraction(value) ?? this.#unit;
    else if (field === "M") this.#readMeter(value);
    else if (field === "I") this.#readDirective(value);
  }

  #readMeter(value: string): void {
    const meter = parseMeter(value.replace(/[()]/g, ""));
    if (!meter) this.losses.add("free or unknown meters became 4/4");
    this.meter = meter ?? FOUR_FOUR;
  }

  #readProperties(value: string): void {
    const named = readClef(value);
    const octave = Number(property(value, "octave"));
    this.name = unescapeText(property(value, "name|nm")?.replaceAll("\\n", " ") ?? "") || this.name;
    this.#clef = named?.clef ?? this.#clef;
    this.#transposition = readTransposition(value) ?? this.#transposition;
    this.#shifts = {
      clef: named?.octaves ?? this.#shifts.clef,
      octave: Number.isInteger(octave) ? octave : this.#shifts.octave,
      middle: readMiddle(value, this.#clef) ?? (named ? 0 : this.#shifts.middle),
    };
  }

  #readDirective(value: string): void {
    const [name, ...words] = value.replace(/^MIDI[\s=]+/, "MIDI-").split(/\s+/);
    const [first, second] = words.filter((word) => /^-?\d+$/.test(word)).map(Number);
    if (name === "propagate-accidentals") this.reach = words[0] ?? this.reach;
    else if (name === "MIDI-drummap" || name === "percmap") this.drums.add(words[0] ?? "", words[1] ?? "");
    else if (name === "MIDI-drumon") this.losses.add("drum patterns that accompany a tune were left out");
    else if (first === undefined) return;
    else if (name === "MIDI-transpose") this.#transposition = first;
    else if (name === "MIDI-channel") [this.channel, this.drums.isOnChannel] = [first, first === 10];
    else if (name === "MIDI-program" && (second === undefined || first === this.channel))
      this.program = Math.abs(second ?? first) % 128;
  }
}
