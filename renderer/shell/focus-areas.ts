import { type Actions, elementById, type Workspace } from "../workspace.ts";

const AREAS = ["toolbar", "editor", "panel", "divider", "preview", "status-bar"];
const CONTROLS = "button:enabled, select:enabled, input:enabled";

/** The area itself if it takes keys, else its list or page, else its first control. */
function focusTargetIn(area: HTMLElement): HTMLElement | undefined {
  const inside = (selector: string): HTMLElement[] => [...area.querySelectorAll<HTMLElement>(selector)];
  return [area, ...inside('[tabindex="0"]:not([role="tab"])'), ...inside(CONTROLS)].find(
    (each) => each.tabIndex >= 0 && each.checkVisibility(),
  );
}

/** Moves the keyboard from one area of the window to the next, which Tab cannot do from inside the text. */
export function mountFocusAreas({ song }: Workspace): Actions<"nextArea" | "previousArea"> {
  function move(step: 1 | -1): void {
    const areas = AREAS.map((id) => elementById(id, HTMLElement)).filter((area) => area.checkVisibility());
    const from = areas.findIndex((area) => area.contains(document.activeElement));
    const next = from < 0 ? undefined : areas.at((from + step) % areas.length);
    if (!next || next.id === "editor") song.editing?.focus();
    else focusTargetIn(next)?.focus({ focusVisible: true });
  }
  return { nextArea: () => move(1), previousArea: () => move(-1) };
}
