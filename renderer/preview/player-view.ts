import { AS_WRITTEN, overridesOf } from "../../shared/app/player-view.ts";
import type { Workspace } from "../workspace.ts";

/** Reads the song as the settings' view asks, and keeps a view to one song. */
export function followPlayerView({ song, preferences }: Workspace): void {
  preferences.onChange(({ showFor, capo, keyShift }) => {
    if ((showFor ?? capo ?? keyShift) !== undefined) song.readWith(overridesOf(preferences.settings));
  });
  song.on("opened", () => {
    const { showFor, capo, keyShift } = preferences.settings;
    if (showFor !== "written" || capo !== "written" || keyShift !== 0) preferences.change(AS_WRITTEN);
  });
}
