// nifty/engrave in Node, where the fonts are on disk.
import type * as Web from "../../shared/library/engrave.ts";
import { engraveWith } from "../../shared/library/export.ts";
import { NODE_PLATFORM } from "../export/node-platform.ts";

export { NiftyError } from "../../shared/library/error.ts";

export const engrave: typeof Web.engrave = (score) => engraveWith(NODE_PLATFORM, score);
