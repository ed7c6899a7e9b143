// What stands between the notes of a bar: directions, chord symbols and changes of clef or key.
import type { Fraction } from "../../../../music/fraction.ts";
import { leaf, tag, type Markup } from "../xml.ts";

export interface TimedElement {
  readonly time: Fraction;
  /** A function takes the `<offset>` from the note before it, and so can stand while that note sounds. */
  readonly markup: string | ((offset: string) => string);
  /** It comes before any grace notes at its time. */
  readonly early?: boolean;
}

export function direction(
  placement: "above" | "below",
  staff: number | undefined,
  what: string,
  sound?: Markup,
): string {
  return tag("direction", { placement }, tag("direction-type", {}, what), leaf("staff", staff), sound);
}
