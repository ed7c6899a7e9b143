import type { BrowserSupport, HostEvents, Host } from "../../../../shared/ipc.ts";
import type { MidiPortList, PortDirection } from "../../../../shared/playback/index.ts";
import { messageOf } from "../../../../shared/syntax/index.ts";
import { showMessage } from "../dialogs.ts";
import type { WebMidiDevices } from "./devices.ts";

export type Emit = <Name extends keyof HostEvents>(event: Name, payload: HostEvents[Name]) => void;

type WebMidi = Pick<Host, "listOutputs" | "listInputs" | "runPlayerCommand" | "listen"> &
  Pick<BrowserSupport, "askForMidi">;

const PERMISSION_NEEDED = "MIDI needs your permission. Choose “Find MIDI devices…” in the list of sounds.";

async function isAllowed(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: "midi" })).state === "granted";
  } catch {
    return false;
  }
}

function describeMidiFailure(error: unknown): string {
  if (!window.isSecureContext) return "A browser offers MIDI only to a page that is served over HTTPS.";
  if (!("requestMIDIAccess" in navigator)) return "This browser has no Web MIDI. The built-in sound works without it.";
  if (error instanceof DOMException && ["NotAllowedError", "SecurityError"].includes(error.name))
    return "The browser was not allowed to use MIDI devices. Allow them in this site's settings, and try again.";
  return `The browser could not start MIDI: ${messageOf(error)}`;
}

/** The host's MIDI requests. Only `askForMidi` ever makes the browser ask for permission. */
export function webMidi(emit: Emit, showStatus: (message: string) => void): WebMidi {
  let devices: WebMidiDevices | undefined;
  let queue = Promise.resolve();

  async function connect(): Promise<WebMidiDevices> {
    // Before JZZ does, which would hide the cause of a refusal and never ask again.
    await navigator.requestMIDIAccess();
    const { openDevices } = await import("./devices.ts");
    return (devices ??= openDevices((report) => emit("playerReport", report), {
      played: (_port, key) => emit("midiKey", key),
      pedalled: (_port, pedal) => emit("midiPedal", pedal),
      tried: (opening) => emit("midiInputTried", opening),
    }));
  }

  async function list(direction: PortDirection): Promise<MidiPortList> {
    if (!devices && !(await isAllowed())) return { kind: "unavailable", message: PERMISSION_NEEDED };
    try {
      return await (devices ?? (await connect())).ports.list(direction);
    } catch (error) {
      return { kind: "unavailable", message: describeMidiFailure(error) };
    }
  }

  return {
    listOutputs: () => list("outputs"),
    listInputs: () => list("inputs"),
    // In turn, so that a stop cannot overtake the play before it.
    runPlayerCommand: (port, command) => (queue = queue.then(() => devices?.player.run(port, command))),
    listen: async (port) => devices?.listener.listen(port ? [port] : []),
    async askForMidi() {
      try {
        const { ports } = await connect();
        const found = [await ports.list("outputs"), await ports.list("inputs")].some(({ kind }) => kind === "found");
        showStatus(found ? "Choose a MIDI device in the list" : "No MIDI devices were found");
      } catch (error) {
        await showMessage("MIDI is unavailable", describeMidiFailure(error));
      }
    },
  };
}
