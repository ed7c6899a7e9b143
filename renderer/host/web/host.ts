import "./web.css";
import type { LinkedView } from "../../../shared/app/settings.ts";
import type { HostEvents, Host } from "../../../shared/ipc.ts";
import { elementById } from "../../workspace.ts";
import type { Song } from "../../song.ts";
import { showMessage } from "./dialogs.ts";
import { downloadExport } from "./files/downloads.ts";
import { save, saveAs } from "./files/save.ts";
import { hasNewerDrafts } from "./storage/drafts.ts";
import { MenuBar } from "./menu-bar.ts";
import { RESERVED_KEYS, webMenus } from "./menus.ts";
import { type Emit, webMidi } from "./midi/web-midi.ts";
import { acceptDrops, addFiles, pickFiles, reopenWithEncoding } from "./files/open.ts";
import { pickSources } from "./files/pickers.ts";
import { linkedSong } from "./sharing/sharing.ts";
import { storedSettings, storeSettings } from "./storage/records.ts";
import { BrowserTab } from "./tab.ts";
import { wholeScreen } from "./whole-screen.ts";

/** On a phone `print` returns at once, and the pages must stay until the user is back. */
function printPage(): Promise<void> {
  return new Promise((resolve) => {
    const back = matchMedia("(pointer: coarse)").matches ? [] : ["afterprint"];
    for (const type of [...back, "pointerdown", "keydown"])
      window.addEventListener(type, () => resolve(), { once: true, capture: true });
    window.print();
  });
}

/** A host made of the browser's own APIs. `showView` is given the view of a link whose song has been opened. */
export function webHost(song: Song, showStatus: (message: string) => void, showView: (view: LinkedView) => void): Host {
  const events = new EventTarget();
  const emit: Emit = (event, detail) => void events.dispatchEvent(new CustomEvent(event, { detail }));
  const tab = new BrowserTab(song, (opened) => emit("opened", opened), showStatus);
  const { askForMidi, ...midi } = webMidi(emit, showStatus);
  // These are this tab's: another may have stored others since.
  let settings = storedSettings();
  let exports = new AbortController();
  const menus = webMenus(
    tab,
    () => settings,
    (name) => emit("command", name),
  );
  elementById("toolbar", HTMLElement).prepend(new MenuBar(menus).element, tab.nameLabel);

  async function followLink(): Promise<void> {
    const linked = await linkedSong();
    if (linked && (await tab.show({ text: linked.text })) && linked.view) showView(linked.view);
  }
  const add = (songs: HostEvents["songsAdded"]): void => emit("songsAdded", songs);
  const saveDraft = async (): Promise<void> => void tab.saveDraft();

  return {
    ...midi,
    browser: { reservedKeys: RESERVED_KEYS, askForMidi },
    on<Name extends keyof HostEvents>(event: Name, listener: (payload: HostEvents[Name]) => void) {
      events.addEventListener(event, (emitted) => listener((emitted as CustomEvent<HostEvents[Name]>).detail));
    },
    async start() {
      // Or an iPhone in silent mode would take the music for a sound effect, and mute it.
      if (navigator.audioSession) navigator.audioSession.type = "playback";
      acceptDrops(tab, add);
      window.addEventListener("hashchange", () => void followLink());
      const [linked, last] = [await linkedSong(), tab.drafts.last()];
      // The page clears its message as it opens a song.
      if (linked && last?.unsaved) setTimeout(showStatus, 0, "Your draft is kept in File > Drafts");
      const detail = "This one cannot open them, and leaves them as they are.";
      if (!linked && !last && hasNewerDrafts()) void showMessage("Your drafts are from a newer Nifty", detail);
      if (linked?.view) showView(linked.view);
      const first = linked ?? last;
      return first && tab.adopt(first, first === linked);
    },
    settings: async () => settings,
    async changeSettings(change) {
      settings = { ...settings, ...change };
      const failure = storeSettings(change);
      if (failure) showStatus(`Settings are not being kept: ${failure}`);
    },
    newSong: async () => void (await tab.show({ text: "" })),
    open: () => pickFiles(tab),
    addSongs: async () => addFiles(tab, await pickSources(), add),
    reopenWithEncoding: () => reopenWithEncoding(tab),
    save: (text, title) => save(tab, text, title),
    saveAs: (text, title) => saveAs(tab, text, title),
    export: (text, kind, title) =>
      downloadExport(tab, { text, kind, shown: settings }, title, (what) => emit("exporting", what), exports.signal),
    async cancelExports() {
      exports.abort();
      exports = new AbortController();
    },
    print: printPage,
    takeScreen: wholeScreen(() => emit("screenLost", undefined)),
    close: async () => window.close(),
    // The tab reads the song for itself, and keeps a saved one too.
    backUp: saveDraft,
    dropBackup: saveDraft,
    replyWithText: saveDraft,
  };
}
