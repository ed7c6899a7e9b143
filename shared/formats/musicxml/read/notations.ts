// Reads what stands on a note: marks, fingering, the ends of slurs, and syllables.
import { flagCount } from "../../../engrave/index.ts";
import { isOfOneHead, isOneOf, STYLES, TECHNIQUES, type Mark } from "../../../music/marks.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralHead, NeutralLyric, NeutralNote, NeutralSign } from "../../neutral/form.ts";
import { oneLine } from "../../nft/words.ts";
import { findDynamics, findNoteMarks, MARK_ELEMENTS } from "../marks.ts";
import { isTechnique, readTechniques } from "../techniques.ts";
import { noteValue } from "./clock.ts";
import { child, children, isHidden, numberOf, rawText, textOf, type Element } from "./xml.ts";

const GROUPS = new Map([
  ["articulations", "articulations"],
  ["ornaments", "ornaments"],
  ["technical", "playing techniques"],
]);

/** These are read elsewhere, or follow from the notes. */
const IMPLIED = new Set(["tied", "tuplet", "fret", "footnote", "level"]);

/** A dynamic that is like none of ours stays as words. */
export function readDynamics(dynamics: Element, losses: Losses): NeutralSign[] {
  return children(dynamics).flatMap((element): NeutralSign | [] => {
    const text = oneLine(element.name === "other-dynamics" ? textOf(element) : element.name);
    const { marks, isExact } = findDynamics(text);
    const [dynamic] = marks;
    if (dynamic && !isExact) losses.add("dynamics such as rf and ppppp became the nearest that Nifty has");
    return dynamic ? { type: "dynamic", dynamic } : text ? { type: "words", text } : [];
  });
}

const ORNAMENT_SIGNS = ["sharp", "flat", "natural"] as const;

/** The beams of a two-note tremolo count with its strokes. */
function alternationMark(note: Element, strokes: number): Mark {
  const all = strokes + flagCount(noteValue(textOf(note, "type"), 0)?.d ?? 4);
  return all === 1 ? "alternate8" : all === 2 ? "alternate16" : "alternate";
}

/** The marks for how a note itself is printed. */
function readStyles(note: Element): Mark[] {
  const [actual, normal = 0] = ["actual-notes", "normal-notes"].map((name) =>
    numberOf(child(note, "time-modification"), name),
  );
  const styles: Partial<Record<Mark, boolean>> = {
    cue: child(note, "cue") !== undefined,
    small: child(note, "type")?.attributes.size === "cue" && !child(note, "cue") && !child(note, "grace"),
    hidden: isHidden(note),
    duplet: actual === 2 && normal === 3,
    quadruplet: actual === 4 && (normal === 3 || normal === 6),
  };
  return STYLES.filter((mark) => styles[mark]);
}

/** Hammer-ons, slides and vibrato are read with the other notations, for the whole stack. */
const OF_ONE_HEAD = [
  ...STYLES.filter(isOfOneHead),
  ...TECHNIQUES.filter((mark) => MARK_ELEMENTS[mark].on !== "link" && mark !== "vibrato"),
];

/** Puts those marks on `target`. A size or a technique that only some heads of a stack have is theirs alone. */
export function putStyles(note: Element, target: NeutralNote, head: NeutralHead | undefined, losses: Losses): void {
  const styles = [...readStyles(note), ...(head ? readTechniques(note, losses) : [])];
  if (!head || target.heads.length === 1) return void target.marks.push(...styles);
  const addTo = (one: NeutralHead, mark: Mark): void => void (one.marks = [...(one.marks ?? []), mark]);
  for (const mark of OF_ONE_HEAD) {
    const [isOwn, isShared] = [styles.includes(mark), target.marks.includes(mark)];
    if (isOwn && !isShared) addTo(head, mark);
    if (isOwn || !isShared) continue;
    target.marks = target.marks.filter((one) => one !== mark);
    for (const other of target.heads) if (other !== head) addTo(other, mark);
  }
}

/** Puts a note's `<notations>` on `target` and its head, and gives those that belong to the staff. */
export function readNotations(
  note: Element,
  target: NeutralNote,
  head: NeutralHead | undefined,
  losses: Losses,
): NeutralSign[] {
  const signs: NeutralSign[] = [];
  const put = (mark: Mark): void => void (target.marks.includes(mark) || target.marks.push(mark));
  const read = (element: Element, group: string, siblings: readonly Element[]): void => {
    const { name, attributes } = element;
    if (IMPLIED.has(name) || isHidden(element) || isTechnique(element)) return;
    const { marks, isExact } = findNoteMarks(name);
    const [mark, value] = [marks[0], numberOf(element) ?? -1];
    if (name === "slur") {
      if (attributes.type !== "continue")
        target.slurs.push({ id: attributes.number ?? "1", starts: attributes.type === "start" });
    } else if (name === "dynamics") signs.push(...readDynamics(element, losses).slice(0, 8));
    else if (name === "fingering" && head && head.finger === undefined && /^[0-5]$/.test(`${value}`))
      head.finger = value;
    else if (name === "string" && head && /^[1-8]$/.test(`${value}`)) head.string = value;
    else if (name === "tremolo" && /^(?:start|stop)$/.test(attributes.type ?? "")) put(alternationMark(note, value));
    else if (name === "accidental-mark" && group === "ornaments" && isOneOf(ORNAMENT_SIGNS, textOf(element))) {
      const isSecond = siblings.find((one) => one.name === name) !== element;
      const isLower = attributes.placement
        ? attributes.placement === "below" && !siblings.some((one) => one.name === "trill-mark")
        : isSecond;
      put(`${isLower ? "low" : ""}${textOf(element) as (typeof ORNAMENT_SIGNS)[number]}`);
    } else if (!mark) losses.add(`${group} that Nifty lacks were left out`);
    else if (mark === "vibrato") {
      const hasTrill = siblings.some((one) => one.name === "trill-mark");
      if (attributes.type === "start" && hasTrill) losses.add("the wavy lines after trills were left out");
      else if (attributes.type === "start") put(mark);
    } else if (MARK_ELEMENTS[mark].on === "link") {
      if (attributes.type === "stop") put(mark);
    } else if (isExact) {
      put(mark);
    } else {
      marks.forEach(put);
      losses.add(`${group} became the nearest that Nifty has`);
    }
  };
  for (const element of children(note, "notations").flatMap((one) => (isHidden(one) ? [] : children(one)))) {
    const group = GROUPS.get(element.name);
    const list = group ? children(element) : [element];
    for (const one of list) read(one, group ?? "marks on notes", list);
  }
  return signs;
}

export function readLyrics(note: Element): NeutralLyric[] {
  return children(note, "lyric").flatMap((lyric, index) => {
    const pieces = children(lyric).map((one) =>
      one.name === "text" ? rawText(one) : one.name === "elision" ? "‿" : "",
    );
    const typed = oneLine(pieces.join(""))
      .replace(/^‿ ?| ?‿$/g, "")
      .slice(0, 500);
    // A hyphen that was typed for the start of a line may end up anywhere, beside the one that is drawn.
    const text = /^(?:middle|end)$/.test(textOf(lyric, "syllabic")) ? typed.replace(/^- ?(?=\p{L})/u, "") : typed;
    const extend = child(lyric, "extend");
    if (!text || isHidden(lyric)) return [];
    return {
      verse: lyric.attributes.number ?? lyric.attributes.name ?? `${index + 1}`,
      text,
      extended: extend !== undefined && extend.attributes.type !== "stop",
      ...(/^(?:begin|middle)$/.test(textOf(children(lyric, "syllabic").at(-1))) && { hyphen: true as const }),
    };
  });
}
