import "./panels.css";
import type { Settings } from "../../shared/app/settings.ts";
import { type Actions, elementById, oncePerFrame, type Workspace } from "../workspace.ts";
import { cheatSheetPanel } from "./cheat-sheet.ts";
import { outlinePanel } from "./outline.ts";
import type { Panel } from "./panel.ts";
import { problemsPanel } from "./problems.ts";

type PanelName = Exclude<Settings["panel"], "none">;

const NAMES: readonly PanelName[] = ["outline", "problems", "cheatSheet"];
const tabOf = (name: PanelName): HTMLElement => elementById(`${name}-tab`, HTMLElement);
const bodyOf = (name: PanelName): HTMLElement => elementById(`${name}-panel`, HTMLElement);

/** The panel under the text, and which of its tabs is showing. */
export function mountPanels(workspace: Workspace): Actions<PanelName> {
  const { song, preferences } = workspace;
  const frame = elementById("panel", HTMLElement);
  const panels: Record<PanelName, Panel> & { none?: undefined } = {
    outline: outlinePanel(workspace, bodyOf("outline")),
    problems: problemsPanel(song, bodyOf("problems")),
    cheatSheet: cheatSheetPanel(song, bodyOf("cheatSheet")),
  };
  const showing = (): Panel | undefined => panels[preferences.settings.panel];

  const refreshNow = (): void => showing()?.refresh();

  function show(): void {
    frame.hidden = !showing();
    for (const name of NAMES) {
      const chosen = name === preferences.settings.panel;
      bodyOf(name).hidden = !chosen;
      tabOf(name).ariaSelected = `${chosen}`;
      tabOf(name).tabIndex = chosen ? 0 : -1;
      for (const button of document.querySelectorAll(`[data-command="${name}"]`)) button.ariaExpanded = `${chosen}`;
    }
    song.whenRead(refreshNow);
  }
  show();
  preferences.onChange(({ panel }) => {
    if (panel) show();
  });
  const refresh = oncePerFrame(() => song.whenRead(refreshNow));
  for (const event of ["read", "selected"] as const) song.on(event, () => showing() && refresh());
  // The outline would go back to the cursor's row, from the one that the user has just found or walked to.
  song.on("checked", () => showing() === panels.problems && refresh());

  function close(): void {
    if (frame.contains(document.activeElement)) song.editing?.focus();
    preferences.change({ panel: "none" });
  }
  elementById("close-panel", HTMLElement).addEventListener("click", close);
  window.addEventListener("keydown", ({ key, defaultPrevented, isComposing, target }) => {
    if (key !== "Escape" || isComposing || !showing() || !(target instanceof Element)) return;
    // Whatever else is open has the key first. Monaco marks every Escape as used, but stops one that it does use.
    const used = target.closest("dialog, [popover]") ?? (defaultPrevented && !target.closest("#editor"));
    if (!used) close();
  });

  NAMES.forEach((name, index) => {
    tabOf(name).addEventListener("click", () => preferences.change({ panel: name }));
    tabOf(name).addEventListener("keydown", ({ key }) => {
      const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
      const next = NAMES.at((index + step) % NAMES.length);
      if (!next || next === name) return;
      preferences.change({ panel: next });
      tabOf(next).focus();
    });
  });

  const toggle = (name: PanelName) => (): void => {
    if (preferences.settings.panel === name) return close();
    preferences.change({ panel: name });
    panels[name].focus();
  };
  return { outline: toggle("outline"), problems: toggle("problems"), cheatSheet: toggle("cheatSheet") };
}
