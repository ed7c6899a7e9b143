// nifty/engrave in a browser. Its types stand for the entry in main/library too.
import type { ScoreJson } from "../formats/index.ts";
import type { Engraved, EngraveOptions } from "./types.ts";
import { webPlatform } from "./web-platform.ts";
import { engraveWith } from "./export.ts";

export { NiftyError } from "./error.ts";
export type { Engraved, EngraveOptions } from "./types.ts";

/** Engraves a score as SVG pages, which need no font to be shown. */
export const engrave = (score: ScoreJson, options?: EngraveOptions): Promise<Engraved> =>
  engraveWith(webPlatform(options?.fonts), score);
