// Strums: the strokes of a hand through one bar.
import type { Meter } from "./meter.ts";

/** `D` is down, `U` up, `X` muted, and `-` nothing. */
export type Stroke = "D" | "U" | "X" | "-";
/** Strokes, one to an eighth. Twice as many as the bar has eighths are sixteenths. */
export type Strum = `${Stroke}${string}`;

export const isStrum = (text: string): text is Strum => /^(?=.*[DUX])[DUX-]{1,64}$/.test(text);

/** Reads `D-DU-UDU` in either case. Spaces may group the strokes. */
export function parseStrum(text: string): Strum | undefined {
  const strokes = text.replaceAll(" ", "").toUpperCase();
  return isStrum(strokes) ? strokes : undefined;
}

const eighthsIn = ({ length }: Meter): number => (8 * length.n) / length.d;

/** Whether a strum fills a bar exactly: once or several times as eighths, or once as sixteenths. */
export const fitsMeter = (strum: Strum, meter: Meter): boolean =>
  eighthsIn(meter) % strum.length === 0 || strum.length === 2 * eighthsIn(meter);

/** The strokes of one bar, and their note value. A strum that is too short starts again, and one too long is cut. */
export function strokesInBar(strum: Strum, meter: Meter): { strokes: Stroke[]; value: 8 | 16 } {
  const value = strum.length === 2 * eighthsIn(meter) ? 16 : 8;
  const length = Math.ceil((eighthsIn(meter) * value) / 8);
  return { strokes: Array.from({ length }, (_, index) => strum[index % strum.length] as Stroke), value };
}

/** A strumming hand goes down on the beat and up between beats, so it misses a stroke between two that are alike. */
function swingHand(strokes: string): string {
  const placed = [...strokes].reduce(
    (all, stroke) => (all.length % 2 === (stroke === "U" ? 1 : 0) ? all + stroke : `${all}-${stroke}`),
    "",
  );
  return placed.length % 2 === 0 ? placed : `${placed}-`;
}

/**
 * Gives a rhythm to strokes as song sites type them, where spaces and dashes may be rests or mean nothing:
 * `D DU UDU`, `D - D U - U D U`, `DDUUDU`. Gives nothing if no reading fills a bar.
 */
export function strumOfRow(row: string, meter: Meter): Strum | undefined {
  const bare = row.replace(/[ -]/g, "");
  const spaced = row.replaceAll(" ", "-");
  const byColumn = spaced.length % 2 === 0 ? spaced : `${spaced}-`;
  // Where every stroke has a gap after it, the gaps only part them.
  const typed = /[DUX]{2}|- | -/.test(row) ? [row.includes("-") ? row.replaceAll(" ", "") : "", byColumn] : [];
  const isNatural = (strum: string): boolean => meter.unit > 4 || !/^(?:..)*U/.test(strum);
  const readings = [...typed.filter(isNatural), ...(meter.unit > 4 ? [bare] : []), swingHand(bare), ...typed, bare];
  const strums = readings.filter(isStrum);
  return strums.find((strum) => strum.length === eighthsIn(meter)) ?? strums.find((strum) => fitsMeter(strum, meter));
}
