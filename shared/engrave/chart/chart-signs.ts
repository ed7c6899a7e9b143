// The signs that stand among a chart's chords, and the frets of its tab.
import { bendOf } from "../../music/instruments/techniques.ts";
import type { Bar, Head } from "../../score/index.ts";
import { endingLabel, endSign, startSign, type SignContext } from "../bar/bar-signs.ts";
import { inRow } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { MARK_SIGNS } from "../staff/mark-signs.ts";
import { bracketedFret } from "../staff/technique-words.ts";

const [TOP, BOTTOM] = [-18, 3];

function barLine(): Stamp {
  const pen = new Pen();
  pen.line("barline", 0.5, TOP, 0.5, BOTTOM, 1);
  return pen.toStamp();
}

function repeatSign(opens: boolean): Stamp {
  const pen = new Pen();
  const at = (x: number): number => (opens ? x : 14 - x);
  pen.line("barline", at(1.5), TOP, at(1.5), BOTTOM, 3);
  pen.line("barline", at(6), TOP, at(6), BOTTOM, 1);
  for (const y of [-11.5, -3.5]) pen.circle("repeat-dot", at(11.5), y, 2);
  return pen.toStamp();
}

function endingSign(fonts: ScoreFonts, passes: readonly number[]): Stamp {
  const pen = new Pen();
  const label = endingLabel(fonts, passes);
  pen.line("ending", 0.5, BOTTOM, 0.5, TOP - 1, 1);
  pen.line("ending", 0, TOP - 1, label.width + 12, TOP - 1, 1);
  pen.stamp(label, 5, -1);
  return pen.toStamp();
}

/** What stands before a bar. With `ruled`, that is at least a bar line. */
export function signsBeforeBar(context: SignContext, bar: Bar, ruled: boolean): Stamp[] {
  const stamps = [
    bar.jumps && startSign(context, { ...bar, section: undefined }),
    bar.repeatStart ? repeatSign(true) : ruled && !bar.ending?.first && barLine(),
    bar.ending?.first && endingSign(context.fonts, bar.ending.passes),
  ].filter((stamp) => typeof stamp === "object");
  return stamps.length > 0 ? [inRow(stamps, 6)] : [];
}

/** What stands after a bar. */
export function signsAfterBar(context: SignContext, bar: Bar, ruled: boolean): Stamp[] {
  const { fonts } = context;
  const times = bar.repeatTimes;
  const stamps = [
    times ? repeatSign(false) : ruled && barLine(),
    times && !bar.ending && fonts.words(`${times}x`, "repeat-count", fonts.displayStyle("bold"), 19),
    bar.jumps && endSign(context, { ...bar, repeatTimes: undefined }),
  ].filter((stamp) => typeof stamp === "object");
  return stamps.length > 0 ? [inRow(stamps, 7)] : [];
}

/** A fret with its techniques, as they are typed in tab. */
export function fretText(head: Head): string {
  const { fret = 0, marks = [] } = head;
  const bend = bendOf(marks);
  const goal = bend && bend.semitones !== 2 ? fret + bend.semitones : "";
  const rise = bend ? { struck: `b${goal}`, before: `pb${goal}`, held: "" }[bend.rise] : "";
  const signs = marks.map((mark) => MARK_SIGNS[mark]).filter((sign) => sign.kind === "technique");
  const letters = (leadsIn?: true): string =>
    signs.map((sign) => (sign.leadsIn === leadsIn ? sign.letter : "")).join("");
  return `${letters(true)}${bracketedFret(head, marks)}${rise}${bend?.released ? "r" : ""}${letters()}`;
}
