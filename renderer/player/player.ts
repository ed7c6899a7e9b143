import "./player.css";
import { type Actions, element, type Workspace } from "../room.ts";
import { OutputPicker } from "./outputs.ts";

/** Play, Stop and the list of outputs. */
export function mountPlayer({ song, host, say }: Workspace): Actions<"play" | "stop"> {
  const outputs = new OutputPicker(element("output", HTMLSelectElement), host);
  const stopButton = element("stop", HTMLButtonElement);
  let presses = 0;

  host.on("playback", (status) => {
    stopButton.disabled = status.state !== "playing";
    if (status.state === "failed") say(status.message, "trouble");
    else say(status.state === "playing" ? `Playing on ${status.port}` : "");
  });

  async function play(): Promise<void> {
    const press = ++presses;
    const output = await outputs.rescan();
    // Stop may have been pressed during the scan.
    if (press !== presses) return;
    if ("port" in output) await host.play(song.text, output.port);
    else say(output.message, "trouble");
  }

  function stop(): Promise<void> {
    presses++;
    return host.stop();
  }

  song.on("opened", () => void stop());
  requestIdleCallback(() => void outputs.rescan());
  return { play, stop };
}
