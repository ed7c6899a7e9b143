// The words and figures that stand for guitar techniques.
import { bendOf, marksOfHead, type Bend } from "../../music/instruments/techniques.ts";
import type { Mark } from "../../music/marks.ts";
import type { Head, Note, StaffBar } from "../../score/index.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { signsOf } from "./mark-signs.ts";

/** Techniques that are named once for a run of notes, with a dashed line to its end. */
export const HELD_WORDS = { palmmute: "P.M.", letring: "let ring" } as const satisfies Partial<Record<Mark, string>>;
export type HeldMark = keyof typeof HELD_WORDS;
export const HELD_MARKS = Object.keys(HELD_WORDS) as HeldMark[];
export const HELD_HEIGHT = 17;

export const isPlayedAnywhere = (note: Note, mark: Mark): boolean =>
  (note.marks?.includes(mark) ?? false) || note.heads.some(({ marks }) => marks?.includes(mark));

export const heldMarksOf = ({ voices }: StaffBar): HeldMark[] =>
  HELD_MARKS.filter((mark) => voices.some((notes) => notes.some((note) => isPlayedAnywhere(note, mark))));

export const techniqueWords = (fonts: ScoreFonts, words: string): Stamp =>
  fonts.words(words, "technique", "italic", 14);

/** In whole tones, as guitarists count. */
const widthName = ({ semitones }: Bend): string => ["½", "full", "1½", "2"][semitones - 1] ?? "";

/** The bends of a note, from its highest string. */
export const bendsOf = (note: Note): Bend[] =>
  note.heads.toSorted((a, b) => b.midi - a.midi).flatMap((head) => bendOf(marksOfHead(note, head)) ?? []);

/** What stands over the arrows of a note's bends in tab. */
export function bendLabel(fonts: ScoreFonts, bends: readonly Bend[]): Stamp {
  const names = new Set(bends.filter(({ rise }) => rise !== "held").map(widthName));
  return techniqueWords(fonts, [...names].join(", "));
}

const bendWords = (bend: Bend): string[] => [
  ...(bend.rise === "held" ? [] : [bend.rise === "before" ? "pre-bend" : "bend"]),
  ...(bend.semitones === 2 ? [] : [widthName(bend)]),
  ...(bend.released ? ["rel."] : []),
];

/** The words for the guitar techniques of a note and its heads, if it has any. Tab has arrows for its bends. */
export function techniqueStamp(fonts: ScoreFonts, note: Note, onTab: boolean): Stamp | undefined {
  if (!note.marks && !note.heads.some(({ marks }) => marks)) return undefined;
  const signs = signsOf((mark) => isPlayedAnywhere(note, mark));
  const words = signs.flatMap((sign) => (sign.kind === "technique" ? sign.word : []));
  const all = new Set([...(onTab ? [] : bendsOf(note).flatMap(bendWords)), ...words]);
  return all.size > 0 ? techniqueWords(fonts, [...all].join(" ")) : undefined;
}

/** A fret in the brackets of a harmonic or a ghost note, if it is one. */
export function bracketedFret({ fret = 0, dead }: Head, marks: readonly Mark[]): string {
  const text = dead ? "x" : String(fret);
  return marks.includes("harmonic") ? `<${text}>` : marks.includes("ghost") ? `(${text})` : text;
}
