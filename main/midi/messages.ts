// The messages between `MidiClient` and the MIDI process. A reply carries the `id` of the request that it answers.
import type { Side } from "../../shared/midi/ports.ts";
import type { Cue, Report } from "../../shared/perform/cues.ts";
import type { OutputList, PlayedKey } from "../../shared/perform/playback.ts";

export type Request =
  | { readonly kind: "list"; readonly id: number; readonly side: Side }
  /** The cues of one performance, from its `play` on, have one `id`. */
  | { readonly kind: "cue"; readonly id: number; readonly port: string; readonly cue: Cue }
  | { readonly kind: "listen"; readonly ports: readonly string[] }
  | { readonly kind: "silence"; readonly port: string }
  | { readonly kind: "quit" };

export type Reply =
  | { readonly kind: "list"; readonly id: number; readonly list: OutputList }
  | { readonly kind: "report"; readonly id: number; readonly report: Report }
  | { readonly kind: "played"; readonly port: string; readonly key: PlayedKey };
