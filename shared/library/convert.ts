// nifty/convert in a browser. Its types stand for the entry in main/library too.
import type { ScoreJson } from "../formats/index.ts";
import type { Exported, ExportFormat, ExportOptions } from "./types.ts";
import { webPlatform } from "./web-platform.ts";
import { exportWith } from "./export.ts";

export { NiftyError } from "./error.ts";
export { importScore } from "./import.ts";
export type { Exported, ExportFormat, ExportOptions, Imported, ImportFormat, ImportOptions } from "./types.ts";

/** Writes a score as the bytes of a format. PNG, JPG, WebP and WAV need Node. */
export const exportScore = (score: ScoreJson, format: ExportFormat, options?: ExportOptions): Promise<Exported> =>
  exportWith(webPlatform(options?.fonts), score, format, options);
