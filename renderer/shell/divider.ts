import { DEFAULT_SETTINGS } from "../../shared/app/settings.ts";
import { elementById, type Workspace } from "../workspace.ts";

const MIN_SHARE = 0.2;
const MAX_SHARE = 0.8;
const STEP = 0.02;

const clampShare = (share: number): number => Math.round(Math.min(MAX_SHARE, Math.max(MIN_SHARE, share)) * 1000) / 1000;

/** The line between the text and the score, which the pointer and the arrow keys move. */
export function mountDivider({ preferences }: Workspace): void {
  const panes = elementById("panes", HTMLElement);
  const divider = elementById("divider", HTMLElement);
  divider.ariaValueMin = `${MIN_SHARE * 100}`;
  divider.ariaValueMax = `${MAX_SHARE * 100}`;
  let shown = 0;

  function show(share: number): void {
    shown = clampShare(share);
    // On a whole pixel, or the score's canvases would be blurred.
    panes.style.gridTemplateColumns = `round(${shown * 100}%, 1px) 0 minmax(0, 1fr)`;
    divider.ariaValueNow = `${Math.round(shown * 100)}`;
  }
  function saveShare(share: number): void {
    if (clampShare(share) !== preferences.settings.divider) preferences.change({ divider: clampShare(share) });
  }
  show(preferences.settings.divider);
  preferences.onChange((change) => {
    if (change.divider !== undefined) show(change.divider);
  });

  let grabOffset = 0;
  divider.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    grabOffset = event.clientX - shown * panes.clientWidth;
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) show((clientX - grabOffset) / panes.clientWidth);
  });
  divider.addEventListener("lostpointercapture", () => saveShare(shown));
  // The caret stays in the text.
  divider.addEventListener("mousedown", (event) => event.preventDefault());
  divider.addEventListener("dblclick", () => saveShare(DEFAULT_SETTINGS.divider));
  divider.addEventListener("keydown", (event) => {
    const moves = { ArrowLeft: shown - STEP, ArrowRight: shown + STEP, Home: MIN_SHARE, End: MAX_SHARE };
    const share = new Map(Object.entries(moves)).set("Enter", DEFAULT_SETTINGS.divider).get(event.key);
    if (share === undefined) return;
    event.preventDefault();
    saveShare(share);
  });
}
