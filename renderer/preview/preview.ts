import "./preview.css";
import type { ViewCommand } from "../../shared/app/commands.ts";
import { layoutOf } from "../../shared/app/shown-layout.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { BookSource, type BookView } from "./book-source.ts";
import { mountControls, settingActions, wheelZoom } from "./controls.ts";
import { ScoreCursor } from "./cursor/score-cursor.ts";
import type { PageFonts } from "./fonts.ts";
import { mountHint } from "./hint.ts";
import { bindKeys, bindPointer } from "./cursor/cursor-input.ts";
import { PageView, type PixelPoint } from "./view/page-view.ts";
import { showScoreLoop, showScorePlayhead } from "./cursor/playhead.ts";
import { followPlayerView } from "./player-view.ts";
import { printPages } from "./print.ts";
import { followSongLayout } from "./song-layout.ts";

/** Shows the song's score, engraved and painted in the same task as each ordinary edit, and prints it. */
export function mountPreview(workspace: Workspace, fonts: PageFonts): Actions<"print" | ViewCommand> {
  const { song, preferences } = workspace;
  const pane = elementById("preview", HTMLElement);
  // So that a screen reader hands the arrow keys on.
  pane.role = "application";
  pane.setAttribute(
    "aria-description",
    "Arrow keys move from note to note, and with Shift select bars. Enter goes to the note's text.",
  );
  const actions = settingActions(preferences);
  mountControls(pane, workspace, actions);

  const source = new BookSource(song, fonts);
  const screen = (width?: number): BookView => ({
    width,
    layout: layoutOf(preferences.settings),
    hasSheetsAsCharts: preferences.settings.layout === "sheets",
  });
  const view = new PageView(pane, preferences.settings, (width) => source.shownPages(screen(width)));
  song.on("opened", () => view.resetScrollAnchor());
  followPlayerView(workspace);
  followSongLayout(workspace);
  source.feed(view);
  mountHint(song, view);
  bindZoom(pane, view, workspace);
  showScorePlayhead(song, view);
  const cursor = new ScoreCursor(song, view);
  showScoreLoop(song, view);
  bindPointer(view, cursor, song);
  bindKeys(pane, cursor, song);

  return {
    ...actions,
    async print() {
      // Pieces that have not been shown yet may need more fonts.
      source.allPages(screen());
      await fonts.loaded();
      await printPages(workspace, source.allPages(screen()), fonts.fonts);
    },
    switchPane() {
      if (pane.contains(document.activeElement)) return song.editing?.focus();
      pane.focus();
      cursor.reveal();
    },
  };
}

function bindZoom(pane: HTMLElement, view: PageView, { preferences }: Workspace): void {
  let pointer: PixelPoint | undefined;
  preferences.onChange((change) => {
    if (change.view ?? change.layout ?? change.showFor ?? change.zoom)
      view.applySettings(preferences.settings, pointer);
  });
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    pointer = view.pointAt(event).inView;
    preferences.change({ zoom: wheelZoom(preferences.settings.zoom, event.deltaY) });
    pointer = undefined;
  };
  pane.addEventListener("wheel", onWheel, { passive: false });
}
