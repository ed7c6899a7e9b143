import { applyEdits, transposeText } from "../../shared/edit/index.ts";
import {
  decodeFile,
  encodingWarnings,
  fromJson,
  importError,
  importFile,
  importFormatOf,
  NEW_FILE_FORM,
  Refusal,
  type ImportFormatName,
  type TextForm,
} from "../../shared/formats/index.ts";
import { open } from "node:fs/promises";
import { readBook, readScores, sectionsOf, type BookScores } from "../../shared/score/index.ts";
import { fileError, LIMITS, type Diagnostic } from "../../shared/syntax/index.ts";
import { limitHeapGrowth } from "../export/heap.ts";
import { describeError } from "../files/errors.ts";
import { importFormatOfFile } from "../files/file-format.ts";
import { STDIO, type FileTask } from "./arguments.ts";
import { FileFailure } from "./failures.ts";

export interface Input {
  /** Absent if there is nothing to write, even with --keep-going. */
  readonly book?: BookScores;
  readonly diagnostics: readonly Diagnostic[];
  /** What the diagnostics point into. Empty where there is nothing to quote. */
  readonly text: string;
  /** How the text was stored. Absent where the input is not a song's text. */
  readonly form?: TextForm;
  /** Where `book` is one piece that was picked from the input: its number, and its own text. */
  readonly piece?: { readonly number: number; readonly text: string | undefined };
}

interface Changes extends Pick<FileTask, "encoding" | "overrides" | "transpose"> {
  /** Called as each piece of a book is read. */
  readonly onPiece?: (done: number, total: number) => void;
}

const MEGABYTE = 1024 * 1024;

/** An input as messages call it. */
export const inputName = (path: string): string => (path === STDIO ? "<stdin>" : path);

export const isErrorFree = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.every(({ severity }) => severity !== "error");

/** A pipe has no size to ask for, so it is read only as far as the limit. */
async function readStream(stream: AsyncIterable<Uint8Array>, limit: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Undefined if there is more than the limit. */
async function readBytes(path: string, limit: number): Promise<Uint8Array | undefined> {
  if (path === STDIO) return readStream(process.stdin, limit);
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return await readStream(file.createReadStream({ autoClose: false }), limit);
    return stats.size > limit ? undefined : await file.readFile();
  } finally {
    await file.close();
  }
}

const refused = (diagnostic: Diagnostic): Input => ({ diagnostics: [diagnostic], text: "" });

/** Rewrites a text in another key, with a warning for each tab and line of words that had to stay. */
function transposed(text: string, semitones: number): { text: string; warnings: Diagnostic[] } {
  if (semitones === 0) return { text, warnings: [] };
  const moved = sectionsOf(readBook(text)).map((piece) => transposeText(text, piece, semitones));
  const tab = fileError(
    "tab-not-moved",
    "this tab cannot be moved that far, and was left as it is",
    "use --set transpose",
  );
  const words = fileError(
    "words-not-moved",
    "these words seem to name a chord, and were left as they are",
    "change it by hand",
  );
  const warnings = [
    ...moved
      .flatMap(({ unmovedTabs }) => unmovedTabs)
      .map((line): Diagnostic => ({ ...tab, severity: "warning", line, length: 1 })),
    ...moved
      .flatMap(({ unmovedWords }) => unmovedWords)
      .map((line): Diagnostic => ({ ...words, severity: "info", line, length: 1 })),
  ];
  return {
    text: applyEdits(
      text,
      moved.flatMap(({ edits }) => edits),
    ),
    warnings,
  };
}

async function readJson(text: string, { overrides, transpose }: Changes): Promise<Input> {
  if (overrides.length > 0 || transpose !== 0) {
    const option = transpose === 0 ? "--set" : "--transpose";
    const message = `${option} cannot change a score in JSON, since its options are already applied`;
    return refused(fileError("set-on-json", message, `use ${option} on the .nft file that it was made from`));
  }
  const { book, diagnostics } = fromJson(text);
  // A score's places are in the text that the JSON was made from, so only mistakes in the JSON itself can be quoted.
  return isErrorFree(diagnostics) ? { book, diagnostics, text: "" } : { diagnostics, text };
}

/** `warnings` are those of making the text. */
function readSong(typed: string, form: TextForm, warnings: readonly Diagnostic[], changes: Changes): Input {
  const moved = transposed(typed, changes.transpose);
  const book = readScores(moved.text, changes.overrides, changes.onPiece);
  const all = [...warnings, ...book.diagnostics, ...moved.warnings];
  return { book, diagnostics: all.sort((a, b) => a.line - b.line), text: moved.text, form };
}

async function readImport(format: ImportFormatName, bytes: Uint8Array, changes: Changes): Promise<Input> {
  try {
    const { text, warnings } = await importFile(format, bytes, changes.encoding);
    return readSong(text, NEW_FILE_FORM, warnings, changes);
  } catch (error) {
    if (error instanceof Refusal) return refused(importError(error));
    throw error;
  }
}

/** Reads a file, or standard input, as a score. Throws a `FileFailure` if the system refuses. */
export async function readInput(path: string, changes: Changes): Promise<Input> {
  const limit = path === STDIO || (await importFormatOfFile(path)) ? LIMITS.unpackedBytes : LIMITS.textBytes;
  const bytes = await readBytes(path, limit).catch((error: unknown) => {
    throw new FileFailure(`cannot read ${inputName(path)}: ${describeError(error)}`);
  });
  if (!bytes) {
    const message = `this file is larger than the limit of ${Math.round(limit / MEGABYTE)} MB`;
    return refused(fileError("limit", message, "split it into smaller files"));
  }
  await limitHeapGrowth(bytes.length);
  const format = importFormatOf(path, bytes);
  if (format && format !== "json") return readImport(format, bytes, changes);
  const decoded = await decodeFile(bytes, changes.encoding);
  if ("error" in decoded) return refused(decoded.error);
  const { text, form } = decoded;
  const warnings = encodingWarnings(decoded, text);
  if (!format) return readSong(text, form, warnings, changes);
  const read = await readJson(text, changes);
  return { ...read, diagnostics: [...warnings, ...read.diagnostics] };
}
