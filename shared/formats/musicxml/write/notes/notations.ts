// The marks on a note, and the ends of its ties, slurs and tuplet.
import { isPlayedWith, type WrittenNote } from "../../../../engrave/index.ts";
import { DYNAMICS, isOneOf, TECHNIQUES, type Mark } from "../../../../music/marks.ts";
import type { Head } from "../../../../score/index.ts";
import { MARK_ELEMENTS, type MarkGroup } from "../../names.ts";
import { leaf, tag, wrapped } from "../xml.ts";
import type { LinkEnd } from "./links.ts";

/** How many of one kind MusicXML can tell apart. */
const MOST_OPEN = 16;
const BEND_SEMITONES = 2;
/** A mark about how a note ends stands on the last of its tied values. */
const AT_THE_END: readonly Mark[] = ["staccato", "fermata", "breath"];

/** Numbers a part's slurs and slides, so that those that overlap can be told apart. Show it their ends as written. */
export class LinkNumbers {
  private readonly open = new Map<string, (object | undefined)[]>();

  of(element: string, { type, link }: LinkEnd): number {
    const slots = this.open.get(element) ?? [];
    this.open.set(element, slots);
    const found = slots.indexOf(type === "start" ? undefined : link);
    const slot = found < 0 ? slots.length : found;
    slots[slot] = type === "start" ? link : undefined;
    return (slot % MOST_OPEN) + 1;
  }
}

export interface NotatedHead {
  readonly written: WrittenNote;
  /** Absent for a rest or a slash. */
  readonly head: Head | undefined;
  /** The first head that is written for a stack carries the marks of the whole. */
  readonly leads: boolean;
  readonly ends: readonly LinkEnd[];
  /** Its `<tuplet>` elements. */
  readonly tuplet: string;
  readonly onTab: boolean;
  /** The stave above has the marks that are not a guitar's. */
  readonly isAlternate: boolean;
}

type Groups = Record<MarkGroup, string>;

function addMarks(groups: Groups, { written, leads }: NotatedHead): void {
  const { note, first, last, value } = written;
  for (const mark of note.marks ?? []) {
    if (isOneOf(DYNAMICS, mark) || isOneOf(TECHNIQUES, mark)) continue;
    const isHere = mark === "tremolo" || (AT_THE_END.includes(mark) ? last : first);
    if (!isHere || !(leads || mark === "arpeggio")) continue;
    const [group, element] = MARK_ELEMENTS[mark];
    const strokes = value >= 16 ? 1 : value === 8 ? 2 : 3;
    groups[group] += mark === "tremolo" ? leaf(element, strokes, { type: "single" }) : tag(element);
  }
}

function addTechniques(groups: Groups, { written: { note, first }, head, leads }: NotatedHead): void {
  if (!head || !first) return;
  const has = (mark: Mark): boolean => isPlayedWith(note, head, mark);
  if (has("bend")) groups.technical += tag("bend", {}, leaf("bend-alter", BEND_SEMITONES));
  if (has("release")) groups.technical += tag("bend", {}, leaf("bend-alter", -BEND_SEMITONES), tag("release"));
  if (has("vibrato") && (leads || head.marks?.includes("vibrato")))
    groups.ornaments += tag("wavy-line", { type: "start" }) + tag("wavy-line", { type: "stop" });
}

function addEnd(groups: Groups, end: LinkEnd, numbers: LinkNumbers): void {
  const { what, type } = end;
  if (what === "tie") groups.notations += tag("tied", { type });
  else if (what === "slur" || what === "legato")
    groups.notations += tag("slur", { type, number: numbers.of("slur", end) });
  else {
    const [group, element] = MARK_ELEMENTS[what];
    const letter = type === "start" ? { hammer: "H", pull: "P", slide: "" }[what] : "";
    const line = what === "slide" ? "solid" : undefined;
    groups[group] += leaf(element, letter, { type, number: numbers.of(element, end), "line-type": line });
  }
}

export function notationsOf(notated: NotatedHead, numbers: LinkNumbers): string {
  const { written, head, ends, tuplet, onTab, isAlternate } = notated;
  const groups: Groups = { notations: "", articulations: "", ornaments: "", technical: "" };
  for (const end of ends) addEnd(groups, end, numbers);
  if (!isAlternate) addMarks(groups, notated);
  addTechniques(groups, notated);
  return wrapped(
    "notations",
    groups.notations,
    tuplet,
    wrapped("articulations", groups.articulations),
    wrapped("ornaments", groups.ornaments),
    wrapped(
      "technical",
      groups.technical,
      written.first && !isAlternate && leaf("fingering", head?.finger),
      onTab && head?.fret !== undefined && leaf("string", head.string) + leaf("fret", head.fret),
    ),
  );
}
