// Runs in each window before its page, and gives the page its `Host` as `window.nifty`.
import { contextBridge, ipcRenderer, webUtils } from "electron";
import { CHANNELS, type Host, REQUEST_NAMES } from "../../shared/ipc.ts";

const requests = REQUEST_NAMES.map((name) => [
  name,
  (...args: unknown[]) => ipcRenderer.invoke(CHANNELS.request, name, ...args),
]);

// The listener gets the payload alone: Electron's event object would hand the page `ipcRenderer`.
const on: Host["on"] = (wanted, listener) => {
  ipcRenderer.on(CHANNELS.event, (_event, name, payload) => {
    if (name === wanted) listener(payload);
  });
};

interface Drag {
  readonly isTrusted: boolean;
  readonly dataTransfer: { readonly types: readonly string[]; readonly files: Iterable<File> } | null;
  preventDefault(): void;
  stopImmediatePropagation(): void;
}
declare function addEventListener(type: string, listener: (event: Drag) => void, capture: true): void;

// Dropped files are taken here, out of the page's reach, so it can neither learn a path nor forge one.
for (const type of ["dragenter", "dragover", "drop"]) {
  const take = (event: Drag): void => {
    if (!event.isTrusted || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (type !== "drop") return;
    const paths = [...event.dataTransfer.files].map((file) => webUtils.getPathForFile(file));
    ipcRenderer.send(CHANNELS.drop, paths.filter(Boolean));
  };
  addEventListener(type, take, true);
}

contextBridge.exposeInMainWorld("nifty", { ...Object.fromEntries(requests), on });
