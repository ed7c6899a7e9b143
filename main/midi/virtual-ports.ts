// Ports that only this process sees, for trying Nifty with no device.
import { existsSync, openSync, readFileSync, writeSync } from "node:fs";
import JZZ from "jzz";
import { systemClock } from "./clock.ts";

/** JZZ has these functions, but its types leave them out. */
const ports = JZZ as unknown as Record<"addMidiOut" | "addMidiIn", (name: string, widget: unknown) => boolean>;

/** How often the input's file is read, in milliseconds. */
const POLL = 20;

/** Adds an output that hands each message to `receive`. */
export function addVirtualOutput(name: string, receive: (bytes: number[]) => void): void {
  ports.addMidiOut(name, JZZ.Widget({ _receive: (message: ArrayLike<number>) => receive(Array.from(message)) }));
}

function logTo(path: string): void {
  let file: number | undefined;
  addVirtualOutput("Nifty log", (bytes) => {
    const line = `${JSON.stringify({ time: systemClock.now(), bytes })}\n`;
    writeSync((file ??= openSync(path, "a")), line);
  });
}

function feedFrom(path: string): void {
  const input = JZZ.Widget({});
  ports.addMidiIn("Nifty input", input);
  const lines = (): string[] => (existsSync(path) ? readFileSync(path, "utf8").split("\n").slice(0, -1) : []);
  let done = lines().length;
  setInterval(() => {
    const all = lines();
    for (const line of all.slice(done)) {
      const bytes = line.match(/\d+/g)?.map(Number) ?? [];
      if (bytes.length > 0 && bytes.every((byte) => byte <= 0xff)) void input.send(bytes);
    }
    done = all.length;
  }, POLL).unref();
}

/** `NIFTY_MIDI_LOG` names a file that an output writes to, and `NIFTY_MIDI_INPUT` one whose new lines an input sends. */
export function addFilePorts({ NIFTY_MIDI_LOG: log, NIFTY_MIDI_INPUT: input } = process.env): void {
  if (log) logTo(log);
  if (input) feedFrom(input);
}
