// Gives each chord symbol of a bar a time of its own.
import { compare, equal, fraction, toNumber } from "../../../music/fraction.ts";
import type { ChordSymbol } from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import { groupBy } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralNote, PlacedSign } from "../form.ts";
import { endOf, indexAt, timeOf } from "../time.ts";

/** Symbols that stand at one point share the note there. One between two notes goes to the nearest sixteenth. */
export function chordSymbolsOf(
  signs: readonly PlacedSign[],
  voice: readonly NeutralNote[],
  losses: Losses,
): ChordSymbol[] {
  const symbols: ChordSymbol[] = [];
  const last = voice.at(-1);
  const chords = signs.filter((sign) => sign.type === "chord");
  for (const together of groupBy(chords, timeOf).values()) {
    const distinct = [...new Map(together.map((sign) => [sign.chord.name, sign])).values()];
    distinct.forEach((sign, index) => {
      const note = voice[indexAt(voice, sign)];
      if (!note || !last) return;
      const due = toNumber(sign.start) + ((toNumber(endOf(note)) - toNumber(sign.start)) * index) / distinct.length;
      const start = index === 0 && equal(sign.start, note.start) ? sign.start : fraction(Math.round(due * 16), 16);
      const before = symbols.at(-1);
      if (compare(start, endOf(last)) < 0 && (!before || compare(before.start, start) < 0))
        symbols.push({ start, chord: sign.chord, place: NOWHERE });
      else losses.add("chord symbols with no time of their own were left out");
    });
  }
  return symbols;
}
