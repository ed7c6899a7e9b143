import type { Host } from "../../shared/ipc.ts";

declare global {
  interface Window {
    readonly nifty?: Host;
  }
}

/** The host that the app's preload script gives the page. */
export function desktopHost(): Host {
  if (!window.nifty) throw new Error("This page must be opened by the Nifty app");
  // The app answers a right click with Cut, Copy and Paste, and cannot tell by itself that Monaco's lines are text.
  window.addEventListener("contextmenu", (event) => {
    if (!(event.target instanceof Element && event.target.closest("#editor, input"))) event.preventDefault();
  });
  return window.nifty;
}
