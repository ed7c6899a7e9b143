// Keeps the time within a measure. Files round the durations of tuplets, so it is kept both their way and exactly.
import { add, fraction, multiply, toNumber, tupletFactor, ZERO, type Fraction } from "../../../music/fraction.ts";
import { checkBarTime, FINEST_GRID, roundTime } from "../../neutral/time.ts";
import { NOTE_TYPES } from "../names.ts";
import { child, children, numberOf, textOf, within, type Element } from "./xml.ts";

const VALUES = new Map([...NOTE_TYPES].map(([value, name]) => [name, fraction(8, value * 8)]));
const GRIDS = [16, 48, 64, 80, 96, 112, 144, 192, 256, 160, 176, 208, 224, 384, 512, 1024];

/** The value that a `<type>` or `<beat-unit>` names. */
export function noteValue(type: string, dots: number): Fraction | undefined {
  const [value, halves] = [VALUES.get(type), 2 ** Math.min(dots, 6)];
  return value && multiply(value, fraction(2 * halves - 1, halves));
}

/** The length that a note is printed with. */
function printedLength(note: Element): Fraction | undefined {
  const value = noteValue(textOf(note, "type"), children(note, "dot").length);
  const tuplet = child(note, "time-modification");
  const count = (name: string): number => within(numberOf(tuplet, name) ?? 1, 1, 1000);
  return value && tuplet ? multiply(value, fraction(count("normal-notes"), count("actual-notes"))) : value;
}

export class MeasureClock {
  now: Fraction = ZERO;
  /** To a whole note. */
  private divisions = 4;
  /** In whole notes, by the file's durations. */
  private counted = 0;
  /** The exact time of each point that a note has reached. */
  private readonly reached = new Map<number, Fraction>();
  private hasRounded = false;

  setDivisions(perQuarter: number | undefined): void {
    if (perQuarter !== undefined && perQuarter > 0) this.divisions = 4 * perQuarter;
  }

  startMeasure(): void {
    [this.now, this.counted, this.hasRounded] = [ZERO, 0, false];
    this.reached.clear();
  }

  lengthOf(note: Element): Fraction {
    const [printed, duration] = [printedLength(note), numberOf(note, "duration")];
    if (duration === undefined || duration <= 0) return printed ?? ZERO;
    if (!printed) return this.exact(duration / this.divisions);
    const due = toNumber(printed) * this.divisions;
    // The last note of a tuplet may make up for the rounding of all the others.
    const tolerance = Number.isInteger(due) ? 0 : Math.max(1, Math.min(due / 8, tupletFactor(printed)));
    return Math.abs(due - duration) <= tolerance ? printed : this.exact(duration / this.divisions);
  }

  /** Moves past a note of this exact length. */
  pass(note: Element, length: Fraction): void {
    const duration = numberOf(note, "duration") ?? 0;
    this.counted += duration > 0 ? duration / this.divisions : toNumber(length);
    this.now = add(this.now, length);
    if (this.now.d > 2 ** 24) this.now = roundTime(toNumber(this.now));
    this.hasRounded ||= Math.abs(toNumber(this.now) - this.counted) > 1e-9;
    this.reached.set(Math.round(this.counted * 1e7), checkBarTime(this.now));
  }

  /** Moves by a `<forward>` or `<backup>`. */
  move(duration: number): void {
    this.now = checkBarTime(this.offsetBy(duration));
    this.counted = this.now.n === 0 ? 0 : this.counted + duration / this.divisions;
  }

  offsetBy(duration: number): Fraction {
    if (duration === 0) return this.now;
    const time = this.counted + duration / this.divisions;
    if (time < 1e-9) return ZERO;
    const known = this.reached.get(Math.round(time * 1e7));
    if (known && !this.hasRounded) return known;
    // Some files go back by the rounded sum, and others by the true one.
    const sixteenths = 16 * (toNumber(this.now) + duration / this.divisions);
    if (this.hasRounded && Math.abs(sixteenths - Math.round(sixteenths)) < 1e-9)
      return fraction(Math.max(0, Math.round(sixteenths)), 16);
    const beat = Math.round(time * 8);
    const isNearBeat = this.hasRounded && Math.abs(time - beat / 8) <= Math.min(4 / this.divisions, 1 / 200);
    return isNearBeat ? fraction(beat, 8) : (known ?? this.exact(time));
  }

  /** The plainest fraction that a time may have been rounded from. */
  private exact(time: number): Fraction {
    const own = fraction(Math.round(time * this.divisions * 1000), Math.round(this.divisions * 1000) || 1);
    if (own.d <= 128 || (own.d <= 1024 && own.n === 1)) return own;
    const near = (tolerance: number): number | undefined =>
      GRIDS.find((grid) => Math.abs(Math.round(time * grid) / grid - time) <= tolerance);
    const grid = near(0.7 / this.divisions) ?? (own.d <= 1024 ? own.d : FINEST_GRID);
    return fraction(Math.round(time * grid), grid);
  }
}
