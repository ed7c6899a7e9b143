// What the page, the audio thread and the worker that makes rolls say to one another.
import type { Cue, Report } from "../../shared/perform/cues.ts";
import type { Roll } from "../../shared/perform/roll.ts";

export const BANK = "sound/GeneralUser.sf2";
export const PROCESSOR = "band";

export type ToWorklet = Cue | { readonly kind: "load"; readonly bank: ArrayBuffer; readonly puncher: MessagePort };

export type FromWorklet =
  | { readonly kind: "loaded" | "unreadable" }
  /** `time` is the audio clock's, in seconds. */
  | { readonly kind: "report"; readonly report: Report; readonly time: number }
  /** All has died away, after this many cues. */
  | { readonly kind: "quiet"; readonly cues: number };

export type Punched = { readonly roll: Roll } | { readonly message: string };
