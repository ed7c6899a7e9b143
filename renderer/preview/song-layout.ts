import welcome from "../../assets/examples/welcome.nft?raw";
import { isPlainSheet } from "../../shared/edit/index.ts";
import type { Workspace } from "../workspace.ts";

/** Keeps the choice of score or chart to one song, and shows a sheet that is pasted into an empty song as a chart. */
export function followSongLayout({ song, preferences }: Workspace): void {
  let wasEmpty = false;
  /** The welcome song invites a paste over all of it, so it counts as empty. */
  let wasWelcome = false;
  /** The chart is shown because of a paste, and not by the user's choice. */
  let guessed = false;
  const reset = (): void => {
    if (preferences.settings.layout !== "auto") preferences.change({ layout: "auto" });
  };
  preferences.onChange(({ layout }) => {
    if (layout) guessed = false;
  });
  song.on("opened", () => {
    wasEmpty = wasWelcome = false;
    reset();
  });
  song.on("read", () => {
    const isEmpty = !/\S/.test(song.text);
    // Typing cannot put several lines into an empty song at once.
    const isPasted = (wasEmpty || wasWelcome) && song.text.trim().includes("\n");
    if ((isEmpty && !wasEmpty) || (guessed && !isPlainSheet(song.reading))) reset();
    else if (isPasted && preferences.settings.layout === "auto" && isPlainSheet(song.reading)) {
      preferences.change({ layout: "chart" });
      guessed = true;
    }
    wasEmpty = isEmpty;
    wasWelcome = song.text === welcome;
  });
}
