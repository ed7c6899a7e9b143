// The messages between `MidiClient` and the MIDI process. A reply carries the `id` of the request that it answers.
import type {
  MidiPortList,
  PlayedKey,
  PlayerCommand,
  PlayerReport,
  PortDirection,
} from "../../shared/playback/index.ts";

export type MidiRequest =
  | { readonly kind: "list"; readonly id: number; readonly direction: PortDirection }
  /** The commands of one performance, from its `play` on, have one `id`. */
  | { readonly kind: "command"; readonly id: number; readonly port: string; readonly command: PlayerCommand }
  | { readonly kind: "listen"; readonly ports: readonly string[] }
  | { readonly kind: "silence"; readonly port: string }
  | { readonly kind: "quit" };

export type MidiReply =
  | { readonly kind: "list"; readonly id: number; readonly list: MidiPortList }
  | { readonly kind: "report"; readonly id: number; readonly report: PlayerReport }
  | { readonly kind: "played"; readonly port: string; readonly key: PlayedKey };
