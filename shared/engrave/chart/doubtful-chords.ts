// Names that stand for one chord in some countries and another elsewhere. No diagram is better than a wrong one.
import { hasInterval, rootOf, type Chord } from "../../music/chords/chord.ts";
import { isBareNinth } from "../../music/chords/chord-name.ts";
import type { Key } from "../../music/pitch/key.ts";

/** Whether a sheet's chord was read in its English sense, and the sheet's other chords do not bear that out. */
export function isDoubtful(chord: Chord, all: readonly Chord[], key: Key): boolean {
  const { name, naming, quality } = chord;
  const spells = (pattern: RegExp): boolean => all.some((one) => pattern.test(one.quality));
  // Much of Europe writes B for B flat.
  if (name === "B") return naming === "english" && key.fifths < 0 && !all.some((one) => rootOf(one) === 10);
  // An added ninth.
  if (isBareNinth(quality)) return hasInterval(chord, 10) && !spells(/add|maj\d|sus2|dim|aug|13|[#b][59]/i);
  // A major seventh.
  if (/7\+(?!\d)|^\+7/.test(quality)) return !hasInterval(chord, 11) && !spells(/maj\d|M7|[Δ∆△]/);
  if (quality === "maj") return spells(/^$/) && !spells(/maj7/);
  // A minor chord, typed in capitals.
  return quality === "M" && naming !== "latin" && spells(/^$/) && !spells(/^m(?!aj)/);
}
