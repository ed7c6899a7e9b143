// Gives each note a written start and end.
import { countWhile } from "../../../../perform/index.ts";
import { cheapest, groupBy, mean, runsOf } from "../../../../util/lists.ts";
import type { Losses } from "../../../losses.ts";
import { midisOf, type RecordedNote } from "../recording.ts";
import { QUARTER_TICKS, ticksToLength } from "../time.ts";
import { isDotted, snapIn, type BeatGrid } from "./grid.ts";
import type { InputTiming, Onset } from "./onsets.ts";

/** Notes that start and end together. */
export interface QuantisedChord {
  readonly tick: number;
  end: number;
  notes: readonly RecordedNote[];
  /** Played just before it, too quickly to have a time of their own. */
  graces: readonly (readonly RecordedNote[])[];
}

const MOST_GRACES = 8;

class NoteEnds {
  constructor(
    private readonly starts: readonly number[],
    private readonly grid: BeatGrid,
    private readonly timing: InputTiming,
  ) {}

  private after(tick: number): number {
    return countWhile(this.starts, (each) => each <= tick);
  }

  /** An end that was entered on the grid is meant, unless it leaves a mere sliver before the next note. */
  exact(start: number, off: number): number | undefined {
    if (this.timing.isHuman) return undefined;
    const beat = this.grid.beatAt(off);
    const [length, step] = [beat.end - beat.tick, this.grid.stepIn(beat)];
    const plain = [QUARTER_TICKS / 4, ...(off - start < QUARTER_TICKS / 4 ? [QUARTER_TICKS / 8] : [])];
    const steps =
      step === length ? [step, ...plain, length / 3] : step % (QUARTER_TICKS / 16) === 0 ? [step, ...plain] : [step];
    const end = steps.map((each) => snapIn(beat, each, off)).find((at) => Math.abs(at - off) <= this.timing.tolerance);
    if (end === undefined || end <= start || !Number.isInteger(end)) return undefined;
    const next = this.starts[this.after(end - 1)] ?? Infinity;
    return next - end < QUARTER_TICKS / 4 && next - end <= end - start ? next : end;
  }

  /** Players let go a little early or late, so a note most likely ends on another note or on a beat. */
  likely(start: number, off: number): number {
    const { beatAt, stepIn, spreadAt } = this.grid;
    const index = this.after(off);
    const starts = this.starts.slice(Math.max(0, index - 2), index + 4);
    const beat = beatAt(Math.max(start, off));
    const [length, step] = [beat.end - beat.tick, stepIn(beat)];
    const part = step === length ? length / (isDotted(beat) ? 3 : 2) : step;
    const near = Number.isInteger(part) ? [0, part].map((more) => snapIn(beat, part, Math.max(start, off)) + more) : [];
    const ends = [...starts, beat.tick, beat.end, beatAt(beat.end).end, ...near].filter((end) => end > start);
    const spread = spreadAt(off);
    const next = this.starts[this.after(start)] ?? Infinity;
    const givesWay = off < next + Math.min(0.1 * (next - start), QUARTER_TICKS / 8) + spread;
    return cheapest(ends, (end) => {
      const [written, gap] = [end - start, end - off];
      const early =
        Math.max(0, gap - Math.min(0.15 * written, QUARTER_TICKS / 2)) /
        (Math.min(0.2 * written, QUARTER_TICKS / 2) + spread);
      const late = Math.max(0, -gap) / (Math.min(0.1 * written, QUARTER_TICKS / 8) + spread);
      const { n } = ticksToLength(written);
      const isOnBeat = beatAt(end).tick === end;
      const awkward = (n === 1 ? 0 : n === 3 ? 0.3 : isOnBeat ? 0.6 : 1.2) + (isOnBeat ? 0 : 0.7);
      const overlap = givesWay && end > next ? 2 : 0;
      const alone = starts.includes(end) ? 0 : 1.2;
      return overlap + early ** 2 + late ** 2 + awkward + alone + (0.2 * Math.abs(gap)) / written;
    });
  }

  /** A drum has no length to speak of: it is written up to the next onset, or to the end of its beat. */
  drum(start: number): number {
    return Math.min(this.grid.beatAt(start).end, this.starts[this.after(start)] ?? Infinity);
  }
}

/** Of onsets that fall on one point, those that are over before the last begins are its grace notes. */
function gracesIn(onsets: readonly Onset[], isDrums: boolean): [graces: RecordedNote[][], notes: RecordedNote[]] {
  const last = onsets.at(-1) as Onset;
  const struck = new Set(midisOf(last.notes));
  const isGrace = ({ midi, on, off }: RecordedNote): boolean =>
    isDrums ? struck.has(midi) : off - last.tick < Math.max(0, last.tick - on) / 2;
  const graces = onsets
    .slice(-1 - MOST_GRACES, -1)
    .map(({ notes }) => notes.filter(isGrace))
    .filter((notes) => notes.length > 0);
  const taken = new Set(graces.flat());
  return [graces, onsets.flatMap(({ notes }) => notes).filter((note) => !taken.has(note))];
}

/** In order of time, and from the top down. */
export function quantise(
  onsets: readonly Onset[],
  grid: BeatGrid,
  timing: InputTiming,
  isDrums: boolean,
  losses: Losses,
): QuantisedChord[] {
  const points = groupBy(onsets, ({ tick }) => grid.snap(tick));
  const ends = new NoteEnds([...points.keys()], grid, timing);
  const distinct = (notes: readonly RecordedNote[]): RecordedNote[] => {
    const kept = [...new Map(notes.map((note) => [note.midi, note])).values()];
    losses.add("notes that were struck twice at once were written once", notes.length - kept.length);
    return kept.sort((a, b) => a.midi - b.midi);
  };
  return [...points].flatMap(([tick, together]) => {
    const [graces, all] = gracesIn(together, isDrums);
    const offs = all.sort((a, b) => a.off - b.off);
    // Fingers leave a chord at slightly different times.
    const chords = runsOf(offs, ({ off }, last) => {
      if (isDrums || off === last.off) return true;
      const isMeant = ends.exact(tick, off) !== undefined || ends.exact(tick, last.off) !== undefined;
      return !isMeant && off - last.off < Math.min(0.28 * (off - tick), QUARTER_TICKS * 0.6) + grid.spreadAt(off) / 3;
    });
    const ended = chords.map((notes) => {
      const off = mean(notes.map((note) => note.off));
      return { notes, end: isDrums ? ends.drum(tick) : (ends.exact(tick, off) ?? ends.likely(tick, off)) };
    });
    return [...groupBy(ended, ({ end }) => end)]
      .map(([end, list]) => ({ tick, end, notes: distinct(list.flatMap(({ notes }) => notes)) }))
      .sort((a, b) => topPitch(b) - topPitch(a))
      .map((chord, index) => ({ ...chord, graces: index === 0 ? graces.map(distinct) : [] }));
  });
}

export const topPitch = ({ notes }: Pick<QuantisedChord, "notes">): number => notes.at(-1)?.midi ?? 0;
