import "./player.css";
import { AS_WRITTEN } from "../../shared/perform/cues.ts";
import { type Actions, element, type Workspace } from "../room.ts";
import { OutputPicker } from "./outputs.ts";

/** Play, Stop and the list of outputs. */
export function mountPlayer({ song, host, say }: Workspace): Actions<"play" | "stop"> {
  const outputs = new OutputPicker(element("output", HTMLSelectElement), host);
  const stopButton = element("stop", HTMLButtonElement);
  let presses = 0;
  let port = "";

  host.on("report", (status) => {
    if (status.kind === "moment") return;
    stopButton.disabled = status.kind !== "playing";
    if (status.kind === "failed") say(status.message, "trouble");
    else say(status.kind === "playing" ? `Playing on ${port}` : "");
  });

  async function play(): Promise<void> {
    const press = ++presses;
    const output = await outputs.rescan();
    // Stop may have been pressed during the scan.
    if (press !== presses) return;
    if ("port" in output) await host.cue((port = output.port), { kind: "play", text: song.text, practice: AS_WRITTEN });
    else say(output.message, "trouble");
  }

  function stop(): Promise<void> {
    presses++;
    return host.cue(port, { kind: "stop" });
  }

  song.on("opened", () => void stop());
  requestIdleCallback(() => void outputs.rescan());
  return { play, stop };
}
