// What a player is told to do, and what it reports. It is plain data, so that it can cross between processes.
import * as v from "valibot";
import { between } from "../util/number-schema.ts";

const whole = (least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> =>
  v.pipe(between(least, most), v.integer());

const momentSchema = v.object({
  /** An index of `Score.bars`, or the bar's id where the text came with `barIds`. */
  bar: whole(0),
  /** From the start of the bar, in whole notes. */
  start: between(0, Number.MAX_VALUE),
  /** How many times the bar has been played before. */
  pass: whole(0),
});

const partMixSchema = v.object({
  mute: v.boolean(),
  solo: v.boolean(),
  /** 1 is as written. */
  volume: between(0, 127),
});

/** A mix that is kept by its performer's name. */
export const namedMixSchema = v.object({ name: v.string(), ...partMixSchema.entries });

const practiceSchema = v.object({
  /** 1 is as written. */
  speed: between(0.25, 2),
  /** The first and the last bar of the loop, named as in a moment. */
  loop: v.optional(v.object({ from: whole(0), to: whole(0) })),
  countIn: v.boolean(),
  metronome: v.boolean(),
  /** One for each performer, in the order of `performersOf`. A performer with none is heard as written. */
  parts: v.array(partMixSchema),
});

const auditionSchema = v.object({ channel: whole(1, 16), program: whole(0, 127), pitches: v.array(whole(0, 127)) });

const songEntries = {
  /** A song, or one piece of a book under the book's head. */
  text: v.string(),
  /** A number for each of `Score.bars` that stays with the bar through edits. Without them, its index stands in. */
  barIds: v.optional(v.array(whole(0))),
};

/** Checks a command that comes from another process, down to the range of each number. */
export const playerCommandSchema = v.variant("kind", [
  v.object({ kind: v.literal("play"), ...songEntries, practice: practiceSchema, from: v.optional(momentSchema) }),
  v.object({ kind: v.picklist(["pause", "resume", "stop"]) }),
  v.object({ kind: v.literal("seek"), to: momentSchema }),
  // The text has changed. That is heard from the next bar, or at once after a pause or a seek.
  v.object({ kind: v.literal("edit"), ...songEntries }),
  v.object({ kind: v.literal("practice"), practice: practiceSchema }),
  v.object({ kind: v.literal("audition"), audition: auditionSchema }),
]);

export type PlayerCommand = v.InferOutput<typeof playerCommandSchema>;
/** A point in the music as it is played. */
export type Moment = v.InferOutput<typeof momentSchema>;
export type PartMix = v.InferOutput<typeof partMixSchema>;
export type NamedMix = v.InferOutput<typeof namedMixSchema>;
export type PracticeSettings = v.InferOutput<typeof practiceSchema>;
export type Loop = NonNullable<PracticeSettings["loop"]>;
/** Notes to sound briefly outside any performance, such as a note that has just been typed. */
export type Audition = v.InferOutput<typeof auditionSchema>;

/** Playing finishes with `ended` at the end of the piece, `stopped` on request, or `failed`. */
export type PlayerReport =
  | { readonly kind: "playing" | "paused" | "ended" | "stopped" }
  | { readonly kind: "failed"; readonly message: string }
  /** A note or rest begins. */
  | { readonly kind: "moment"; readonly moment: Moment };

export const PLAY_AS_WRITTEN: PracticeSettings = { speed: 1, countIn: false, metronome: false, parts: [] };

export const AS_WRITTEN_MIX: PartMix = { mute: false, solo: false, volume: 1 };

/** How loud a part is to be, where 1 is as written, given everyone's mute and solo. */
export function partVolume(parts: readonly PartMix[], part: number): number {
  const own = parts[part];
  return own?.mute || (!own?.solo && parts.some(({ solo }) => solo)) ? 0 : (own?.volume ?? 1);
}
