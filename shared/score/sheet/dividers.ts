// Rules that divide a song, as between two versions of it, and the names that are underlined in it.
import type { ParsedLine } from "../../syntax/index.ts";

const LONG_RULE = /^ *[-–—_=~*─═]{20,}$/;
const UNDERLINE = /^ *[-=~─═]{4,}$/;
const SHORT_NAME = /^ *\p{Lu}\S*(?: \S+){0,4}(?<![,.;!?])$/u;

const textOf = (line: ParsedLine | undefined): string => line?.content.scan.line.text ?? "";

/** Whether lines have a blank one on each side. */
const standAlone = (lines: readonly ParsedLine[], first: number, last: number): boolean =>
  lines[first - 1]?.kind === "blank" && lines[last + 1]?.kind === "blank";

/** A long rule by itself. A short one, or one among other lines, is only a gap. */
export const isDivider = (lines: readonly ParsedLine[], at: number): boolean =>
  standAlone(lines, at, at) && LONG_RULE.test(textOf(lines[at]));

/** A few words that stand by themselves with a rule under them. */
export const isUnderlinedName = (lines: readonly ParsedLine[], at: number): boolean =>
  standAlone(lines, at, at + 1) &&
  lines[at]?.kind === "text" &&
  !lines[at].content.scan.mark &&
  UNDERLINE.test(textOf(lines[at + 1])) &&
  SHORT_NAME.test(textOf(lines[at]));
