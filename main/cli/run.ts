// The `nft` command from top to bottom: read the arguments, then convert, check or play each input in turn.
import { version } from "../../package.json";
import { Refusal } from "../../shared/formats/index.ts";
import { type Invocation, type FileTask, readArguments } from "./arguments.ts";
import { convert } from "./convert.ts";
import { FileFailure, UsageFailure } from "./failures.ts";
import { HELP } from "./help.ts";
import { Outputs, writeStandardOutput } from "./outputs.ts";
import { Terminal } from "./terminal.ts";
import { watch } from "./watch.ts";

const EXIT = { success: 0, failure: 1, usage: 2 };

/** Tells of anything that `step` throws, and answers whether it went well. Only a fault of ours shows a stack. */
async function attempt(terminal: Terminal, name: string, step: () => Promise<boolean>): Promise<boolean> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof FileFailure) terminal.error(error.message);
    else if (error instanceof Refusal) terminal.error(`cannot convert ${name}: ${error.message}`);
    else terminal.internalError(name, error);
    return false;
  }
}

async function processFiles(task: FileTask): Promise<boolean> {
  const terminal = new Terminal(task);
  const outputs = new Outputs(task.inputs);
  const { inputs, joins } = task;
  const convertOne = (input: string): Promise<boolean> =>
    attempt(terminal, input, async () =>
      task.play ? (await import("./play.ts")).play(input, task, terminal) : convert(input, task, outputs, terminal),
    );

  if (!(await attempt(terminal, "nft", () => outputs.prepare(task.target).then(() => true)))) return false;
  const convertBook = (): Promise<boolean> => convertOne(inputs[0] ?? "").finally(() => terminal.clearProgress());
  if (task.watch) return watch(inputs, joins ? convertBook : convertOne, terminal, joins);
  if (joins) return convertBook();
  let failed = 0;
  for (const [index, input] of inputs.entries()) {
    terminal.startFile(input, index, inputs.length);
    if (!(await convertOne(input))) failed++;
  }
  terminal.clearProgress();
  if (failed > 0 && inputs.length > 1) terminal.note(`${failed} of ${inputs.length} files had errors`);
  return failed === 0;
}

function execute(invocation: Invocation): Promise<boolean> {
  if (invocation.kind === "files") return processFiles(invocation);
  if (invocation.kind === "ports")
    return attempt(new Terminal(), "nft", async () => (await import("./play.ts")).printPorts());
  const text = invocation.kind === "help" ? HELP : `nft ${version}\n`;
  return attempt(new Terminal(), "nft", () => writeStandardOutput(text).then(() => true));
}

/** Does what the arguments say, and gives the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return (await execute(readArguments(args))) ? EXIT.success : EXIT.failure;
  } catch (error) {
    if (!(error instanceof UsageFailure)) throw error;
    new Terminal().error(error.message, 'Run "nft --help" to see how it is used.');
    return EXIT.usage;
  }
}
