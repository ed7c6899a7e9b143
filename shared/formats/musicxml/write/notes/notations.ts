// The marks on a note, and the ends of its ties, slurs and tuplet.
import { flagCount, isPlayedWith, type WrittenNote } from "../../../../engrave/index.ts";
import { marksOfHead } from "../../../../music/instruments/techniques.ts";
import { ornamentAlters } from "../../../../music/marked-note.ts";
import type { Mark } from "../../../../music/marks.ts";
import type { Head } from "../../../../score/index.ts";
import { MARK_ELEMENTS, markMarkup, marksOn, type MarkGroup } from "../../marks.ts";
import { accidentalName } from "../../names.ts";
import { bendMarkup } from "../../techniques.ts";
import type { XmlStaff } from "../parts.ts";
import { leaf, tag, wrapped } from "../xml.ts";
import type { LinkEnd } from "./links.ts";

/** How many of one kind MusicXML can tell apart. */
const MOST_OPEN = 16;
const STRING_MARKS = marksOn("string");

/** Numbers a part's slurs and slides, so that those that overlap can be told apart. Show it their ends as written. */
export class LinkNumbers {
  private readonly open = new Map<string, (object | undefined)[]>();

  of(element: string, { link }: LinkEnd): number {
    const slots = this.open.get(element) ?? [];
    this.open.set(element, slots);
    // A slur from a lower voice to a higher one has its stop written first.
    const isSecondEnd = slots.includes(link);
    const found = slots.indexOf(isSecondEnd ? link : undefined);
    const slot = found < 0 ? slots.length : found;
    slots[slot] = isSecondEnd ? undefined : link;
    return (slot % MOST_OPEN) + 1;
  }
}

interface NotatedHead {
  readonly written: WrittenNote;
  /** Absent for a rest or a slash. */
  readonly head: Head | undefined;
  /** The first head that is written for a stack carries the marks of the whole. */
  readonly leads: boolean;
  readonly ends: readonly LinkEnd[];
  /** Notations that are markup already: the ends of its tuplet, and a slash's ties. */
  readonly others: string;
  readonly kind: XmlStaff["kind"];
}

type Groups = Record<MarkGroup, string>;

/** A dynamic belongs to its staff, and is written as a direction. */
function add(groups: Groups, mark: Mark, markup: string): void {
  const { group } = MARK_ELEMENTS[mark];
  if (group !== "dynamics" && group !== "note") groups[group] += markup;
}

function addMarks(groups: Groups, { written, leads }: NotatedHead): void {
  const { note, first, last, value } = written;
  const isHere = { first: leads && first, last: leads && last, every: leads, stack: first, string: false, link: false };
  for (const mark of note.marks ?? []) if (isHere[MARK_ELEMENTS[mark].on]) add(groups, mark, markMarkup(mark, value));
  if (!leads) return;
  const { upper, lower } = first && groups.ornaments ? ornamentAlters(note) : {};
  if (upper !== undefined) groups.ornaments += leaf("accidental-mark", accidentalName(upper), { placement: "above" });
  if (lower !== undefined) groups.ornaments += leaf("accidental-mark", accidentalName(lower), { placement: "below" });
  const { alternation } = written;
  if (alternation) {
    const strokes = Math.max(1, alternation.strokes - flagCount(value));
    groups.ornaments += leaf("tremolo", strokes, { type: alternation.starts ? "start" : "stop" });
  }
}

function addStringMarks(groups: Groups, { written: { note, first, value }, head, leads }: NotatedHead): void {
  if (!head || !first) return;
  groups.technical += bendMarkup(marksOfHead(note, head));
  for (const mark of STRING_MARKS) {
    // An ornament of the whole stack is printed once.
    const isPrinted = MARK_ELEMENTS[mark].group !== "ornaments" || leads || head.marks?.includes(mark);
    if (isPrinted && isPlayedWith(note, head, mark)) add(groups, mark, markMarkup(mark, value));
  }
}

function addEnd(groups: Groups, end: LinkEnd, numbers: LinkNumbers): void {
  const { what, type } = end;
  if (what === "tie") groups.notations += tag("tied", { type });
  else if (what === "slur" || what === "legato")
    groups.notations += tag("slur", { type, number: numbers.of("slur", end) });
  else {
    const { element, letter = "" } = MARK_ELEMENTS[what];
    const attributes = { type, number: numbers.of(element, end), "line-type": letter ? undefined : "solid" };
    add(groups, what, leaf(element, type === "start" ? letter : "", attributes));
  }
}

export function notationsOf(notated: NotatedHead, numbers: LinkNumbers): string {
  const { written, head, ends, others, kind } = notated;
  // The staff above an alternate has the marks that are not a guitar's.
  const isAlternate = kind === "alternate";
  const groups: Groups = { notations: "", articulations: "", ornaments: "", technical: "" };
  for (const end of ends) addEnd(groups, end, numbers);
  if (!isAlternate) addMarks(groups, notated);
  addStringMarks(groups, notated);
  return wrapped(
    "notations",
    groups.notations,
    others,
    wrapped("articulations", groups.articulations),
    wrapped("ornaments", groups.ornaments),
    wrapped(
      "technical",
      groups.technical,
      written.first && !isAlternate && leaf("fingering", head?.finger),
      kind !== "notes" && head?.fret !== undefined && leaf("string", head.string) + leaf("fret", head.fret),
    ),
  );
}
