// What a recording at the cursor is played to: its bars, their times, and the music that goes on meanwhile.
import { subtract, toNumber, type Fraction } from "../../music/fraction.ts";
import { quartersPerMinute, type Meter } from "../../music/meter.ts";
import { perform, secondsAt } from "../../perform/index.ts";
import { notesOnLine, ScoreReader, type Bar, type Reading, type Score } from "../../score/index.ts";
import { sumOf } from "../../util/lists.ts";
import type { TextEdit, TextRange } from "../edits.ts";
import { takesMusic, tryWord, wordInserter } from "../midi-typing/word-trial.ts";
import type { Playhead } from "../playhead.ts";
import { tempoAt } from "../timing/tempo.ts";
import type { TypedItem } from "../typed-music.ts";

/** Times are in milliseconds from the start of the recording, at the song's own tempo. */
export interface ClickBar {
  readonly meter: Meter;
  readonly length: Fraction;
  /** It is short, and has the last beats of its meter. */
  readonly pickup?: true;
  readonly time: number;
  /** How long a whole note takes in it. */
  readonly whole: number;
  /** Which playing of which bar of the backing it is. */
  readonly played?: Pick<Playhead, "bar" | "pass">;
}

export interface RecordingPlan {
  readonly asChords: boolean;
  /** The staff and options at the cursor. */
  readonly here: TypedItem;
  readonly insert: (music: string) => TextEdit;
  /** The first bar, or all those of the backing. Others like the last follow. */
  readonly bars: readonly ClickBar[];
  /** Where the song is played from, if it has chords or other parts there. */
  readonly backing: Playhead | undefined;
}

const endOf = ({ time, length, whole }: ClickBar): number => time + toNumber(length) * whole;

/** The bars of a plan, up to the one that holds a time. */
export function barsUntil({ bars }: Pick<RecordingPlan, "bars">, time: number): ClickBar[] {
  const all = bars.filter((bar, index) => index === 0 || bar.time <= time);
  for (let last = all.at(-1); last && endOf(last) <= time; last = all.at(-1))
    all.push({ meter: last.meter, length: last.meter.length, time: endOf(last), whole: last.whole });
  return all;
}

/** The beats from one time up to another. Those before time 0 are the count-in. */
export function clicksBetween(
  plan: Pick<RecordingPlan, "bars">,
  from: number,
  to: number,
): { time: number; isFirst: boolean }[] {
  return barsUntil(plan, to).flatMap((bar, index) => {
    const { meter, pickup, whole } = bar;
    const length = toNumber(meter.length) * whole;
    const start = pickup ? endOf(bar) - length : bar.time;
    return (index === 0 ? [start - length, start] : [start])
      .flatMap((barLine) =>
        meter.beats.map((_, count) => ({
          time: barLine + sumOf(meter.beats.slice(0, count), toNumber) * whole,
          isFirst: count === 0,
        })),
      )
      .filter(({ time }) => time >= from && time < Math.min(to, endOf(bar) - 1));
  });
}

/** When the backing reaches a moment, if that starts a bar or the recording. Others may be swung or slowed. */
export function timeOfMoment({ bars, backing }: RecordingPlan, { bar, pass, start }: Playhead): number | undefined {
  const found = bars.find(({ played }) => played?.bar === bar && played.pass === pass);
  return start === (found === bars[0] ? backing?.start : 0) ? found?.time : undefined;
}

function backingBars(score: Score, from: number): ClickBar[] {
  const { bars, tempos } = perform(score);
  let time = 0;
  return bars
    .slice(
      Math.max(
        0,
        bars.findIndex(({ index }) => index === from),
      ),
    )
    .map(({ bar, index, pass, tick, end }) => {
      const { meter, length, pickup } = bar;
      const took = 1000 * (secondsAt(tempos, end) - secondsAt(tempos, tick));
      time += took;
      return { meter, length, pickup, time: time - took, whole: took / toNumber(length), played: { bar: index, pass } };
    });
}

/** Leaves out the part of the first bar that has gone by. */
function startingAt(start: Fraction, bars: readonly ClickBar[]): ClickBar[] {
  const gone = toNumber(start) * (bars[0]?.whole ?? 0);
  return bars.map((bar, index) => {
    if (index > 0 || start.n === 0) return { ...bar, time: bar.time - gone };
    return { ...bar, length: subtract(bar.length, start), pickup: true };
  });
}

/** Nothing if no music can go at the cursor. A line of chords takes only chords. `text` is that of one piece. */
export function planRecording(
  text: string,
  reading: Reading,
  selection: TextRange,
  wantsChords: boolean,
): RecordingPlan | undefined {
  const { line } = selection.end;
  const kind = reading.lines[line - 1]?.kind;
  const isChords = kind === "chords" || (wantsChords && kind !== "notes");
  const insert = wordInserter(text, reading, selection);
  const trial = tryWord(new ScoreReader(), text, reading, insert(isChords ? "N.C." : "4{C}"));
  const here = trial.typed.at(-1);
  const { score } = trial.reading;
  const located = notesOnLine(score, line).find(({ place }) => place.from === here?.item.place.from);
  if (!takesMusic(reading, line) || !here || !located) return undefined;
  const { bar, staff, note } = located;
  const { meter, length, pickup, staves } = score.bars[bar] as Bar;
  const hasCompany = staves.length > 1 || (!isChords && (staves[staff]?.symbols.length ?? 0) > 0);
  const isBacked = hasCompany && bar < reading.score.bars.length;
  const whole = 240_000 / quartersPerMinute(tempoAt(score, bar));
  const bars = isBacked ? backingBars(reading.score, bar) : [{ meter, length, pickup, time: 0, whole }];
  return {
    asChords: isChords || here.state.options.letters === "chords",
    here,
    insert,
    bars: startingAt(note.start, bars),
    backing: isBacked ? { bar, start: toNumber(note.start), pass: 0, verse: 0 } : undefined,
  };
}
