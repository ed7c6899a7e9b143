import { NOTE_NAMINGS, type Chord } from "../../music/chords/chord.ts";
import { chordNamed, flattenGroups, type ParsedLine, type Place } from "../../syntax/index.ts";

/** The chord that some words name, in any country's letters. */
export function chordInAnyNaming(words: string): Chord | undefined {
  if (!/^\p{Lu}/u.test(words)) return undefined;
  return NOTE_NAMINGS.map((naming) => chordNamed(words, { naming, plusIsMajor: false })).find(Boolean);
}

/** The chords of a line as they were typed: before any capo or transposing. */
export function typedChordsOn({ kind, content }: ParsedLine): readonly { chord: Chord; place: Place }[] {
  if (kind === "chords" || kind === "shape") return content.music?.chords?.chords ?? content.shapes ?? [];
  if (kind !== "notes") return [];
  return flattenGroups(content.music?.notes.items ?? []).flatMap((item) => {
    const chord = item.type === "quoted" ? chordInAnyNaming(item.text) : undefined;
    return chord ? { chord, place: item.place } : [];
  });
}
