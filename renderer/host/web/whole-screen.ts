/** Gives the function that takes the whole screen and keeps it awake, or ends that. `left` is told if the user ends it. */
export function wholeScreen(left: () => void): (on: boolean) => Promise<void> {
  let wanted = false;
  let tookScreen = false;
  let lock: Promise<WakeLockSentinel | undefined> | undefined;

  function keepAwake(): void {
    // A browser refuses on a low battery, and has none for a page that is not served securely.
    if (wanted && !document.hidden && "wakeLock" in navigator)
      lock = navigator.wakeLock.request().catch(() => undefined);
  }
  // A lock ends when the page is hidden.
  document.addEventListener("visibilitychange", keepAwake);
  // In full screen the browser keeps Escape for itself. Another app coming to the front may end it too.
  document.addEventListener("fullscreenchange", () => {
    if (wanted && !document.fullscreenElement && !document.hidden) left();
  });

  return async (on) => {
    wanted = on;
    if (on) {
      keepAwake();
      // An iPhone has no full screen, and the window then serves.
      tookScreen = document.fullscreenEnabled && !document.fullscreenElement;
      if (tookScreen) await document.documentElement.requestFullscreen().catch(() => undefined);
    } else {
      void lock?.then((held) => held?.release());
      if (tookScreen && document.fullscreenElement) await document.exitFullscreen();
    }
  };
}
