import { NAMINGS, type Chord } from "../music/chord.ts";
import { chordNamed } from "../syntax/chord-token.ts";
import type { Place } from "../syntax/diagnostic.ts";
import { typedItems } from "../syntax/items.ts";
import type { Line } from "../syntax/line.ts";

/** The chord that some words name, in any country's letters. */
export function quotedChord(words: string): Chord | undefined {
  if (!/^\p{Lu}/u.test(words)) return undefined;
  return NAMINGS.map((naming) => chordNamed(words, { naming, plusIsMajor: false })).find(Boolean);
}

/** The chords of a line as they were typed: before any capo or transposing. */
export function chordsOn({ kind, look }: Line): readonly { readonly chord: Chord; readonly place: Place }[] {
  if (kind === "chords" || kind === "shape") return look.music?.chords?.chords ?? look.shapes ?? [];
  if (kind !== "notes") return [];
  return typedItems(look.music?.notes.items ?? []).flatMap((item) => {
    const chord = item.type === "quoted" ? quotedChord(item.text) : undefined;
    return chord ? { chord, place: item.place } : [];
  });
}
