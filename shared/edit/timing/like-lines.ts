// Hands the timing of the lines that were tapped on to others with the same chords.
import { deepEqual } from "../../util/deep-equal.ts";
import { cheapest, runsOf } from "../../util/lists.ts";
import { endsLine, type OpenLine, type SheetChord } from "./sheet-chords.ts";
import type { ChordTime, Timing } from "./write-beats.ts";

const typedBeats = ({ line, index }: SheetChord): unknown => line?.phrase.beats?.counts[index];

/** A chord that was timed otherwise than its model has been timed on purpose. */
const canFollow = (chord: SheetChord, model: SheetChord | undefined): boolean =>
  model?.name === chord.name &&
  model.meter.name === chord.meter.name &&
  (typedBeats(chord) === undefined || deepEqual(typedBeats(chord), typedBeats(model)));

/** How many chords of each list agree, up to a place where a line ends in both. */
function matchLength(chords: readonly SheetChord[], models: readonly SheetChord[]): number {
  const miss = chords.findIndex((chord, at) => !canFollow(chord, models[at]));
  const same = miss < 0 ? chords : chords.slice(0, miss);
  return same.findLastIndex((chord, at) => endsLine(chord) && endsLine(models[at] as SheetChord)) + 1;
}

/** The timing of the other lines. The longest match wins, so a whole verse goes before a line that happens to agree. */
export function timingOfLikeLines(lines: readonly OpenLine[], tapped: Timing): Timing {
  const models = lines.flatMap((line) => (tapped.has(line) ? line.chords : []));
  const starts = models.flatMap(({ index }, at) => (index === 0 ? [models.slice(at)] : []));
  const timeOf = ({ line, index }: SheetChord): ChordTime | undefined => line && tapped.get(line)?.[index];
  const timing: Timing = new Map();
  const stanzas = runsOf(
    lines,
    (line, last) => !line.chords[0]?.startsStanza && !tapped.has(line) && !tapped.has(last),
  );
  for (const stanza of starts.length > 0 ? stanzas : []) {
    let left = stanza.flatMap((line) => (tapped.has(line) ? [] : line.chords));
    while (left.length > 0) {
      const best = cheapest(starts, (start) => -matchLength(left, start));
      const count = matchLength(left, best);
      left.slice(0, count).forEach(({ line }, at) => {
        const time = timeOf(best[at] as SheetChord);
        if (line && time) timing.set(line, [...(timing.get(line) ?? []), time]);
      });
      left = left.slice(count || left.findIndex(endsLine) + 1 || left.length);
    }
  }
  return timing;
}
