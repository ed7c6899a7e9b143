// "Show for": whose page is shown. A view is plain data, and stands for options that win over the text's own.
import * as v from "valibot";
import { SHIFT_KEY, type Overrides } from "../score/index.ts";

const SHOW_FOR = ["written", "verses", "numbers", "words", "Bb", "Eb", "F"] as const;
export const HIGHEST_CAPO = 11;
export const LARGEST_KEY_SHIFT = 11;

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

/** The settings that make a view. Each lasts until another song is opened. */
export const playerViewSchema = v.object({
  showFor: v.picklist(SHOW_FOR),
  /** The capo to print the shapes for. `written` is the song's own, and `auto` the one with the easiest shapes. */
  capo: v.union([v.picklist(["written", "auto"]), whole(0, HIGHEST_CAPO)]),
  /** Semitones by which each piece is moved, after its own `transpose`. */
  keyShift: whole(-LARGEST_KEY_SHIFT, LARGEST_KEY_SHIFT),
});

export type PlayerView = Readonly<v.InferOutput<typeof playerViewSchema>>;

export const AS_WRITTEN: PlayerView = { showFor: "written", capo: "written", keyShift: 0 };

/** A shift of key as the stand and the "Show for" menu print it. */
export const signed = (semitones: number): string =>
  semitones > 0 ? `+${semitones}` : `${semitones}`.replace("-", "−");

/** How far the instruments in each key sound from what they read. */
const PITCHES: Partial<Record<PlayerView["showFor"], number>> = { Bb: -2, Eb: -9, F: -7 };

/** The one part of a view that changes the sound. */
export const soundOverridesOf = ({ keyShift }: PlayerView): Overrides => (keyShift ? [[SHIFT_KEY, `${keyShift}`]] : []);

/** What the text is read with. The layout is apart from these, since it needs no new reading. */
export function overridesOf(view: PlayerView): Overrides {
  const pitch = PITCHES[view.showFor];
  // A trumpet has no capo, so its part starts from what sounds.
  const capo = pitch === undefined ? view.capo : 0;
  return [
    ...soundOverridesOf(view),
    ...(capo === "written" ? [] : [["use_capo", `${capo}`] as const]),
    ...(pitch === undefined ? [] : [["pitch", `${pitch}`] as const]),
    ...(view.showFor === "numbers" ? [["show_chords", "numbers"] as const] : []),
    ...(view.showFor === "verses" ? [["verse_chords", "true"] as const] : []),
  ];
}
