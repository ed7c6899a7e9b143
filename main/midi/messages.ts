// The messages between `MidiClient` and the MIDI process. A reply carries the `id` of the request that it answers.
import type { OutputList, PlaybackStatus, PlayOptions } from "../../shared/perform/playback.ts";

export type Request =
  | { readonly kind: "list"; readonly id: number }
  | {
      readonly kind: "play";
      readonly id: number;
      readonly text: string;
      readonly port: string;
      readonly options: PlayOptions;
    }
  | { readonly kind: "silence"; readonly port: string }
  | { readonly kind: "stop" | "quit" };

export type Reply =
  | { readonly kind: "outputs"; readonly id: number; readonly outputs: OutputList }
  | { readonly kind: "status"; readonly id: number; readonly status: PlaybackStatus };
