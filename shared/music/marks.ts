export const ARTICULATIONS = [
  "staccato",
  "accent",
  "tenuto",
  "marcato",
  "fermata",
  "breath",
  "upbow",
  "downbow",
] as const;
export const ORNAMENTS = ["trill", "mordent", "turn", "arpeggio", "tremolo"] as const;
export const DYNAMICS = ["ppp", "pp", "p", "mp", "mf", "f", "ff", "fff", "sfz", "fp"] as const;
/** `hammer`, `pull` and `slide` stand on the note that is reached, `bend` and `vibrato` on the note itself. */
export const TECHNIQUES = ["hammer", "pull", "slide", "bend", "release", "vibrato"] as const;
export const SPANS = ["slur", "cresc", "dim", "pedal", "8va", "8vb"] as const;
/** `segno` and `coda` stand at the start of their bar, the others at its end. */
export const JUMPS = ["segno", "coda", "tocoda", "fine", "dc", "ds"] as const;
export const MARKS = [...ARTICULATIONS, ...ORNAMENTS, ...DYNAMICS, ...TECHNIQUES] as const;

export type Dynamic = (typeof DYNAMICS)[number];
export type Mark = (typeof MARKS)[number];
export type Span = (typeof SPANS)[number];
export type Jump = (typeof JUMPS)[number];

/** Whether `word` is one of `list`, for the type checker too. */
export const isOneOf = <T extends string>(list: readonly T[], word: string): word is T =>
  (list as readonly string[]).includes(word);
