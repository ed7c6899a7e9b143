// What is written after `!`: marks on one note, spans over several, and jumps between bars.

export type MarkKind = "articulation" | "ornament" | "dynamic" | "technique";

/** Every mark, with its kind. Add a new one here: each stage has a `Record<Mark, …>`, so the compiler finds the rest. */
export const MARK_KINDS = {
  staccato: "articulation",
  staccatissimo: "articulation",
  accent: "articulation",
  tenuto: "articulation",
  marcato: "articulation",
  fermata: "articulation",
  breath: "articulation",
  upbow: "articulation",
  downbow: "articulation",
  trill: "ornament",
  mordent: "ornament",
  turn: "ornament",
  arpeggio: "ornament",
  tremolo: "ornament",
  ppp: "dynamic",
  pp: "dynamic",
  p: "dynamic",
  mp: "dynamic",
  mf: "dynamic",
  f: "dynamic",
  ff: "dynamic",
  fff: "dynamic",
  sfz: "dynamic",
  fp: "dynamic",
  // `hammer`, `pull` and `slide` stand on the note that is reached, `bend` and `vibrato` on the note itself.
  hammer: "technique",
  pull: "technique",
  slide: "technique",
  bend: "technique",
  release: "technique",
  vibrato: "technique",
} as const satisfies Record<string, MarkKind>;

export type Mark = keyof typeof MARK_KINDS;
type MarkOfKind<Kind> = { [Name in Mark]: (typeof MARK_KINDS)[Name] extends Kind ? Name : never }[Mark];
export type Dynamic = MarkOfKind<"dynamic">;

export const MARKS = Object.keys(MARK_KINDS) as readonly Mark[];

const marksOfKind = <Kind extends MarkKind>(kind: Kind): readonly MarkOfKind<Kind>[] =>
  MARKS.filter((mark): mark is MarkOfKind<Kind> => MARK_KINDS[mark] === kind);

export const ARTICULATIONS = marksOfKind("articulation");
export const ORNAMENTS = marksOfKind("ornament");
export const DYNAMICS = marksOfKind("dynamic");
export const TECHNIQUES = marksOfKind("technique");

/** A span opens on one note (`!slur`) and closes on another (`!/slur`). */
export const SPANS = ["slur", "cresc", "dim", "pedal", "8va", "8vb"] as const;
/** `segno` and `coda` stand at the start of their bar, the others at its end. */
export const JUMPS = ["segno", "coda", "tocoda", "fine", "dc", "ds"] as const;

export type Span = (typeof SPANS)[number];
export type Jump = (typeof JUMPS)[number];

/** Whether `word` is one of `list`, for the type checker too. */
export const isOneOf = <T extends string>(list: readonly T[], word: string): word is T =>
  (list as readonly string[]).includes(word);
