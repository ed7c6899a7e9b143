import { fstatSync, statSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { dirname, join, parse, resolve } from "node:path";
import { EXPORT_FORMATS, type ExportedFile } from "../../shared/formats/index.ts";
import { writeAtomically } from "../files/atomic.ts";
import { describeError, errorCodeOf } from "../files/errors.ts";
import { withSuffix } from "../files/paths.ts";
import { STDIO, type OutputTarget } from "./arguments.ts";
import { FileFailure } from "./failures.ts";
import { uninterrupted } from "./interrupts.ts";

/** What a file is, whatever link or spelling leads to it. Undefined unless it is an ordinary file. */
function identityOf(path: string): string | undefined {
  try {
    const stats = path === STDIO ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    // Some network drives give every file the number 0.
    return stats.isFile() ? (stats.ino === 0n ? spellingOf(path) : `${stats.dev}:${stats.ino}`) : undefined;
  } catch {
    return undefined;
  }
}

/** On the usual disks of macOS and Windows, names that differ only in case are one name. */
const spellingOf = (path: string): string =>
  process.platform === "linux" ? resolve(path) : resolve(path).normalize("NFC").toLowerCase();

function pathFor(input: string, { format, file, folder }: OutputTarget): string {
  const extension = format === "nft" ? format : EXPORT_FORMATS[format].extensions[0];
  return file ?? join(folder ?? dirname(input), `${parse(input).name}.${extension}`);
}

/** A reader that has seen enough and closed the pipe, as `head` does, is no failure. */
export function writeStandardOutput(data: Uint8Array | string): Promise<void> {
  return new Promise((done, fail) => {
    process.stdout.on("error", () => undefined);
    process.stdout.write(data, (error) => {
      if (!error || errorCodeOf(error) === "EPIPE") done();
      else fail(new FileFailure(`cannot write to standard output: ${describeError(error)}`));
    });
  });
}

/** Writes the files of one run, never over an input and never over each other. */
export class Outputs {
  /** The input that each output belongs to. */
  private readonly owners = new Map<string, string>();

  constructor(private readonly inputs: readonly string[]) {}

  /** Makes the target's folder if it is missing. */
  async prepare(target: OutputTarget | undefined): Promise<void> {
    if (target?.folder === undefined) return;
    await mkdir(target.folder, { recursive: true }).catch((error: unknown) => {
      throw new FileFailure(`cannot make the folder ${target.folder}: ${describeError(error)}`);
    });
  }

  /** Writes an input's file, or one for each page or part, and gives their paths. */
  async write(input: string, target: OutputTarget, files: readonly ExportedFile[]): Promise<string[]> {
    const path = pathFor(input, target);
    if (path === STDIO) {
      if (files.length > 1)
        throw new FileFailure(
          `${files.length} ${target.format === "musicxml" || target.format === "mxl" ? "pieces" : "pages"} need a file each, so name one with -o`,
        );
      for (const { bytes } of files) await writeStandardOutput(bytes);
      return [];
    }
    const named = files.map(({ bytes, suffix }) => ({ bytes, path: withSuffix(path, suffix) }));
    for (const { path } of named) this.claim(path, input);
    for (const { path, bytes } of named) {
      await uninterrupted(() => writeAtomically(path, bytes)).catch((error: unknown) => {
        const cause = errorCodeOf(error) === "ENOENT" ? `there is no folder ${dirname(path)}` : describeError(error);
        throw new FileFailure(`cannot write ${path}: ${cause}`);
      });
    }
    return named.map(({ path }) => path);
  }

  private claim(path: string, input: string): void {
    const identity = identityOf(path);
    // Inputs are looked at afresh, since under --watch each save makes a new file.
    const original = identity && this.inputs.find((each) => identityOf(each) === identity);
    if (original) {
      const which = original === path || original === STDIO ? "an input" : `the input ${original}`;
      throw new FileFailure(`cannot write ${path}: it is ${which}, and an input is never overwritten`);
    }
    const owner = this.owners.get(spellingOf(path)) ?? input;
    if (owner !== input) {
      throw new FileFailure(`cannot write ${path} for ${input}: ${owner} has that name too, so rename one of them`);
    }
    this.owners.set(spellingOf(path), input);
  }
}
