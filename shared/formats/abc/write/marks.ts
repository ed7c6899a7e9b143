// Writes the marks of notes. A player complains of any decoration among the notes that it cannot play, and a fermata
// puts its voices out of step. So those stand in `s:` lines under the music, which only printers read.
import { DYNAMICS, isOneOf, type Jump, type Mark } from "../../../music/marks.ts";
import type { Note } from "../../../score/index.ts";
import { maxOf, range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { MARK_NAMES } from "../decorations.ts";
import { annotation } from "./text.ts";

/** The marks that may stand before a note, in the order that players accept. */
const AMONG_NOTES: Readonly<Partial<Record<Mark, string>>> = {
  arpeggio: "!arpeggio!",
  breath: "!breath!",
  staccatissimo: "!wedge!",
  turn: "!turn!",
  accent: "!accent!",
  mordent: "M",
  uppermordent: "P",
  upbow: "u",
  downbow: "v",
  trill: "T",
  staccato: ".",
};

/** What stands for a dynamic that players do not know. */
const NEAREST_DYNAMIC: Readonly<Partial<Record<Mark, Mark>>> = {
  pppp: "ppp",
  ffff: "fff",
  sf: "sfz",
  fz: "sfz",
  rfz: "sfz",
};

export const JUMP_TEXTS: Readonly<Record<Jump, string>> = {
  segno: "S",
  coda: "O",
  tocoda: annotation("To Coda"),
  fine: annotation("Fine"),
  dc: annotation("D.C."),
  ds: annotation("D.S."),
};

export interface NoteMarks {
  /** What stands before the note. */
  readonly text: string;
  /** What stands in `s:` lines. */
  readonly symbols: readonly string[];
}

/** `isCut` says that the note is written as several tied ones. */
export function marksOf({ marks = [], heads }: Note, isCut: boolean, losses: Losses): NoteMarks {
  const typed = [...new Set([...marks, ...heads.flatMap((head) => head.marks ?? [])])];
  losses.add("rare dynamics became the nearest common one", typed.filter((mark) => mark in NEAREST_DYNAMIC).length);
  const all = typed.map((mark) => NEAREST_DYNAMIC[mark] ?? mark);
  const named = all.filter((mark) => MARK_NAMES[mark].length > 0);
  losses.add("marks that ABC has no sign for were left out", all.length - named.length);
  const decoration = (mark: Mark): string => `!${MARK_NAMES[mark][0]}!`;
  const dynamics = named.flatMap((mark) => (isOneOf(DYNAMICS, mark) ? decoration(mark) : [])).join("");
  const others: Mark[] = named.filter((mark) => !isOneOf(DYNAMICS, mark));
  if (heads.length === 0) {
    // An `s:` line passes over rests.
    const isHeld = others.includes("fermata");
    losses.add("fermatas over rests became words", Number(isHeld));
    losses.add("marks on rests were left out", others.length - Number(isHeld));
    return { text: (isHeld ? annotation("fermata") : "") + dynamics, symbols: [] };
  }
  const isTied = isCut || heads.some(({ tie, tiedFrom }) => tie ?? tiedFrom);
  const unplayable = [(isTied || heads.length > 1) && "trill", isTied && "staccato"];
  const played = (Object.keys(AMONG_NOTES) as Mark[]).filter(
    (mark) => others.includes(mark) && !unplayable.includes(mark),
  );
  const fingers = heads.flatMap(({ finger }) => (finger === undefined ? [] : `!${finger}!`));
  return {
    text: dynamics + played.map((mark) => AMONG_NOTES[mark]).join(""),
    symbols: [...fingers, ...others.filter((mark) => !played.includes(mark)).map(decoration)],
  };
}

/** `notes` has the symbols of each note of a line. An `s:` line holds one for each note. */
export function symbolLines(notes: readonly (readonly string[])[]): string[] {
  const count = maxOf(notes, ({ length }) => length);
  return range(0, count).map((row) => `s:${notes.map((symbols) => symbols[row] ?? "*").join(" ")}`);
}
