// Rules that divide a song, as between two versions of it, and the names that are underlined in it.
import type { ParsedLine } from "../../syntax/index.ts";

const LONG_RULE = /^ *[-–—_=~*─═]{20,}$/;
const UNDERLINE = /^ *[-=~─═]{4,}$/;
const SHORT_NAME = /^ *\p{Lu}\S*(?: \S+){0,4}(?<![,.;!?])$/u;

const textOf = (line: ParsedLine | undefined): string => line?.content.scan.line.text ?? "";

/** Whether lines have a blank one on each side. */
const standAlone = (lines: readonly ParsedLine[], first: number, last: number): boolean =>
  lines[first - 1]?.kind === "blank" && lines[last + 1]?.kind === "blank";

/**
 * A long rule at the edge of a stanza. A short one is only a gap, and so is one that underlines a name, belongs to a
 * drawing, or stands for a chord that goes on over the words under it.
 */
export function isDivider(lines: readonly ParsedLine[], at: number): boolean {
  const [above, below] = [lines[at - 1], lines[at + 1]];
  if (!LONG_RULE.test(textOf(lines[at])) || lines[at]?.kind === "tab") return false;
  if (above?.kind !== "blank") return below?.kind === "blank" && (above?.kind === "lyrics" || above?.kind === "chords");
  return below?.kind !== "lyrics" && !/^ *[-|=*~_+]|[-|]{2}/.test(textOf(below)) && below?.kind !== "tab";
}

/** A few words that stand by themselves with a rule under them. */
export const isUnderlinedName = (lines: readonly ParsedLine[], at: number): boolean =>
  standAlone(lines, at, at + 1) &&
  lines[at]?.kind === "text" &&
  !lines[at].content.scan.mark &&
  UNDERLINE.test(textOf(lines[at + 1])) &&
  SHORT_NAME.test(textOf(lines[at]));
