// What is written after `!`: marks on one note, spans over several, and jumps between bars.

export type MarkKind =
  "articulation" | "ornament" | "dynamic" | "technique" | "accidental" | "courtesy" | "style" | "head" | "tie" | "slur";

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
  spiccato: "articulation",
  softaccent: "articulation",
  stress: "articulation",
  unstress: "articulation",
  caesura: "articulation",
  scoop: "articulation",
  plop: "articulation",
  doit: "articulation",
  falloff: "articulation",
  trill: "ornament",
  mordent: "ornament",
  turn: "ornament",
  arpeggio: "ornament",
  tremolo: "ornament",
  uppermordent: "ornament",
  invertedturn: "ornament",
  alternate: "ornament",
  alternate16: "ornament",
  alternate8: "ornament",
  // These alter the upper and the lower note of an ornament.
  sharp: "accidental",
  flat: "accidental",
  natural: "accidental",
  lowsharp: "accidental",
  lowflat: "accidental",
  lownatural: "accidental",
  // The note has its accidental printed, even where none is needed.
  courtesy: "courtesy",
  pppp: "dynamic",
  ppp: "dynamic",
  pp: "dynamic",
  p: "dynamic",
  mp: "dynamic",
  mf: "dynamic",
  f: "dynamic",
  ff: "dynamic",
  fff: "dynamic",
  ffff: "dynamic",
  sf: "dynamic",
  sfz: "dynamic",
  fz: "dynamic",
  rfz: "dynamic",
  fp: "dynamic",
  sfp: "dynamic",
  // `hammer`, `pull` and `slide` stand on the note that is reached, `bend` and `vibrato` on the note itself.
  hammer: "technique",
  pull: "technique",
  slide: "technique",
  bend: "technique",
  release: "technique",
  vibrato: "technique",
  // A plain `bend` is two frets wide, and these say how many. With `prebend` the string is bent before it is struck.
  bend1: "technique",
  bend3: "technique",
  bend4: "technique",
  prebend: "technique",
  harmonic: "technique",
  ghost: "technique",
  palmmute: "technique",
  letring: "technique",
  tap: "technique",
  // A style changes how the note itself is printed.
  up: "style",
  down: "style",
  cue: "style",
  small: "style",
  hidden: "style",
  duplet: "style",
  quadruplet: "style",
  // A `hit` is a chord that is struck in the rhythm written. A bar of `simile` notes is printed as the bar-repeat sign.
  hit: "style",
  simile: "style",
  cross: "head",
  circled: "head",
  diamond: "head",
  triangle: "head",
  square: "head",
  slashhead: "head",
  headless: "head",
  // The note is tied from one that is not next to it in the text.
  tied: "tie",
  // The ends of a slur from a voice of one staff to a voice of another in its part.
  slurout: "slur",
  slurin: "slur",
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

export const ORNAMENT_ACCIDENTALS = marksOfKind("accidental");
export const STYLES = marksOfKind("style");
export const HEAD_SHAPES = marksOfKind("head");
export type HeadShape = MarkOfKind<"head">;

/** Whether a mark holds for all of a note, and so for each part of it when a bar line cuts it. */
export const isStyle = (mark: Mark): boolean => MARK_KINDS[mark] === "style" || MARK_KINDS[mark] === "head";

/** Whether a mark that is typed inside a stack belongs to that head alone. */
export const isOfOneHead = (mark: Mark): boolean =>
  MARK_KINDS[mark] === "head" ||
  MARK_KINDS[mark] === "technique" ||
  mark === "tied" ||
  mark === "courtesy" ||
  mark === "cue" ||
  mark === "small";

/** The strokes of each two-note tremolo: 1 alternates in eighths. */
export const ALTERNATIONS: Readonly<Partial<Record<Mark, number>>> = { alternate8: 1, alternate16: 2, alternate: 3 };

/** The tuplets that have to be marked, since their lengths are those of dotted notes: so many in the time of three. */
export const MARKED_TUPLETS: Readonly<Partial<Record<Mark, number>>> = { duplet: 2, quadruplet: 4 };

/** A span opens on one note (`!slur`) and closes on another (`!/slur`). */
export const SPANS = ["slur", "cresc", "dim", "pedal", "8va", "8vb"] as const;
export const JUMPS = ["segno", "coda", "tocoda", "fine", "dc", "ds"] as const;

export type Span = (typeof SPANS)[number];
/** A span as the text names it. A slur with a number may end in any voice, and `bracket2` has a `bracket1` inside it. */
export type SpanName = Span | `slur${number}` | `bracket${number}`;
export type Jump = (typeof JUMPS)[number];

/** `segno` and `coda` stand at the start of their bar, the other jumps at its end. */
export const standsAtStart = (jump: string): boolean => jump === "segno" || jump === "coda";

/** Whether `word` is one of `list`, for the type checker too. */
export const isOneOf = <T extends string>(list: readonly T[], word: string): word is T =>
  (list as readonly string[]).includes(word);
