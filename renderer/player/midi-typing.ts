import { KeyGrouper, NO_PLACE, PlayedKeysWriter, rangeInPiece, rangeOf } from "../../shared/edit/index.ts";
import { elementById, type Workspace } from "../workspace.ts";
import { DevicePicker } from "./device-picker.ts";

/** Types what is played on the chosen MIDI input. `typed` is called after each note or chord. */
export function mountMidiTyping({ song, host, preferences, showStatus }: Workspace, typed: () => void): void {
  const [grouper, writer] = [new KeyGrouper(), new PlayedKeysWriter()];
  const listen = (): Promise<unknown> => host.listen(preferences.settings.input);
  const inputs = new DevicePicker(elementById("input", HTMLSelectElement), {
    noDeviceLabel: "Off",
    chosen: () => preferences.settings.input,
    choose(input) {
      preferences.change({ input });
      void (input ? connect() : listen());
    },
    scan: () => host.listInputs(),
    askPermission: host.browser?.askForMidi,
  });
  async function connect(): Promise<void> {
    if (!preferences.settings.input) return;
    const problem = await inputs.rescan();
    if (problem) showStatus(problem, "failure");
    else await listen();
  }
  // The device may have come back, or another window may have had it.
  window.addEventListener("focus", () => void connect());
  elementById("practice", HTMLElement).addEventListener("toggle", () => void connect());
  requestIdleCallback(() => void connect());

  host.on("midiInputTried", ({ port, problem }) =>
    problem ? showStatus(problem, "failure") : showStatus(`Listening to ${port}`),
  );
  host.on("midiKey", ({ pitch, down }) => {
    // A key that is still held when a recording ends belongs to that.
    if (down && document.querySelector("dialog:modal")) return;
    if (down) return grouper.press(pitch, performance.now());
    const keys = grouper.release(pitch, performance.now());
    if (keys.length === 0 || !preferences.settings.input || !document.hasFocus()) return;
    // Behind the stand or a dialog, the text would change unseen.
    if (document.querySelector("dialog:modal")) return;
    const { source, linesAbove } = song.reading;
    const place = rangeInPiece(song.reading, song.selection);
    const written = place ? writer.write(source.text, source.reading, place, keys) : NO_PLACE;
    if ("message" in written) return showStatus(written.message, "failure");
    const edit = { ...written.edit, line: written.edit.line + linesAbove };
    const { line, from, text } = edit;
    const end = from + text.trimEnd().length;
    song.editing?.change([edit]);
    song.editing?.select(rangeOf({ line, from: end, to: end }));
    typed();
  });
}
