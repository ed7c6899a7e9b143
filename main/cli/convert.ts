import { exportScore } from "../export/export.ts";
import type { Work } from "./arguments.ts";
import { nameOf, readInput } from "./input.ts";
import type { Outputs } from "./outputs.ts";
import type { Terminal } from "./terminal.ts";

const MANY_PAGES = 50;

/** Left to itself, V8 lets the garbage of drawn pages grow to several times what is in use. */
async function spareMemory(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--heap-growing-percent=50");
}

/** Reads one input, reports on it and writes its output, if there is a target. Answers whether it had no errors. */
export async function convert(input: string, work: Work, outputs: Outputs, terminal: Terminal): Promise<boolean> {
  const { target, overrides, keepGoing } = work;
  const name = nameOf(input);
  const { score, diagnostics, text } = await readInput(input, overrides);
  terminal.report(name, text, diagnostics);
  const sound = diagnostics.every(({ severity }) => severity !== "error");
  if (sound && score?.bars.length === 0) terminal.note(`${name} has no notes or chords`);
  if (!target && sound) terminal.success(`${name} has no errors`);
  if (!target || !score) return sound;
  if (!sound && !keepGoing) {
    terminal.note(`nothing was written for ${name}; --keep-going writes it despite the errors`);
    return false;
  }
  const onPage = (done: number, total: number): void => {
    if (done === 1 && total > MANY_PAGES) void spareMemory();
    terminal.showProgress(`page ${done} of ${total}`);
  };
  const { files, warnings } = await exportScore(score, target.format, { diagnostics, onPage });
  terminal.report(name, text, warnings);
  const paths = await outputs.write(input, target, files);
  if (paths.length > 0) terminal.success(`wrote ${paths[0]}${paths.length > 1 ? ` to ${paths.at(-1)}` : ""}`);
  return sound;
}
