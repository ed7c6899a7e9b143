// Keeps the accidentals that a file prints and the engraver would not.
import { AccidentalState, alteredLetters, lastSetting } from "../../../engrave/index.ts";
import { compare, equal } from "../../../music/fraction.ts";
import { crossingOf, hasMark } from "../../../music/marked-note.ts";
import type { Head, Mutable, Note, StaffBar } from "../../../score/index.ts";
import type { NeutralHead } from "../form.ts";

/** A head of an imported bar is a copy of its neutral one. */
type ImportedHead = Mutable<Head> & Pick<NeutralHead, "showsAccidental">;

/** `notes` are those that are printed on the bar's staff, in order of time. */
function markBar(bar: StaffBar, before: StaffBar | undefined, notes: readonly Note[]): void {
  const sameKey = before && lastSetting(before).key.fifths === bar.setting.key.fifths;
  const state = new AccidentalState(bar.setting.key, sameKey ? alteredLetters(before) : 0);
  for (const note of notes) {
    const { key, clef } = bar.changes.findLast(({ start }) => compare(start, note.start) <= 0)?.setting ?? bar.setting;
    if (clef === "percussion" || clef === "tab") continue;
    state.changeKey(key);
    const together = note.grace
      ? note.heads
      : notes.flatMap(({ start, grace, heads }) => (!grace && equal(start, note.start) ? heads : []));
    for (const head of note.heads as readonly ImportedHead[]) {
      // A tied note shows one where it starts a line, and the lines will break elsewhere.
      if (state.neededSign(head, together) === undefined && head.showsAccidental && !head.tiedFrom)
        head.marks = [...(head.marks ?? []), "courtesy"];
    }
  }
}

/** `staves` has the bars of each staff of a part. */
export function markCourtesies(staves: readonly (readonly StaffBar[])[]): void {
  staves.forEach((bars, staff) => {
    bars.forEach((bar, index) => {
      const notes = staves.flatMap(
        (from, home) =>
          from[index]?.voices.flat().filter((note) => home + crossingOf(note) === staff && !hasMark(note, "hidden")) ??
          [],
      );
      if (notes.some(({ heads }) => heads.some((head: ImportedHead) => head.showsAccidental)))
        markBar(
          bar,
          bars[index - 1],
          notes.sort((a, b) => compare(a.start, b.start)),
        );
    });
  });
}
