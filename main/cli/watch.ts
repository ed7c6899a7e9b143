import { stat } from "node:fs/promises";
import { inputName } from "./input.ts";
import type { Terminal } from "./terminal.ts";

const PAUSE_MS = 100;

const stateOf = (path: string): Promise<string> =>
  stat(path).then(
    ({ ino, size, mtimeMs, ctimeMs }) => `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
    () => "missing",
  );

/**
 * Converts each input now, and again whenever it changes, until the process is ended. It asks after each path in turn:
 * the system's file events lose a file that an editor replaces, and do not reach across network drives.
 */
export async function watch(
  inputs: readonly string[],
  convert: (input: string) => Promise<unknown>,
  terminal: Terminal,
  areOneBook = false,
): Promise<never> {
  const files = [];
  for (const [index, input] of inputs.entries()) {
    const state = await stateOf(input);
    files.push({ input, seen: state, converted: state });
    terminal.startFile(input, index, inputs.length);
    if (!areOneBook || index === inputs.length - 1) await convert(input);
  }
  const what = inputs.length === 1 ? inputs.map(inputName).join() : `${inputs.length} files`;
  terminal.note(`watching ${what}; press Ctrl+C to stop`);
  for (;;) {
    terminal.clearProgress();
    await new Promise((done) => setTimeout(done, PAUSE_MS));
    for (const file of files) {
      const state = await stateOf(file.input);
      // A file that is still changing is in the middle of a save.
      const settled = state === file.seen;
      file.seen = state;
      if (!settled || state === file.converted) continue;
      file.converted = state;
      terminal.startFile(file.input, 0, 1);
      await convert(file.input);
    }
  }
}
