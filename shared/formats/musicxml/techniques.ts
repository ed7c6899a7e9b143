// The guitar techniques that are more than one empty element, or that belong to one head of a stack.
import { bendMarks, bendOf } from "../../music/instruments/techniques.ts";
import type { Mark } from "../../music/marks.ts";
import type { Losses } from "../losses.ts";
import { child, children, numberOf, textOf, type Element } from "./read/xml.ts";
import { leaf, tag } from "./write/xml.ts";

/** The `<bend>` elements for a head's marks: one for the way up, and one for the way down. */
export function bendMarkup(marks: readonly Mark[]): string {
  const bend = bendOf(marks);
  if (!bend) return "";
  const { semitones, rise, released } = bend;
  const up = tag("bend", {}, leaf("bend-alter", semitones), rise === "before" && tag("pre-bend"));
  const down = tag("bend", {}, leaf("bend-alter", -semitones), tag("release"));
  return (rise === "held" ? "" : up) + (released ? down : "");
}

function readBend(bends: readonly Element[], losses: Losses): Mark[] {
  if (bends.length === 0) return [];
  const alterOf = (bend: Element): number => numberOf(bend, "bend-alter") ?? 2;
  const semitones = bends.reduce((most, bend) => Math.max(most, Math.abs(alterOf(bend))), 0);
  const isDown = (bend: Element): boolean =>
    !child(bend, "pre-bend") && (alterOf(bend) < 0 || Boolean(child(bend, "release")));
  const rise = bends.some((bend) => child(bend, "pre-bend")) ? "before" : bends.every(isDown) ? "held" : "struck";
  const marks = bendMarks({ semitones, rise, released: bends.some(isDown) });
  if (bendOf(marks)?.semitones !== semitones) losses.add("bends became the nearest that Nifty has");
  return marks;
}

const isPalmMute = (element: Element): boolean =>
  element.name === "other-technical" && /^(?:p\.? ?m\.?|palm[ -]?mute)$/i.test(textOf(element));

/** Whether `readTechniques` reads a child of `<technical>`. */
export const isTechnique = (element: Element): boolean =>
  /^(?:bend|harmonic|tap)$/.test(element.name) || isPalmMute(element);

/** How the string of a `<note>` is played. */
export function readTechniques(note: Element, losses: Losses): Mark[] {
  const notations = children(note, "notations").flatMap((one) => children(one));
  const technical = notations.flatMap((one) => (one.name === "technical" ? children(one) : []));
  const named = (name: string): Element[] => technical.filter((one) => one.name === name);
  const found: [Mark, boolean][] = [
    ["harmonic", named("harmonic").length > 0],
    ["tap", named("tap").length > 0],
    ["ghost", child(note, "notehead")?.attributes.parentheses === "yes"],
    ["palmmute", technical.some(isPalmMute) || textOf(child(note, "play"), "mute") === "palm"],
    ["letring", notations.some(({ name, attributes }) => name === "tied" && attributes.type === "let-ring")],
  ];
  return [...readBend(named("bend"), losses), ...found.flatMap(([mark, isThere]) => (isThere ? mark : []))];
}
