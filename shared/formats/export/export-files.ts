// The files that one export makes: for the score or for some parts, whole or page by page.
import { printableText } from "../../engrave/index.ts";
import { performersOf, singersOf } from "../../perform/index.ts";
import type { BookPart, BookScores, Score } from "../../score/index.ts";
import type { Diagnostic } from "../../syntax/index.ts";
import { Refusal } from "../refusal.ts";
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
function suffixOf(name: string, taken: Set<string>): string {
  const wanted = fileNameFromTitle([...printableText(name).replaceAll("-", " ")].slice(0, LONGEST_SUFFIX).join(""));
  let free = wanted;
  for (let count = 2; taken.has(free.toLowerCase()); count++) free = `${wanted} ${count}`;
  taken.add(free.toLowerCase());
  return `-${free}`;
}

const forPart = (options: ExportOptions, part: string | undefined): ExportOptions => ({
  ...options,
  onProgress: (progress) => options.onProgress?.({ ...progress, part }),
});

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
    const exported = await exportBook(part?.book() ?? book, format, forPart(options, part?.name));
    const suffix = part ? suffixOf(part.name, taken) : "";
    const paged = exported.files.length > 1;
    exported.files.forEach((bytes, index) => files.push({ suffix: paged ? `${suffix}-${index + 1}` : suffix, bytes }));
    for (const warning of exported.warnings) warnings.set(warning.message, warning);
  }
  return { files, warnings: [...warnings.values()] };
}

/** In a practice track, the level of the voice that it is for, and of everyone else. */
const PRACTICE_LEVELS = { own: 1.25, others: 0.6 };

function singerNames(score: Score): string[] {
  const performers = performersOf(score);
  return singersOf(score, performers).flatMap((singer) => performers.names[singer] ?? []);
}

/** A file of sound for each voice, with that voice in front, a count-in and every verse. */
export async function practiceTracks(
  book: BookScores,
  format: ExportFormatName,
  options: ExportOptions,
): Promise<ExportedFiles> {
  const voices = [...new Set(book.pieces.flatMap(({ score }) => singerNames(score)))];
  if (voices.length === 0) throw new Refusal("there are no notes to practise");
  const files: ExportedFile[] = [];
  const taken = new Set<string>();
  for (const voice of voices) {
    const exported = await exportBook(book, format, {
      ...forPart(options, voice),
      soundOf(score) {
        const [{ names }, mix] = [performersOf(score), options.soundOf?.(score).levels];
        // A piece of a book that lacks this voice is played as it is.
        const others = names.includes(voice) ? PRACTICE_LEVELS.others : 1;
        const levels = names.map((name, index) =>
          name === voice ? PRACTICE_LEVELS.own : others * (mix?.[index] ?? 1),
        );
        return { levels, forPractice: true };
      },
    });
    files.push({ suffix: suffixOf(voice, taken), bytes: exported.files[0] });
  }
  return { files, warnings: [] };
}
