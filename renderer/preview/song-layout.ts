import welcome from "../../assets/examples/welcome.nft?raw";
import { isSheet } from "../../shared/app/shown-layout.ts";
import type { Workspace } from "../workspace.ts";

/** Keeps the choice of score or chart to one song, and shows a sheet that is pasted into an empty song as a chart. */
export function followSongLayout({ song, preferences }: Workspace): void {
  let wasEmpty = false;
  /** The welcome song invites a paste over all of it, so it counts as empty. */
  let wasWelcome = false;
  /** Sheets are shown as charts because of a paste, and not by the user's choice. */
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
    // In a book, the piece at the cursor says nothing about the others.
    const hasNoSheet = (): boolean => !song.book.head && !isSheet(song.reading);
    if ((isEmpty && !wasEmpty) || (guessed && hasNoSheet())) reset();
    else if (isPasted && preferences.settings.layout === "auto" && isSheet(song.reading)) {
      preferences.change({ layout: "sheets" });
      guessed = true;
    }
    wasEmpty = isEmpty;
    wasWelcome = song.text === welcome;
  });
}
