import type { OpenPort } from "../../shared/playback/index.ts";
import { DRIVER_TIMEOUT, type PortsProcess } from "./messages.ts";

/**
 * Opens an input in a new process, and ends that to close it. On Linux the driver crashes if the input is busy, and on
 * macOS an older process would not see a keyboard that has just been plugged in.
 */
export function openInputIn(
  child: PortsProcess,
  port: string,
  receive: (bytes: readonly number[]) => void,
  lost: () => void,
): Promise<OpenPort> {
  return new Promise((resolve, reject) => {
    let isOpen = false;
    function close(): void {
      isOpen = false;
      clearTimeout(timer);
      child.kill();
    }
    function fail(): void {
      if (isOpen) lost();
      close();
      reject(new Error(`The driver did not open "${port}".`));
    }
    const timer = setTimeout(fail, DRIVER_TIMEOUT);
    child.on("exit", fail);
    child.on("message", (reply) => {
      if (reply.kind === "refused") fail();
      else if (reply.kind === "received" && isOpen) receive(reply.bytes);
      else if (reply.kind === "opened") {
        isOpen = true;
        clearTimeout(timer);
        resolve({ close });
      }
    });
    child.postMessage({ kind: "openInput", port });
  });
}
