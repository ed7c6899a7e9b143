// Sorts chords that overlap into voices.
import { byTick } from "../../../../perform/index.ts";
import { cheapest, maxOf, mean, range, runsOf } from "../../../../util/lists.ts";
import type { Losses } from "../../../losses.ts";
import { topPitch, type QuantisedChord } from "../rhythm/quantise.ts";

const lastOf = (voice: readonly QuantisedChord[]): QuantisedChord => voice.at(-1) as QuantisedChord;

function separateVoices(chords: readonly QuantisedChord[], most: number, losses: Losses): QuantisedChord[][] {
  const voices: QuantisedChord[][] = [];
  for (const together of runsOf(chords, (chord, last) => chord.tick === last.tick)) {
    together.forEach((chord, index) => {
      const leap = (voice: readonly QuantisedChord[], to = chord): number =>
        Math.abs(topPitch(lastOf(voice)) - topPitch(to));
      const free = voices.filter((voice) => lastOf(voice).end <= chord.tick);
      const lower = together[index + 1];
      // A voice would sooner go straight on than come back after a rest, and leaves a lower line to the lower chord.
      const cost = (voice: readonly QuantisedChord[]): number =>
        leap(voice) + (lastOf(voice).end < chord.tick ? 5 : 0) - (lower ? leap(voice, lower) : 0);
      if (free.length > 0) cheapest(free, cost).push(chord);
      else if (voices.length < most) voices.push([chord]);
      else {
        const voice = cheapest(voices, leap);
        const held = lastOf(voice);
        const isJoined = held.tick === chord.tick;
        const changed = isJoined ? chord : held;
        losses.add("notes changed their length, to keep the voices of a staff few", changed.notes.length);
        if (isJoined) {
          const added = chord.notes.filter(({ midi }) => held.notes.every((note) => note.midi !== midi));
          losses.add("notes that were struck twice at once were written once", chord.notes.length - added.length);
          held.notes = [...held.notes, ...added].sort((a, b) => a.midi - b.midi);
        } else {
          held.end = chord.tick;
          voice.push(chord);
        }
      }
    });
  }
  const heights = new Map(voices.map((voice) => [voice, mean(voice.map(topPitch))]));
  return voices.sort((a, b) => (heights.get(b) ?? 0) - (heights.get(a) ?? 0));
}

/** Stretches of chords, which are in order of time, with nothing held over from one stretch to the next. */
function overlappingRuns(chords: readonly QuantisedChord[]): QuantisedChord[][] {
  let reach = 0;
  return runsOf(chords, (chord, last) => chord.tick < (reach = Math.max(reach, last.end)));
}

function joined(stretches: readonly (readonly QuantisedChord[])[][]): QuantisedChord[][] {
  const count = maxOf(stretches, ({ length }) => length) || 1;
  return range(0, count).map((index) => stretches.flatMap((voices) => voices[index] ?? []));
}

/** At most `most` voices, the highest first. Wherever nothing is held over, the music goes back to the first. */
export const splitVoices = (chords: readonly QuantisedChord[], most: number, losses: Losses): QuantisedChord[][] =>
  joined(overlappingRuns(chords).map((run) => separateVoices(run, most, losses)));

/** Only the first voice can have words, so in each stretch the one that is sung most comes first. */
export function withTuneFirst(
  voices: readonly (readonly QuantisedChord[])[],
  isSung: (chord: QuantisedChord) => boolean,
): QuantisedChord[][] {
  const places = new Map(voices.flatMap((voice, index) => voice.map((chord) => [chord, index] as const)));
  const sungIn = (voice: readonly QuantisedChord[]): number => voice.filter(isSung).length;
  return joined(
    overlappingRuns(voices.flat().sort(byTick)).map((run) =>
      voices
        .map((_, index) => run.filter((chord) => places.get(chord) === index))
        .sort((a, b) => sungIn(b) - sungIn(a)),
    ),
  );
}
