// The sign that stands for the bar before.
import { ZERO } from "../../music/fraction.ts";
import { isBarRepeat, type Note } from "../../score/index.ts";
import type { CrossedBar } from "./cross-staff.ts";
import { notateVoice, type BarTiming, type WrittenNote } from "./rhythm.ts";

/** A repeated bar as one rest, which is printed as the sign. It keeps only the chord symbols that were typed for it. */
export function asRepeatSign(bar: CrossedBar, timing: BarTiming): { bar: CrossedBar; sign: WrittenNote } | undefined {
  const place = bar.voices[0]?.[0]?.place;
  if (!place || bar.guests?.length || !isBarRepeat(bar)) return undefined;
  const { length } = timing;
  const note: Note = { kind: "rest", start: ZERO, length, heads: [], place };
  const [written] = notateVoice([note], timing);
  const isCopied = ({ line, from }: Note["place"]): boolean =>
    bar.voices.some((notes) => notes.some((one) => one.place.line === line && one.place.from === from));
  const symbols = bar.symbols.filter((symbol) => !isCopied(symbol.place));
  return (
    written && {
      bar: { ...bar, voices: [[note]], symbols },
      sign: {
        ...written,
        length,
        value: 1,
        dots: 0,
        tuplet: undefined,
        first: true,
        last: true,
        wholeBar: true,
        isRepeatSign: true,
      },
    }
  );
}
