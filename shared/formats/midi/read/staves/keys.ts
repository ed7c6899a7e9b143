// The key signatures, and how notes are spelled under them.
import { findKey, fitOfNotes } from "../../../../music/pitch/find-key.ts";
import { spellInKey, type Key } from "../../../../music/pitch/key.ts";
import { fifthsOf, fromFifths, modulo, soundingAs, type Pitch } from "../../../../music/pitch/pitch.ts";
import { inForceAt } from "../../../../perform/index.ts";
import { cheapest, groupBy, mean, sumOf } from "../../../../util/lists.ts";
import type { RecordedNote, Recording } from "../recording.ts";
import type { TimedBar } from "../rhythm/bars.ts";
import { changesOf, QUARTER_TICKS, type Timed } from "../time.ts";

const isInKey = (midi: number, { fifths }: Key): boolean => modulo(7 * midi - fifths + 1, 12) < 7;

function keyOfNotes(notes: readonly RecordedNote[]): Key {
  const fits = [...groupBy(notes, ({ midi }) => midi % 12)].map(([midi, all]) => {
    const weight = sumOf(all, ({ on, off }) => Math.min(2, 0.5 + (off - on) / QUARTER_TICKS));
    return fitOfNotes([midi]).map((fit) => (fit * weight * 16) / notes.length);
  });
  const bassAt = (tick: number): number => {
    const sounding = notes.filter(({ on, off }) => on <= tick + QUARTER_TICKS / 8 && off >= tick);
    return sounding.reduce((low, { midi }) => Math.min(low, midi), 127);
  };
  const ends = [notes[0], notes.at(-1)].map((note) =>
    fitOfNotes([bassAt(note?.on ?? 0)]).map((fit) => (fit > 0.6 ? 0.08 : 0)),
  );
  return findKey(fits, ends);
}

/** The keys from tick 0, each at a bar line. `notes` are all but the drums, in order. */
export function keysOf(stated: Recording["keys"], notes: RecordedNote[], bars: readonly TimedBar[]): Timed<Key>[] {
  const atBars = stated.map(({ tick, value }, index) => ({
    tick: index === 0 ? 0 : (inForceAt(bars, tick + QUARTER_TICKS / 4)?.tick ?? 0),
    value,
  }));
  const keys = changesOf(atBars, ({ fifths, mode }) => `${fifths} ${mode}`);
  const [first] = keys;
  if (first && (keys.length > 1 || first.value.fifths !== 0 || first.value.mode !== "major")) return keys;
  const found = keyOfNotes(notes);
  const countOutside = (key: Key): number => notes.filter(({ midi }) => !isInKey(midi, key)).length;
  // Sequencers write C major when nobody has told them the key.
  const isBelieved =
    first && (countOutside(first.value) < 8 + notes.length / 20 || countOutside(found) > countOutside(first.value) / 2);
  return isBelieved ? keys : [{ tick: 0, value: found }];
}

/** Spells a chord. A note outside the key suits the notes that sound with it, and leads by a step to the `next`. */
export function spellChord(midis: number[], next: number[], around: readonly number[], key: Key): Pitch[] {
  const usual = (midi: number): number => fifthsOf(spellInKey(midi, key));
  const neighbours = around.filter((midi) => isInKey(midi, key)).map(usual);
  return midis.map((midi) => {
    if (isInKey(midi, key)) return spellInKey(midi, key);
    const leadsTo = (by: number, fifths: number): boolean =>
      next.includes(midi + by) && isInKey(midi + by, key) && usual(midi + by) === fifths - 5 * by;
    const choices = [0, 12, -12]
      .map((by) => usual(midi) + by)
      .filter((fifths, at) => at === 0 || (fifths >= -8 && fifths <= 13));
    const best = cheapest(choices, (fifths) => {
      const clash = neighbours.length > 0 ? mean(neighbours.map((other) => Math.abs(other - fifths))) : 0;
      const isOdd = fifths < Math.min(-6, key.fifths - 4) || fifths > Math.max(10, key.fifths + 8);
      const lead = leadsTo(1, fifths) ? 4 : leadsTo(-1, fifths) ? 2 : 0;
      const distance = Math.abs(fifths - key.fifths - (key.mode === "minor" ? 3.4 : 2.6));
      return distance * 0.5 + clash * 0.5 + (isOdd ? 4 : 0) - lead;
    });
    const pitch = soundingAs(fromFifths(best), midi);
    return pitch.octave < 0 ? spellInKey(midi, key) : pitch;
  });
}
