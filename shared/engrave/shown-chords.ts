// `show_chords` only changes print, so its names are put in as a score is engraved.
import { showChord, type ChordDisplay } from "../music/chords/show-chord.ts";
import { compare, type Fraction } from "../music/fraction.ts";
import type { Key } from "../music/pitch/key.ts";
import type { Bar, Score, StaffBar } from "../score/index.ts";
import { Memo } from "../util/memo.ts";

const shownBars = new Memo<Bar>();

export const keyAt = ({ setting, changes }: StaffBar, time: Fraction): Key =>
  (changes.findLast(({ start }) => compare(start, time) <= 0)?.setting ?? setting).key;

function shownStaff(staff: StaffBar, display: ChordDisplay): StaffBar {
  if (staff.symbols.length === 0) return staff;
  const symbols = staff.symbols.map((one) => ({
    ...one,
    chord: showChord(one.chord, display, keyAt(staff, one.start)),
  }));
  return { ...staff, symbols };
}

/** The score with its chord symbols named as `show_chords` asks. The same bar gives the same bar, and notes stay as they are. */
export function withShownChords(score: Score): Score {
  const { show_chords: display = "typed" } = score.options;
  if (display === "typed") return score;
  const shown = (bar: Bar): Bar => ({ ...bar, staves: bar.staves.map((staff) => shownStaff(staff, display)) });
  return { ...score, bars: score.bars.map((bar) => shownBars.get(bar, [display], () => shown(bar))) };
}
