// Finds the title of a pasted sheet that has no heading.
import { readWebsiteOption } from "../../syntax/index.ts";
import type { TextLine } from "../model.ts";
import { isMusicStep, textsOf, type StaffStep } from "./passages.ts";

const LONGEST_TITLE = 120;

/** An address, a credit, a date, advice on playing, a lead-in to what follows, or a line of the song that runs on. */
const NO_TITLE =
  /\w:\/\/|^(?:album|source|from|date|difficulty|strumming|(?:tabbed|transcribed) by) ?:|^(?:chords|tabs?|lyrics)$|^(?:capo|cejilla|strumming)\b|\S@\S{1,60}\.\w| = | \| [A-H]\S{0,9} \| |\d:\d\d:\d\d|^\||[:,]$/i;

/** A long line with three more straight under it is the song itself. */
function opensWithStanza(opening: readonly StaffStep[]): boolean {
  const lines = textsOf(opening).slice(0, 4);
  const runsOn = ({ text, gap }: TextLine, index: number): boolean =>
    index === 0
      ? text.split(" ").length > 5 && !/ (?:by|[-–]) |\(/.test(text)
      : !gap && text.split(" ").length > 3 && !text.includes(":");
  return lines.length === 4 && lines.every(runsOn);
}

const plain = (text: string): string => text.replace(/^=+ /, "").replace(/ +/g, " ").trim();

/**
 * With no title given, the first line of text before any music is the title. Such a line that repeats the title
 * is dropped, unless `>` says that it is words. Gives the title, and the steps that are left.
 */
export function takeTitle(steps: readonly StaffStep[], given: string | undefined): [string | undefined, StaffStep[]] {
  const music = steps.findIndex((step) => step.type === "section" || isMusicStep(step));
  const opening = music < 0 ? steps : steps.slice(0, music);
  const texts = textsOf(opening).flatMap(({ style, text }) => (style === "grid" ? [] : plain(text)));
  // "Capo: 1 or 2" is printed, since it says more than its option, but it is no title.
  const first = texts.find((text) => /[\p{L}\d]/u.test(text) && !readWebsiteOption(text));
  const fits = first && first.length <= LONGEST_TITLE && !NO_TITLE.test(first) && !opensWithStanza(opening);
  // Where a mark says that the first line is no title, the second does not take its place.
  const isMarked = opening.find((step) => step.type === "text")?.marked;
  const title = given ?? (fits && !isMarked ? first : undefined);
  const isTitle = (step: StaffStep): boolean =>
    step.type === "text" &&
    !step.marked &&
    !(given && step.forced) &&
    plain(step.text.text).toLowerCase() === title?.toLowerCase();
  // Past the opening lines, the title's words are a line of the song.
  const repeat = opening.findIndex(isTitle);
  return [title, steps.filter((_, index) => index !== repeat)];
}
