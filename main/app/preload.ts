import { contextBridge, ipcRenderer } from "electron";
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

contextBridge.exposeInMainWorld("nifty", { ...Object.fromEntries(requests), on });
