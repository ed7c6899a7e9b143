// Gives each chord symbol of a bar a time of its own.
import { compare, equal, fraction, toNumber } from "../../../music/fraction.ts";
import type { ChordSymbol } from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import { groupBy } from "../../import/group-by.ts";
import type { Losses } from "../../losses.ts";
import type { DraftNote } from "../draft.ts";
import type { PlacedSign } from "../form.ts";
import { countBefore, endOf, timeOf } from "../time.ts";

/** Symbols that stand at one point share the note there. One between two notes goes to the nearest sixteenth. */
export function chordSymbolsOf(
  signs: readonly PlacedSign[],
  voice: readonly DraftNote[],
  losses: Losses,
): ChordSymbol[] {
  const symbols: ChordSymbol[] = [];
  const last = voice.at(-1);
  for (const [time, all] of groupBy(
    signs.filter((sign) => sign.type === "chord"),
    timeOf,
  )) {
    const note = voice[countBefore(voice, time + 1e-6) - 1];
    const distinct = [...new Map(all.map((sign) => [sign.chord.name, sign])).values()];
    distinct.forEach(({ chord, start: given }, index) => {
      if (!note || !last) return;
      const due = toNumber(given) + ((toNumber(endOf(note)) - toNumber(given)) * index) / distinct.length;
      const start = index === 0 && equal(given, note.start) ? given : fraction(Math.round(due * 16), 16);
      const before = symbols.at(-1);
      if (compare(start, endOf(last)) < 0 && (!before || compare(before.start, start) < 0))
        symbols.push({ start, chord, place: NOWHERE });
      else losses.add("chord symbols with no time of their own were left out");
    });
  }
  return symbols;
}
