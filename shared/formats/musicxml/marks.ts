// How MusicXML writes each of the language's marks. Reading and writing both follow from this one table.
import { DYNAMICS, HEAD_SHAPES, isOneOf, type Mark } from "../../music/marks.ts";
import { leaf, tag } from "./write/xml.ts";

/** The child of `<notations>` that holds a mark's element, which may be `notations` itself. */
export type MarkGroup = "articulations" | "ornaments" | "technical" | "notations";

interface MarkElement {
  /** A mark of the group `note` is a part of the note itself, which has its own code. */
  readonly group: MarkGroup | "dynamics" | "note";
  readonly element: string;
  /**
   * Where it stands, since one note may be printed as several tied values, and a stack as several heads:
   * - `first`, `last` or `every`: once on that value. A mark about how a note ends goes on the last.
   * - `stack`: on every head of the first value.
   * - `string`: on those heads of the first value that are played with it.
   * - `link`: it starts on the note before, and stops on this one.
   */
  readonly on: "first" | "last" | "every" | "stack" | "string" | "link";
  /** Other elements that are imported as this mark, with a warning, unless one has a row of its own. */
  readonly near?: RegExp;
  /** The markup, where an empty element is not enough. `value` is the printed note value: 4 for a quarter. */
  readonly write?: (value: number) => string;
  /** A link with a letter is printed as that letter over a slur, and one without as a line. */
  readonly letter?: string;
}

const OF_THE_NOTE: MarkElement = { group: "note", element: "", on: "every" };

/** `string` and `link` marks are written in the order of these rows, the others in the order that the note has them. */
export const MARK_ELEMENTS: Readonly<Record<Mark, MarkElement>> = {
  tenuto: { group: "articulations", element: "tenuto", on: "first", near: /^detached-legato$/ },
  staccato: {
    group: "articulations",
    element: "staccato",
    on: "last",
    near: /^detached-legato$/,
  },
  staccatissimo: { group: "articulations", element: "staccatissimo", on: "last" },
  accent: { group: "articulations", element: "accent", on: "first" },
  marcato: { group: "articulations", element: "strong-accent", on: "first" },
  breath: { group: "articulations", element: "breath-mark", on: "last" },
  spiccato: { group: "articulations", element: "spiccato", on: "last" },
  softaccent: { group: "articulations", element: "soft-accent", on: "first" },
  stress: { group: "articulations", element: "stress", on: "first" },
  unstress: { group: "articulations", element: "unstress", on: "first" },
  caesura: { group: "articulations", element: "caesura", on: "last" },
  scoop: { group: "articulations", element: "scoop", on: "first" },
  plop: { group: "articulations", element: "plop", on: "first" },
  doit: { group: "articulations", element: "doit", on: "last" },
  falloff: { group: "articulations", element: "falloff", on: "last" },
  fermata: { group: "notations", element: "fermata", on: "last" },
  upbow: { group: "technical", element: "up-bow", on: "first" },
  downbow: { group: "technical", element: "down-bow", on: "first" },

  trill: { group: "ornaments", element: "trill-mark", on: "first", near: /^shake$/ },
  mordent: { group: "ornaments", element: "mordent", on: "first" },
  turn: {
    group: "ornaments",
    element: "turn",
    on: "first",
    near: /^(?:delayed|vertical)-turn$/,
  },
  uppermordent: { group: "ornaments", element: "inverted-mordent", on: "first" },
  invertedturn: { group: "ornaments", element: "inverted-turn", on: "first", near: /^delayed-inverted-turn$/ },
  arpeggio: { group: "notations", element: "arpeggiate", on: "stack" },
  tremolo: {
    group: "ornaments",
    element: "tremolo",
    on: "every",
    write: (value) => leaf("tremolo", value >= 16 ? 1 : value === 8 ? 2 : 3, { type: "single" }),
  },

  pppp: { group: "dynamics", element: "pppp", on: "first", near: /^p{5,}$/ },
  ppp: { group: "dynamics", element: "ppp", on: "first" },
  pp: { group: "dynamics", element: "pp", on: "first" },
  p: { group: "dynamics", element: "p", on: "first" },
  mp: { group: "dynamics", element: "mp", on: "first" },
  mf: { group: "dynamics", element: "mf", on: "first" },
  f: { group: "dynamics", element: "f", on: "first" },
  ff: { group: "dynamics", element: "ff", on: "first" },
  fff: { group: "dynamics", element: "fff", on: "first" },
  ffff: { group: "dynamics", element: "ffff", on: "first", near: /^f{5,}$/ },
  sf: { group: "dynamics", element: "sf", on: "first" },
  sfz: { group: "dynamics", element: "sfz", on: "first", near: /^sf+z?$/ },
  fz: { group: "dynamics", element: "fz", on: "first" },
  rfz: { group: "dynamics", element: "rfz", on: "first", near: /^rf$/ },
  fp: { group: "dynamics", element: "fp", on: "first" },
  sfp: { group: "dynamics", element: "sfp", on: "first", near: /^sfz?p+$/ },

  hammer: { group: "technical", element: "hammer-on", on: "link", letter: "H" },
  pull: { group: "technical", element: "pull-off", on: "link", letter: "P" },
  slide: { group: "notations", element: "slide", on: "link", near: /^glissando$/ },
  bend: OF_THE_NOTE,
  bend1: OF_THE_NOTE,
  bend3: OF_THE_NOTE,
  bend4: OF_THE_NOTE,
  prebend: OF_THE_NOTE,
  release: OF_THE_NOTE,
  ghost: OF_THE_NOTE,
  harmonic: { group: "technical", element: "harmonic", on: "string" },
  tap: { group: "technical", element: "tap", on: "string" },
  palmmute: { group: "technical", element: "", on: "string", write: () => leaf("other-technical", "P.M.") },
  letring: { group: "notations", element: "", on: "string", write: () => tag("tied", { type: "let-ring" }) },
  vibrato: {
    group: "ornaments",
    element: "wavy-line",
    on: "string",
    write: () => tag("wavy-line", { type: "start" }) + tag("wavy-line", { type: "stop" }),
  },
  alternate: OF_THE_NOTE,
  alternate16: OF_THE_NOTE,
  alternate8: OF_THE_NOTE,
  sharp: OF_THE_NOTE,
  flat: OF_THE_NOTE,
  natural: OF_THE_NOTE,
  lowsharp: OF_THE_NOTE,
  lowflat: OF_THE_NOTE,
  lownatural: OF_THE_NOTE,
  up: OF_THE_NOTE,
  down: OF_THE_NOTE,
  cue: OF_THE_NOTE,
  small: OF_THE_NOTE,
  hidden: OF_THE_NOTE,
  duplet: OF_THE_NOTE,
  hit: OF_THE_NOTE,
  simile: OF_THE_NOTE,
  quadruplet: OF_THE_NOTE,
  tied: OF_THE_NOTE,
  courtesy: OF_THE_NOTE,
  slurout: OF_THE_NOTE,
  slurin: OF_THE_NOTE,
  cross: { ...OF_THE_NOTE, element: "x", near: /^cross$/ },
  circled: { ...OF_THE_NOTE, element: "circle-x" },
  diamond: { ...OF_THE_NOTE, element: "diamond", near: /^mi$/ },
  triangle: {
    ...OF_THE_NOTE,
    element: "triangle",
    near: /^(?:inverted triangle|left triangle|do|arrow up|arrow down)$/,
  },
  square: { ...OF_THE_NOTE, element: "square", near: /^(?:rectangle|la|cluster)$/ },
  slashhead: { ...OF_THE_NOTE, element: "slash" },
  headless: { ...OF_THE_NOTE, element: "none" },
};

const MARKS_IN_ORDER = Object.keys(MARK_ELEMENTS) as Mark[];

/** The marks that stand in one way, in the order of the table. */
export const marksOn = (on: MarkElement["on"]): Mark[] =>
  MARKS_IN_ORDER.filter((mark) => MARK_ELEMENTS[mark].on === on);

/** A mark's element, for a note that is printed with this value. */
export function markMarkup(mark: Mark, value: number): string {
  const { element, write } = MARK_ELEMENTS[mark];
  return write ? write(value) : tag(element);
}

/** Looks an element up among some marks. It gives the one that has that element, else those that it is near. */
function finder<Found extends Mark>(among: readonly Found[]): (name: string) => { marks: Found[]; isExact: boolean } {
  return (name) => {
    const exact = among.find((mark) => MARK_ELEMENTS[mark].element === name);
    const marks = exact ? [exact] : among.filter((mark) => MARK_ELEMENTS[mark].near?.test(name));
    return { marks, isExact: exact !== undefined };
  };
}

export const findDynamics = finder(DYNAMICS);
export const findNoteMarks = finder(
  MARKS_IN_ORDER.filter((mark) => !isOneOf(DYNAMICS, mark) && MARK_ELEMENTS[mark].group !== "note"),
);
export const findHeadShapes = finder(HEAD_SHAPES);
