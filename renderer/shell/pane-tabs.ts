import { elementById, type Workspace } from "../workspace.ts";

type Pane = "writing" | "preview";

/**
 * On a small screen the text and the music are two tabs. One pane lies over the other, so that either can still take
 * the keyboard, and the one that takes it comes to the front. A wide screen shows both, whichever is chosen.
 */
export function mountPaneTabs({ song, preferences }: Workspace): void {
  const tabList = elementById("pane-tabs", HTMLElement);
  const tabOf = (pane: Pane): HTMLElement => elementById(`${pane}-tab`, HTMLElement);
  const panes: readonly Pane[] = ["writing", "preview"];

  function show(chosen: Pane): void {
    elementById("panes", HTMLElement).dataset.front = chosen;
    for (const pane of panes)
      Object.assign(tabOf(pane), { ariaSelected: `${pane === chosen}`, tabIndex: pane === chosen ? 0 : -1 });
  }
  // The text gives up the keyboard, so that a phone puts its keys away.
  const showMusic = (): void => elementById("preview", HTMLElement).focus();

  for (const pane of panes) {
    const other = pane === "writing" ? "preview" : "writing";
    elementById(pane, HTMLElement).addEventListener("focusin", () => show(pane));
    tabOf(pane).addEventListener("click", () => {
      show(pane);
      if (pane === "preview") showMusic();
      else song.editing?.focus();
    });
    tabOf(pane).addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      show(other);
      tabOf(other).focus();
    });
  }
  preferences.onChange(({ panel }) => {
    if (panel && panel !== "none") show("writing");
  });
  song.on("opened", () => {
    const hasMusic = tabList.checkVisibility() && /\S/.test(song.text);
    show(hasMusic ? "preview" : "writing");
    if (hasMusic) showMusic();
  });
}
