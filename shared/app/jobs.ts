// Exports and imports as the File menu asks for them. A host runs them away from the page, in a process or a worker.
import {
  describeProgress,
  encodeUtf8,
  EXPORT_FORMATS,
  exportFiles,
  importFile,
  practiceTracks,
  type Encoding,
  type ExportedFile,
  type ExportPlatform,
  type ImportFormatName,
  type OnProgress,
} from "../formats/index.ts";
import { performersOf, type PerformOptions } from "../perform/index.ts";
import { AS_WRITTEN_MIX, partVolume, type NamedMix } from "../playback/index.ts";
import { partsOfBook, readBook, readScores, type Score } from "../score/index.ts";
import type { Diagnostic } from "../syntax/index.ts";
import { type ExportName, exportOf } from "./export-menu.ts";
import { overridesOf, soundOverridesOf, type PlayerView } from "./player-view.ts";
import type { Settings } from "./settings.ts";
import { layoutOf, withSheetsAsCharts } from "./shown-layout.ts";

export interface ExportJob {
  readonly text: string;
  readonly kind: ExportName;
  /** What is shown. Only pages follow its layout, and only its key and mix change the sound. */
  readonly shown: PlayerView & Pick<Settings, "layout"> & Partial<Pick<Settings, "exportedMix">>;
}

export interface JobResult {
  readonly files: readonly ExportedFile[];
  readonly warnings: readonly string[];
}

/** What a job posts to its host: how far it has come, in words, and at last its result or why there is none. */
export type JobMessage<Result> = string | Result | { readonly failure: string };

/** How a host follows a job, and ends it early. */
export interface JobControl<Signal> {
  readonly onProgress?: (progress: string) => void;
  readonly signal?: Signal;
}

const inWords = (warnings: readonly Diagnostic[]): string[] =>
  warnings.map(({ message, hint }) => (hint ? `${message}; ${hint}` : message));

const soundOfMix =
  (mix: readonly NamedMix[]) =>
  (score: Score): PerformOptions => {
    const parts = performersOf(score).names.map((own) => mix.find(({ name }) => name === own) ?? AS_WRITTEN_MIX);
    return { levels: parts.map((_, part) => partVolume(parts, part)) };
  };

/** In milliseconds. Any oftener could not be read. */
const PROGRESS_INTERVAL = 200;

function nowAndThen(tell: (progress: string) => void): OnProgress {
  let last = -Infinity;
  return (progress) => {
    if (Date.now() - last < PROGRESS_INTERVAL) return;
    last = Date.now();
    tell(describeProgress(progress));
  };
}

/** Mistakes in the text do not stop an export, which holds what the preview shows, unless that is nothing. */
export async function runExport(
  { text, kind, shown }: ExportJob,
  platform: ExportPlatform,
  tell: (progress: string) => void,
): Promise<JobResult> {
  const { format, eachPart, eachVoice } = exportOf(kind);
  const { pages, isPerformed } = EXPORT_FORMATS[format];
  const layout = pages && layoutOf(shown);
  const overrides = isPerformed ? soundOverridesOf(shown) : overridesOf(shown);
  const onProgress = nowAndThen(tell);
  const scores = readScores(text, layout ? [...overrides, ["layout", layout]] : overrides, (done, total) =>
    onProgress({ step: "reading", done, total }),
  );
  const { diagnostics } = scores;
  if (scores.pieces.every(({ score }) => score.bars.length === 0 && score.textAfter.length === 0))
    throw new Error(diagnostics.find(({ severity }) => severity === "error")?.message ?? "there is no music yet");
  // Scores do not say which pieces are sheets: only their lines do.
  const book = pages && !layout && shown.layout === "sheets" ? withSheetsAsCharts(readBook(text), scores) : scores;
  const options = { platform, diagnostics, onProgress, soundOf: soundOfMix(shown.exportedMix || []) };
  const { files, warnings } = await (eachVoice
    ? practiceTracks(book, format, options)
    : exportFiles(book, format, options, eachPart && partsOfBook(book)));
  return { files, warnings: inWords(warnings) };
}

/** Its one file is the text. */
export async function runImport(format: ImportFormatName, bytes: Uint8Array, encoding?: Encoding): Promise<JobResult> {
  const { text, warnings: found } = await importFile(format, bytes, encoding);
  const hint = "if letters look wrong, use File > Reopen with Encoding, with the file open by itself";
  const warnings = found.map((one) => (/^(?:guessed-encoding|damaged-text)$/.test(one.code) ? { ...one, hint } : one));
  return { files: [{ suffix: "", bytes: encodeUtf8(text) }], warnings: inWords(warnings) };
}
