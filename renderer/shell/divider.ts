import { DEFAULT_SETTINGS } from "../../shared/app/settings.ts";
import { element, type Workspace } from "../room.ts";

const LEAST = 0.2;
const MOST = 0.8;
const STEP = 0.02;

const allowed = (share: number): number => Math.round(Math.min(MOST, Math.max(LEAST, share)) * 1000) / 1000;

/** The line between the text and the score, which the pointer and the arrow keys move. */
export function mountDivider({ preferences }: Workspace): void {
  const panes = element("panes", HTMLElement);
  const divider = element("divider", HTMLElement);
  divider.ariaValueMin = `${LEAST * 100}`;
  divider.ariaValueMax = `${MOST * 100}`;
  let shown = 0;

  function show(share: number): void {
    shown = allowed(share);
    // On a whole pixel, or the score's canvases would be blurred.
    panes.style.gridTemplateColumns = `round(${shown * 100}%, 1px) 0 minmax(0, 1fr)`;
    divider.ariaValueNow = `${Math.round(shown * 100)}`;
  }
  function keep(share: number): void {
    if (allowed(share) !== preferences.settings.divider) preferences.change({ divider: allowed(share) });
  }
  show(preferences.settings.divider);
  preferences.onChange((change) => {
    if (change.divider !== undefined) show(change.divider);
  });

  let grip = 0;
  divider.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    grip = event.clientX - shown * panes.clientWidth;
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) show((clientX - grip) / panes.clientWidth);
  });
  divider.addEventListener("lostpointercapture", () => keep(shown));
  // The caret stays in the text.
  divider.addEventListener("mousedown", (event) => event.preventDefault());
  divider.addEventListener("dblclick", () => keep(DEFAULT_SETTINGS.divider));
  divider.addEventListener("keydown", (event) => {
    const moves = { ArrowLeft: shown - STEP, ArrowRight: shown + STEP, Home: LEAST, End: MOST };
    const share = new Map(Object.entries(moves)).set("Enter", DEFAULT_SETTINGS.divider).get(event.key);
    if (share === undefined) return;
    event.preventDefault();
    keep(share);
  });
}
