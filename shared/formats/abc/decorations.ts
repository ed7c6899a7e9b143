// What ABC's decorations, such as `!trill!`, stand for. Of several names for one thing, the first is exported.
import type { Jump, Mark, Span } from "../../music/marks.ts";

/** Empty where ABC has no such sign. */
export const MARK_NAMES: Readonly<Record<Mark, readonly string[]>> = {
  staccato: ["staccato", "dot"],
  staccatissimo: ["wedge"],
  accent: ["accent", ">", "emphasis"],
  tenuto: ["tenuto"],
  marcato: ["marcato", "^"],
  fermata: ["fermata", "invertedfermata"],
  breath: ["breath"],
  upbow: ["upbow"],
  downbow: ["downbow"],
  spiccato: [],
  softaccent: [],
  stress: [],
  unstress: [],
  caesura: [],
  scoop: ["slide"],
  plop: [],
  doit: [],
  falloff: [],
  trill: ["trill", "tr", "trill("],
  mordent: ["mordent", "lowermordent"],
  turn: ["turn", "roll", "turnx"],
  arpeggio: ["arpeggio"],
  tremolo: ["///", "//", "/"],
  uppermordent: ["uppermordent", "pralltriller"],
  invertedturn: ["invertedturn", "invertedturnx"],
  alternate: [],
  alternate16: [],
  alternate8: [],
  sharp: [],
  flat: [],
  natural: [],
  lowsharp: [],
  lowflat: [],
  lownatural: [],
  ppp: ["ppp", "pppp"],
  pp: ["pp"],
  p: ["p"],
  mp: ["mp"],
  mf: ["mf"],
  f: ["f"],
  ff: ["ff"],
  fff: ["fff", "ffff"],
  sfz: ["sfz", "sf"],
  fp: [],
  hammer: [],
  pull: [],
  slide: [],
  bend: [],
  release: [],
  vibrato: [],
  bend1: [],
  bend3: [],
  bend4: [],
  prebend: [],
  harmonic: [],
  ghost: [],
  palmmute: [],
  letring: [],
  tap: [],
  up: [],
  down: [],
  cue: [],
  small: [],
  hidden: ["invisible"],
  duplet: [],
  quadruplet: [],
  hit: [],
  simile: [],
  cross: [],
  circled: [],
  diamond: [],
  triangle: [],
  square: [],
  slashhead: [],
  headless: [],
  tied: [],
};

export const JUMP_NAMES: Readonly<Record<Jump, readonly string[]>> = {
  segno: ["segno"],
  coda: ["coda"],
  tocoda: ["dacoda", "To Coda"],
  fine: ["fine"],
  dc: ["D.C.", "dacapo", "D.C.alfine", "D.C.alcoda"],
  ds: ["D.S.", "dalsegno", "D.S.alfine", "D.S.alcoda"],
};

/** `(` after the name opens the line, and `)` closes it. */
export const LINE_NAMES: Readonly<Record<Exclude<Span, "slur">, readonly string[]>> = {
  cresc: ["<", "crescendo"],
  dim: [">", "diminuendo"],
  pedal: ["ped"],
  "8va": ["8va"],
  "8vb": ["8vb"],
};

/** The letters that stand for a decoration until a `U:` field says otherwise. */
export const SYMBOLS: Readonly<Record<string, string>> = {
  "~": "!roll!",
  H: "!fermata!",
  J: "!slide!",
  L: "!accent!",
  M: "!lowermordent!",
  O: "!coda!",
  P: "!uppermordent!",
  R: "!roll!",
  S: "!segno!",
  T: "!trill!",
  u: "!upbow!",
  v: "!downbow!",
};

/** Finds what a name in one of these tables stands for, whatever its case, dots and spaces. */
export function lookUpIn<T extends string>(
  table: Readonly<Record<T, readonly string[]>>,
): (name: string) => T | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[. ]/g, "");
  const meanings = new Map(
    (Object.keys(table) as T[]).flatMap((key) => table[key].map((name) => [plain(name), key] as const)),
  );
  return (name) => meanings.get(plain(name));
}
