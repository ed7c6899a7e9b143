// Time signatures and tempos.
import { fraction, type Fraction } from "./fraction.ts";

export interface Meter {
  /** `4/4`, `C`, `C|` or `3+2/8`. Two meters with the same name are the same. */
  readonly name: string;
  /** The upper numbers: one, or several in an added meter. */
  readonly counts: readonly number[];
  readonly unit: number;
  readonly length: Fraction;
  /** The felt beats, which add up to `length`: two dotted quarters in 6/8. */
  readonly beats: readonly Fraction[];
}

export interface Tempo {
  readonly beat: Fraction;
  readonly perMinute: number;
  /** It is heard, and not printed. */
  readonly hidden?: true;
}

/** How many units each felt beat has. */
function groupsOf(counts: readonly number[], unit: number): readonly number[] {
  const [count = 4] = counts;
  if (counts.length > 1) return counts;
  if (count % 3 === 0 && (count > 3 || unit >= 8)) return Array<number>(count / 3).fill(3);
  if (unit < 8 || count < 5) return Array<number>(count).fill(1);
  const pairs = Array<number>(Math.floor(count / 2)).fill(2);
  return count % 2 === 0 ? pairs : count === 5 ? [3, 2] : [...pairs.slice(1), 3];
}

function meterOf(name: string, counts: readonly number[], unit: number): Meter {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const beats = groupsOf(counts, unit).map((group) => fraction(group, unit));
  return { name, counts, unit, length: fraction(total, unit), beats };
}

export const FOUR_FOUR: Meter = meterOf("4/4", [4], 4);

/** Reads `3/4`, `3+2/8`, `C` or `C|`. */
export function parseMeter(text: string): Meter | undefined {
  const name = text.replace(/\s/g, "").toUpperCase();
  if (name === "C") return meterOf(name, [4], 4);
  if (name === "C|") return meterOf(name, [2], 2);
  const [, upper, unit] = /^([1-9]\d?(?:\+[1-9]\d?){0,7})\/(1|2|4|8|16|32|64)$/.exec(name) ?? [];
  return upper === undefined ? undefined : meterOf(name, upper.split("+").map(Number), Number(unit));
}

export const quartersPerMinute = ({ beat, perMinute }: Tempo): number => (perMinute * 4 * beat.n) / beat.d;

/** Reads `96`, which counts quarter notes, or `4.=60`. Either may have `hidden` after it. */
export function parseTempo(text: string): Tempo | undefined {
  const [, value = "4", dot, count, hidden] =
    /^(?:(1|2|4|8|16|32)(\.?)\s*=\s*)?(\d{1,4}(?:\.\d+)?)( +hidden)?$/i.exec(text.trim()) ?? [];
  const beat = dot ? fraction(3, Number(value) * 2) : fraction(1, Number(value));
  const tempo: Tempo = { beat, perMinute: Number(count), ...(hidden ? { hidden: true } : {}) };
  return quartersPerMinute(tempo) >= 4 && quartersPerMinute(tempo) <= 1200 ? tempo : undefined;
}

/** The form that `parseTempo` reads. */
export function tempoName({ beat, perMinute, hidden }: Tempo): string {
  const value = beat.n === 3 ? `${beat.d / 2}.=` : beat.d === 4 ? "" : `${beat.d}=`;
  return `${value}${perMinute}${hidden ? " hidden" : ""}`;
}
