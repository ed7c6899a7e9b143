import type { Host } from "../../shared/ipc.ts";

declare global {
  interface Window {
    readonly nifty?: Host;
  }
}

/** The host that the app's preload script gives the page. */
export function desktopHost(): Host {
  if (!window.nifty) throw new Error("This page must be opened by the Nifty app");
  return window.nifty;
}
