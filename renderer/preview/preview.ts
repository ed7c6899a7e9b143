import "./preview.css";
import type { ViewCommand } from "../../shared/app/commands.ts";
import { Engraver, type Fonts, type Page } from "../../shared/engrave/index.ts";
import type { NoteMove } from "../../shared/score/index.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { mountControls, settingActions, wheelZoom } from "./controls.ts";
import { ScoreCursor } from "./cursor/score-cursor.ts";
import { mountHint } from "./hint.ts";
import { hitAt } from "./cursor/hit-test.ts";
import { PageView, type PixelPoint } from "./view/page-view.ts";
import { showScorePlayhead } from "./cursor/playhead.ts";
import { printPages } from "./print.ts";
import { followSongLayout } from "./song-layout.ts";

const STEPS: Partial<Record<string, NoteMove>> = {
  ArrowRight: "next",
  ArrowLeft: "previous",
  ArrowUp: "up",
  ArrowDown: "down",
  Home: "first",
  End: "last",
};

/** Shows the song's score, engraved and painted in the same task as each edit, and prints it. */
export function mountPreview(workspace: Workspace, fonts: Fonts): Actions<"print" | ViewCommand> {
  const { song, preferences } = workspace;
  const pane = elementById("preview", HTMLElement);
  // So that a screen reader hands the arrow keys on.
  pane.role = "application";
  pane.setAttribute("aria-description", "Arrow keys move from note to note. Enter goes to the note's text.");
  const actions = settingActions(preferences);
  mountControls(pane, workspace, actions);

  const engraver = new Engraver(fonts);
  const engrave = (width?: number): readonly Page[] => {
    const { layout } = preferences.settings;
    return engraver.engrave(song.reading.score, { width, layout: layout === "auto" ? undefined : layout });
  };
  const view = new PageView(pane, preferences.settings, (width) => ({
    pages: engrave(width),
    bars: song.reading.score.bars,
  }));
  song.on("opened", () => view.resetScrollAnchor());
  followSongLayout(workspace);
  song.on("read", () => view.show());
  mountHint(song, view);
  bindZoom(pane, view, workspace);
  showScorePlayhead(song, view);
  const cursor = new ScoreCursor(song, view);
  bindCursor(pane, view, cursor, workspace);

  return {
    ...actions,
    print: () => printPages(workspace, engrave(), fonts),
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
    if (change.view ?? change.layout ?? change.zoom) view.applySettings(preferences.settings, pointer);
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

function bindCursor(pane: HTMLElement, view: PageView, cursor: ScoreCursor, { song }: Workspace): void {
  view.surface.addEventListener("click", (event) => {
    const hit = hitAt(view, view.pointAt(event).inPreview);
    if (hit) cursor.click(hit);
    if (event.detail > 1) song.editing?.focus();
  });
  pane.addEventListener("keydown", (event) => {
    if (event.target !== pane || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const step = STEPS[event.key];
    if (step) cursor.step(step);
    else if (event.key === "Enter" || event.key === "Escape") song.editing?.focus();
    else return;
    event.preventDefault();
  });
}
