// A section's name has the same frame wherever it was typed: on a line of its own, or in front of chords or words.
import type { Stretch } from "../../../score/index.ts";
import { FRAME_FOOT, JUMP_WORDS, sectionStamp } from "../../bar/bar-signs.ts";
import { shifted } from "../../ink/paragraph.ts";
import type { Stamp } from "../../ink/pen.ts";
import { memoizeByFonts } from "../../ink/score-fonts.ts";

/** Jumps and their signs are labels too, but name no section. */
export const isSectionName = ({ kind, text }: Stretch): boolean =>
  kind === "label" && /[\p{L}\p{N}]/u.test(text) && !Object.values(JUMP_WORDS).includes(text);

/** The frame takes the place of a colon, and of brackets round the whole name. */
const bareName = (typed: string): string => typed.replace(/ ?:$/, "").replace(/^[[(<]([^[(<]+)[\])>]$/, "$1");

/** From the left end of the name's baseline. */
export const framedName = memoizeByFonts((fonts, typed: string): Stamp =>
  shifted(sectionStamp(fonts, bareName(typed), Infinity), 0, FRAME_FOOT),
);
