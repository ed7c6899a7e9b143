// Reads what follows `!` on a note: marks, the ends of spans, fingers and strings.
import { isOneOf, JUMPS, MARKS, SPANS, type Mark, type Span } from "../../music/marks.ts";
import { error, quote, type Problem } from "../diagnostic.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { suggestWord } from "../typos.ts";
import type { Marking } from "./phrase.ts";

/** Every word that may follow `!` on a note. */
const MARK_NAMES: readonly string[] = [
  ...MARKS,
  "grace",
  ...SPANS.flatMap((span) => [span, `/${span}`]),
  ..."012345".split(""),
  ..."12345678".split("").map((string) => `s${string}`),
];

/** Other words that people type for each mark and span. They are errors, whose fix is the right word. */
const SYNONYMS: Readonly<Record<Mark | Span, readonly string[]>> = {
  staccato: ["stacc", "short"],
  staccatissimo: ["staccatiss", "wedge"],
  accent: [],
  tenuto: [],
  marcato: [],
  fermata: ["hold", "pause"],
  breath: [],
  upbow: [],
  downbow: [],
  trill: ["tr"],
  mordent: [],
  turn: [],
  arpeggio: [],
  tremolo: [],
  courtesy: ["cautionary", "reminder"],
  pppp: [],
  ppp: [],
  pp: ["pianissimo"],
  p: ["soft", "quiet", "piano"],
  mp: [],
  mf: [],
  f: ["loud", "forte"],
  ff: ["fortissimo"],
  fff: [],
  ffff: [],
  sf: [],
  sfz: [],
  fz: [],
  rfz: ["rf"],
  fp: [],
  sfp: [],
  hammer: [],
  pull: [],
  slide: [],
  bend: ["bend2", "fullbend"],
  bend1: ["halfbend"],
  bend3: [],
  bend4: [],
  prebend: ["pb"],
  harmonic: ["harm", "flageolet"],
  ghost: [],
  palmmute: ["pm", "palm", "mute"],
  letring: ["ring", "lr"],
  tap: ["tapping"],
  release: [],
  vibrato: [],
  spiccato: [],
  softaccent: [],
  stress: [],
  unstress: [],
  caesura: [],
  scoop: [],
  plop: [],
  doit: [],
  falloff: ["fall"],
  uppermordent: ["prall", "pralltriller", "invertedmordent"],
  invertedturn: [],
  alternate: ["tremolo2"],
  alternate16: [],
  alternate8: [],
  sharp: [],
  flat: [],
  natural: [],
  lowsharp: [],
  lowflat: [],
  lownatural: [],
  up: ["above"],
  down: ["below"],
  cue: [],
  small: [],
  hidden: ["hide", "invisible"],
  duplet: [],
  quadruplet: [],
  hit: ["kick", "stab"],
  simile: [],
  cross: ["x"],
  circled: [],
  diamond: [],
  triangle: [],
  square: [],
  slashhead: [],
  headless: [],
  tied: [],
  slurout: [],
  slurin: [],
  slur: ["legato"],
  cresc: ["crescendo"],
  dim: ["diminuendo", "decresc", "decrescendo"],
  pedal: ["ped"],
  "8va": [],
  "8vb": [],
};

/** The words after `!` that stand alone, and not on a note. */
export const STANDALONE_NAMES: readonly string[] = [...JUMPS, "break", "page"];

/** The mark that an unknown name stands for, if it is a synonym or a typo of just one. */
export const suggestMark = (name: string): string | undefined =>
  Object.entries(SYNONYMS).find(([, words]) => words.includes(name.toLowerCase()))?.[0] ??
  suggestWord(name, MARK_NAMES);

const union = <T>(a: readonly T[] = [], b: readonly T[] = []): T[] => [...new Set([...a, ...b])];

/** Both markings in one. */
export function joinMarkings(a: Marking | undefined, b: Marking | undefined): Marking | undefined {
  if (!a || !b) return a ?? b;
  const [marks, opens, closes] = [union(a.marks, b.marks), union(a.opens, b.opens), union(a.closes, b.closes)];
  return { ...a, ...b, marks, opens, closes };
}

function markingOf(name: string): Marking | undefined {
  const closed = name.slice(1);
  if (isOneOf(MARKS, name)) return { marks: [name] };
  if (isOneOf(SPANS, name)) return { opens: [name] };
  if (name.startsWith("/") && isOneOf(SPANS, closed)) return { closes: [closed] };
  const [, slash, number] = /^(\/?)slur([1-9]\d?)$/.exec(name) ?? [];
  if (number) return { [slash ? "closes" : "opens"]: [`slur${number}`] };
  if (/^[0-5]$/.test(name)) return { finger: Number(name) };
  if (/^s[1-8]$/.test(name)) return { string: Number(closed) };
  return name === "grace" ? { grace: true } : undefined;
}

/** Reads a run of marks such as `!staccato!mf`, which starts at index `from` of the line. */
export function readMarking(typed: string, line: CleanLine, from: number, problems: Problem[]): Marking | undefined {
  let marking: Marking | undefined;
  for (const { 0: mark, index } of typed.matchAll(/![/\w]+/g)) {
    const name = mark.slice(1);
    const one = markingOf(name.toLowerCase());
    marking = joinMarkings(marking, one);
    if (one) continue;
    const place = line.place(from + index, from + index + mark.length);
    if (STANDALONE_NAMES.includes(name.toLowerCase())) {
      const message = `${mark} stands alone, not on a note`;
      problems.push(error("misplaced-jump", place, message, "put a space before it", ` ${mark}`));
      continue;
    }
    const meant = suggestMark(name);
    // The other end of a misspelt span is no second mistake.
    const span = meant && markingOf(meant);
    if (span && (span.opens ?? span.closes)) marking = joinMarkings(marking, span);
    const hint = meant ? `did you mean !${meant}?` : "marks are words such as !staccato, !accent, !mf and !fermata";
    problems.push(error("unknown-mark", place, `there is no mark ${quote(mark)}`, hint, meant && `!${meant}`));
  }
  return marking;
}
