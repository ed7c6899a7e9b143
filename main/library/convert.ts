// nifty/convert in Node, where the fonts and the sound bank are on disk.
import type * as Web from "../../shared/library/convert.ts";
import { exportWith } from "../../shared/library/export.ts";
import { THREADED_PLATFORM } from "../export/node-platform.ts";

export { NiftyError } from "../../shared/library/error.ts";
export { importScore } from "../../shared/library/import.ts";

export const exportScore: typeof Web.exportScore = (score, format, options) =>
  exportWith(THREADED_PLATFORM, score, format, options);
