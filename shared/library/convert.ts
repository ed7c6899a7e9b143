// nifty/convert in a browser. Its types stand for the entry in main/library too.
import type { ScoreJson } from "../formats/json/types.ts";
import type { Exported, ExportFormat, ExportOptions } from "./types.ts";
import { webPress } from "./web-press.ts";
import { exportWith } from "./writing.ts";

export { NiftyError } from "./error.ts";
export { importScore } from "./reading.ts";
export type { Exported, ExportFormat, ExportOptions, Imported, ImportFormat } from "./types.ts";

/** Writes a score as the bytes of a format. PNG, JPG, WebP and WAV need Node. */
export const exportScore = (score: ScoreJson, format: ExportFormat, options?: ExportOptions): Promise<Exported> =>
  exportWith(webPress(options?.fonts), score, format, options);
