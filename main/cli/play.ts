// `nft play` and `nft ports`.
import { constants } from "node:os";
import { setTimeout } from "node:timers/promises";
import { toEventBuffer, type EventBuffer } from "../../shared/playback/index.ts";
import { messageOf, quote } from "../../shared/syntax/index.ts";
import { listOutputs, playOnPort } from "../midi/play-on-port.ts";
import type { FileTask } from "./arguments.ts";
import { onlyPiece } from "./book.ts";
import { terminalSafe } from "./format-diagnostic.ts";
import { FileFailure } from "./failures.ts";
import { inputName, isErrorFree, readInput } from "./input.ts";
import { SIGNALS } from "./interrupts.ts";
import { writeStandardOutput } from "./outputs.ts";
import { soundOfMix } from "./parts.ts";
import type { Terminal } from "./terminal.ts";

/** Between two pieces of a book. */
const PAUSE_MS = 1000;

async function outputNames(): Promise<readonly string[]> {
  const outputs = await listOutputs();
  if (outputs.kind === "found") return outputs.names;
  throw new FileFailure(`${outputs.message} To hear a song with no device, write a .wav file.`);
}

export async function printPorts(): Promise<boolean> {
  await writeStandardOutput((await outputNames()).map((name) => `${terminalSafe(name)}\n`).join(""));
  return true;
}

/** The output with this name, else the only one that has these letters in its name. */
async function choosePort(wanted: string | undefined): Promise<string> {
  const names = await outputNames();
  // Linux always lists a port that leads nowhere, and lists it first.
  const [usual = names[0] ?? ""] = names.filter((name) => !name.startsWith("Midi Through"));
  if (wanted === undefined || names.includes(wanted)) return wanted ?? usual;
  const [port, other] = names.filter((name) => name.toLowerCase().includes(wanted.toLowerCase()));
  if (port !== undefined && other === undefined) return port;
  const listed = names.map((name) => `"${name}"`).join(", ");
  throw new FileFailure(
    `${other ? "more than one" : "no"} MIDI output is called ${quote(wanted)}; there are ${listed}`,
  );
}

/** Plays one input to its end, and the pieces of a book in turn. */
export async function play(input: string, task: FileTask, terminal: Terminal): Promise<boolean> {
  const name = inputName(input);
  const { book, diagnostics, text } = onlyPiece(name, await readInput(input, task), task.piece);
  terminal.report(name, text, diagnostics);
  const errorFree = isErrorFree(diagnostics);
  if (!book || (!errorFree && !task.keepGoing)) {
    terminal.note(`${name} was not played; --keep-going plays it despite the errors`);
    return false;
  }
  const scores = book.pieces.map(({ score }) => score).filter(({ bars }) => bars.length > 0);
  if (scores.length === 0) throw new FileFailure(`${name} has no notes or chords`);
  const soundOf = soundOfMix(name, book, task.mix);
  const port = await choosePort(task.play?.port);
  terminal.success(`playing ${name} on ${port}; press Ctrl+C to stop`);
  for (const [index, score] of scores.entries()) {
    if (index > 0) await setTimeout(PAUSE_MS);
    await playToEnd(toEventBuffer(score, soundOf(score).levels), port);
  }
  return errorFree;
}

/** Ctrl+C releases the notes, and then ends the command. */
async function playToEnd(events: EventBuffer, port: string): Promise<void> {
  const { finished, stop } = playOnPort(events, port);
  let received: NodeJS.Signals | undefined;
  const interrupt = (signal: NodeJS.Signals): void => {
    received = signal;
    stop();
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await finished;
  } catch (error) {
    throw new FileFailure(messageOf(error));
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  if (received) process.exit(128 + constants.signals[received]);
}
