// nifty/convert in Node, where the fonts and the sound bank are on disk.
import type * as Web from "../../shared/library/convert.ts";
import { exportWith } from "../../shared/library/writing.ts";
import { NODE_PRESS } from "../export/press.ts";

export { NiftyError } from "../../shared/library/error.ts";
export { importScore } from "../../shared/library/reading.ts";

export const exportScore: typeof Web.exportScore = (score, format, options) =>
  exportWith(NODE_PRESS, score, format, options);
