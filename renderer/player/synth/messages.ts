// What the page, the audio thread and the worker that builds buffers say to one another.
import type { EventBuffer, PlayerCommand, PlayerReport } from "../../../shared/playback/index.ts";

export const SOUND_BANK_URL = "sound/GeneralUser.sf2";
export const PROCESSOR_NAME = "synth";

export type ToWorklet =
  PlayerCommand | { readonly kind: "load"; readonly bank: ArrayBuffer; readonly builderPort: MessagePort };

export type FromWorklet =
  | { readonly kind: "loaded" | "unreadable" }
  /** `time` is the audio clock's, in seconds. */
  | { readonly kind: "report"; readonly report: PlayerReport; readonly time: number }
  /** All has died away, after this many commands. */
  | { readonly kind: "quiet"; readonly commandCount: number };

export type BuildResult = { readonly buffer: EventBuffer } | { readonly message: string };
