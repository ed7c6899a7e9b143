import { parseMidi } from "midi-file";
import { perform } from "../../shared/perform/perform.ts";
import { TICKS_PER_QUARTER } from "../../shared/perform/performance.ts";
import { readScore } from "../../shared/score/reader.ts";

const NAMES = ["C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"];

export const noteName = (pitch) => `${NAMES[pitch % 12]}${Math.floor(pitch / 12) - 1}`;
export const beats = (ticks) => Math.round((ticks / TICKS_PER_QUARTER) * 100) / 100;

/** The score of a text that has no errors. */
export function scoreOf(text) {
  const { score, diagnostics } = readScore(text);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`line ${error.line}: ${error.message}`);
  return score;
}

export const performText = (text) => perform(scoreOf(text));

/** Notes as `start@pitch:length`, in quarter notes. */
export const showNotes = (notes) =>
  notes.map(({ tick, end, pitch }) => `${beats(tick)}@${noteName(pitch)}:${beats(end - tick)}`).join(" ");

/** The tracks of a MIDI file, with a `tick` on each event. */
export function tracksOf(bytes) {
  return parseMidi(bytes).tracks.map((track) => {
    let tick = 0;
    return track.map((event) => ({ ...event, tick: (tick += event.deltaTime) }));
  });
}

/** What a synth would be left holding after these messages: keys, pedals and bends. */
export function leftOn(messages) {
  const held = new Set();
  const set = (name, on) => (on ? held.add(name) : held.delete(name));
  for (const [status, first, second] of messages) {
    const [kind, channel] = [status >> 4, (status & 15) + 1];
    if (kind === 8 || kind === 9) set(`${channel} ${noteName(first)}`, kind === 9 && second > 0);
    if (kind === 11 && first === 64) set(`${channel} pedal`, second > 0);
    if (kind === 14) set(`${channel} bend`, first !== 0 || second !== 64);
  }
  return [...held];
}

/** A clock that moves only when told to, and whose timers all fire `lateness` milliseconds late. */
export function manualClock(lateness = 0) {
  const timers = new Set();
  let time = 0;
  return {
    now: () => time,
    after(delay, callback) {
      const timer = { due: time + delay + lateness, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    waiting: () => timers.size,
    /** Lets time pass with no timer firing, as when the computer sleeps. */
    stall: (milliseconds) => (time += milliseconds),
    advance(milliseconds) {
      const until = time + milliseconds;
      for (;;) {
        const [next] = [...timers].sort((a, b) => a.due - b.due);
        if (!next || next.due > until) break;
        timers.delete(next);
        time = Math.max(time, next.due);
        next.callback();
      }
      time = until;
    },
  };
}
