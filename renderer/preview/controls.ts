import "./controls.css";
import { DEFAULT_SETTINGS, type Settings } from "../../shared/app/settings.ts";
import { layoutOfPiece } from "../../shared/app/shown-layout.ts";
import { forEachShowFor } from "../../shared/app/show-for-menu.ts";
import type { ViewCommand } from "../../shared/app/commands.ts";
import type { Preferences } from "../preferences.ts";
import { type Actions, createElement, type Workspace } from "../workspace.ts";
import { showForSelect } from "./show-for-select.ts";
import { addDiv } from "./view/boxes.ts";

const ZOOMS = [0.25, 0.33, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];
const TEXT_SIZES = [8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 24, 28, 32, 40];

const above = (steps: readonly number[], now: number): number => steps.find((step) => step > now) ?? now;
const below = (steps: readonly number[], now: number): number => steps.findLast((step) => step < now) ?? now;

/** The zoom after a turn of the wheel or a pinch. */
export function wheelZoom(zoom: number, deltaY: number): number {
  const wanted = zoom * Math.exp(-Math.max(-25, Math.min(25, deltaY)) / 200);
  return Math.max(Math.min(...ZOOMS), Math.min(Math.max(...ZOOMS), wanted));
}

type SettingActions = Actions<Exclude<ViewCommand, "switchPane">>;

/** Words only is a layout too, so it gives way to another. */
const chooseLayout = (preferences: Preferences, layout: Settings["layout"]): void =>
  preferences.change(preferences.settings.showFor === "words" ? { layout, showFor: "written" } : { layout });

export function settingActions(preferences: Preferences): SettingActions {
  return {
    viewPages: () => preferences.change({ view: "pages" }),
    viewWidth: () => preferences.change({ view: "width" }),
    layoutAuto: () => chooseLayout(preferences, "auto"),
    layoutSheets: () => chooseLayout(preferences, "sheets"),
    layoutScore: () => chooseLayout(preferences, "score"),
    layoutChart: () => chooseLayout(preferences, "chart"),
    layoutGrid: () => chooseLayout(preferences, "grid"),
    ...forEachShowFor(
      ({ choice }) =>
        () =>
          preferences.change(choice),
    ),
    zoomIn: () => preferences.change({ zoom: above(ZOOMS, preferences.settings.zoom) }),
    zoomOut: () => preferences.change({ zoom: below(ZOOMS, preferences.settings.zoom) }),
    zoomReset: () => preferences.change({ zoom: DEFAULT_SETTINGS.zoom }),
    textLarger: () => preferences.change({ textSize: above(TEXT_SIZES, preferences.settings.textSize) }),
    textSmaller: () => preferences.change({ textSize: below(TEXT_SIZES, preferences.settings.textSize) }),
    textReset: () => preferences.change({ textSize: DEFAULT_SETTINGS.textSize }),
  };
}

/** The buttons in the corner of the score. */
export function mountControls(pane: HTMLElement, { song, preferences }: Workspace, actions: SettingActions): void {
  const group = Object.assign(addDiv(addDiv(pane, "dock"), "controls"), { role: "group", ariaLabel: "View" });
  // The keyboard stays where it is.
  group.addEventListener("mousedown", (event) => event.preventDefault());
  const add = (textContent: string, title: string, action: () => unknown): HTMLElement =>
    group.appendChild(createElement("button", { textContent, title, onclick: action }));
  group.append(showForSelect(preferences));
  /** Other pieces keep their own layouts, if the one at the cursor can have this layout that way. */
  const settingFor = (wanted: "score" | "chart" | "grid"): Settings["layout"] => {
    const chartsSheets =
      preferences.settings.layout === "sheets" || (wanted === "chart" && song.book.head !== undefined);
    const byPiece = chartsSheets ? (["sheets", "auto"] as const) : (["auto"] as const);
    return byPiece.find((layout) => layoutOfPiece({ layout, showFor: "written" }, song.reading) === wanted) ?? wanted;
  };
  const layouts = (
    [
      ["score", "Score", "Notes and chords on staves"],
      ["chart", "Chart", "Chords over words, without staves"],
      ["grid", "Grid", "Chords in equal cells, a bar each"],
    ] as const
  ).map(([layout, label, title]) => ({
    layout,
    button: add(label, title, () => chooseLayout(preferences, settingFor(layout))),
  }));
  const width = add("Fit width", "One long page, as wide as the pane", () =>
    preferences.settings.view === "width" ? actions.viewPages() : actions.viewWidth(),
  );
  add("−", "Zoom out", actions.zoomOut).ariaLabel = "Zoom out";
  const zoom = add("", "Reset zoom", actions.zoomReset);
  add("+", "Zoom in", actions.zoomIn).ariaLabel = "Zoom in";

  const showLayout = (): void => {
    const shown = layoutOfPiece(preferences.settings, song.latest.reading);
    for (const { layout, button } of layouts)
      if (button.ariaPressed !== String(layout === shown)) button.ariaPressed = String(layout === shown);
  };
  const show = (): void => {
    showLayout();
    width.ariaPressed = String(preferences.settings.view === "width");
    zoom.textContent = `${Math.round(preferences.settings.zoom * 100)}%`;
    zoom.ariaLabel = `${zoom.textContent}, reset zoom`;
  };
  for (const event of ["read", "piece"] as const) song.on(event, showLayout);
  preferences.onChange(show);
  show();
}
