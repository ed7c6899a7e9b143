// The files that one export makes: for the score or for some parts, whole or page by page.
import { printableText } from "../../engrave/index.ts";
import type { BookPart, BookScores } from "../../score/index.ts";
import type { Diagnostic } from "../../syntax/index.ts";
import { exportBook, type ExportOptions } from "./export-score.ts";
import { fileNameFromTitle } from "./file-name.ts";
import type { ExportFormatName } from "./formats.ts";

export interface ExportedFile {
  /** What goes before the extension: nothing, `-2` for a page or piece, `-Viola` for a part, or `-Viola-2`. */
  readonly suffix: string;
  readonly bytes: Uint8Array;
}

export interface ExportedFiles {
  readonly files: readonly ExportedFile[];
  readonly warnings: readonly Diagnostic[];
}

/** Leaves room in a file's name for the song's. */
const LONGEST_SUFFIX = 30;

/** Adds a part's suffix to those that are `taken`. It has no hyphen inside, so it is never another part's page. */
function suffixOf({ name }: BookPart, taken: Set<string>): string {
  const wanted = fileNameFromTitle([...printableText(name).replaceAll("-", " ")].slice(0, LONGEST_SUFFIX).join(""));
  let free = wanted;
  for (let count = 2; taken.has(free.toLowerCase()); count++) free = `${wanted} ${count}`;
  taken.add(free.toLowerCase());
  return `-${free}`;
}

/** The files of a song or book, or else of each of `parts`. */
export async function exportFiles(
  book: BookScores,
  format: ExportFormatName,
  options: ExportOptions,
  parts?: readonly BookPart[],
): Promise<ExportedFiles> {
  const files: ExportedFile[] = [];
  const warnings = new Map<string, Diagnostic>();
  const taken = new Set<string>();
  for (const part of parts?.length ? parts : [undefined]) {
    const exported = await exportBook(part?.book() ?? book, format, options);
    const suffix = part ? suffixOf(part, taken) : "";
    const paged = exported.files.length > 1;
    exported.files.forEach((bytes, index) => files.push({ suffix: paged ? `${suffix}-${index + 1}` : suffix, bytes }));
    for (const warning of exported.warnings) warnings.set(warning.message, warning);
  }
  return { files, warnings: [...warnings.values()] };
}
