// Tap Timing and Record. Each opens a dock under the song, and ends in one edit of the text or in none.
import type { Actions, Workspace } from "../workspace.ts";
import { recordTune } from "./record-tune.ts";
import type { Session, Sounds } from "./session.ts";
import { tapTiming } from "./tap-timing.ts";

export function mountRecording(workspace: Workspace, sounds: Sounds): Actions<"tapTiming" | "record"> {
  const { song, host } = workspace;
  let session: Session | undefined;
  const open = (): Session | undefined => (session?.dock.element.open ? session : undefined);
  /** The player shows where it will start before it has counted in. */
  let isStarting = false;
  const ownSounds: Sounds = {
    ...sounds,
    play(from, practice) {
      isStarting = true;
      sounds.play(from, practice);
      isStarting = false;
    },
  };
  host.on("midiKey", (key) => open()?.midiKey(key));
  host.on("midiPedal", () => open()?.midiPedal?.());
  song.on("playhead", () => !isStarting && open()?.heard?.(song.playhead));
  // The file may be changed from outside, and the edits would be of another text.
  song.on("edited", () => open()?.dock.close());

  const begin = (start: typeof tapTiming) => (): void => {
    sounds.stop();
    session = start(workspace, ownSounds);
  };
  return { tapTiming: begin(tapTiming), record: begin(recordTune) };
}
