import type { Bar } from "../../score/index.ts";

/** The tempos of a bar that have a metronome mark. */
export const printedTempos = (bar: Bar | undefined): NonNullable<Bar["tempos"]> =>
  bar?.tempos?.filter(({ tempo }) => !tempo.hidden) ?? [];
