// What a player is told, and what it tells back. Plain data, so that it can cross between processes.

/** A point in the music as it is played. */
export interface Moment {
  /** An index of `Score.bars`. */
  readonly bar: number;
  /** From the start of the bar, in whole notes. */
  readonly start: number;
  /** How many times the bar has been played before. */
  readonly pass: number;
}

export interface PartMix {
  readonly mute: boolean;
  readonly solo: boolean;
  /** 1 is as written. */
  readonly volume: number;
}

export interface PracticeSettings {
  /** 1 is as written. */
  readonly speed: number;
  /** The first and the last bar to go round, as indexes of `Score.bars`. */
  readonly loop?: { readonly from: number; readonly to: number };
  readonly countIn: boolean;
  readonly metronome: boolean;
  /** In the order of `playersOf`. One that has none is as written. */
  readonly parts: readonly PartMix[];
}

export const PLAY_AS_WRITTEN: PracticeSettings = { speed: 1, countIn: false, metronome: false, parts: [] };

/** Notes to sound for a moment, outside any performance. */
export interface Audition {
  /** 1 to 16. */
  readonly channel: number;
  readonly program: number;
  readonly pitches: readonly number[];
}

export type PlayerCommand =
  | { readonly kind: "play"; readonly text: string; readonly practice: PracticeSettings; readonly from?: Moment }
  | { readonly kind: "pause" | "resume" | "stop" }
  | { readonly kind: "seek"; readonly to: Moment }
  /** The text has changed. It is heard from the next bar. */
  | { readonly kind: "edit"; readonly text: string }
  | { readonly kind: "practice"; readonly practice: PracticeSettings }
  | { readonly kind: "audition"; readonly audition: Audition };

/** Playing finishes with `ended` at the end of the piece, `stopped` on request, or `failed`. */
export type PlayerReport =
  | { readonly kind: "playing" | "paused" | "ended" | "stopped" }
  | { readonly kind: "failed"; readonly message: string }
  /** A note or rest begins. */
  | { readonly kind: "moment"; readonly moment: Moment };

/** How loud a part is to be, from 0, given everyone's mute and solo. */
export function partVolume(parts: readonly PartMix[], part: number): number {
  const own = parts[part];
  return own?.mute || (!own?.solo && parts.some(({ solo }) => solo)) ? 0 : (own?.volume ?? 1);
}
