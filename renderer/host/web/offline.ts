const SOUND_BANK = /\.sf2$/;

/** The service worker keeps only what is fetched through it, so a sound bank that came before it is fetched again. */
function keepSoundBank(): void {
  new PerformanceObserver((entries, observer) => {
    const bank = entries.getEntries().find(({ name }) => SOUND_BANK.test(name));
    if (!bank) return;
    observer.disconnect();
    if (bank instanceof PerformanceResourceTiming && bank.workerStart > 0) return;
    void fetch(bank.name)
      .then((response) => response.blob())
      .catch(() => undefined);
  }).observe({ type: "resource", buffered: true });
}

/** Has the browser store the site, so that it opens with no connection. */
export function workOffline(): void {
  // A page that is not served securely has none.
  if (!("serviceWorker" in navigator)) return;
  navigator.serviceWorker.addEventListener("controllerchange", keepSoundBank, { once: true });
  // A private window or a full disk refuses it, and the page then works as long as there is a connection.
  navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
}
