import type { Playhead } from "../../shared/edit/index.ts";
import type { PlayedKey, PracticeSettings } from "../../shared/playback/index.ts";
import type { LocatedNote } from "../../shared/score/index.ts";
import type { Dock } from "./dock.ts";

/** A sitting of tapping or recording, from the opening of its dock. */
export interface Session {
  readonly dock: Dock;
  midiKey(key: PlayedKey): unknown;
  midiPedal?(): void;
  /** The song has been heard to reach a moment, or has stopped. */
  heard?(playhead: Playhead | undefined): void;
}

/** What the player does for a session. */
export interface Sounds {
  sound(note: LocatedNote | undefined): void;
  play(from: Playhead, practice: Partial<PracticeSettings>): void;
  stop(): void;
}

/** In milliseconds: from Start to the first click, for the hand to get ready and the sound to wake. */
export const LEAD_TIME = 500;
