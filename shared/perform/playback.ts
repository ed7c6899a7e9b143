/** The MIDI outputs, or inputs, at this moment. `none` means that MIDI works but nothing is connected. */
export type OutputList =
  | { readonly kind: "found"; readonly names: readonly string[] }
  | { readonly kind: "none" | "unavailable"; readonly message: string };

/** A key that goes down or up on a MIDI input. */
export interface PlayedKey {
  readonly pitch: number;
  readonly down: boolean;
}

/** Playback finishes with `ended` at the end of the piece, `stopped` on request, or `failed`. */
export type PlaybackStatus =
  | { readonly state: "playing"; readonly port: string; readonly seconds: number }
  | { readonly state: "ended" | "stopped" }
  | { readonly state: "failed"; readonly message: string };

export interface PlayOptions {
  /** The index in `Score.bars` to start from, the first time that bar is played. */
  readonly fromBar?: number;
  /** Options of the score to override, as `readScore` takes them. */
  readonly overrides?: readonly (readonly [name: string, value: string])[];
}
