// Reads a line as the kind that its mark names, whatever it looks like.
import { NOTE_NAMINGS } from "../../music/chords/chord.ts";
import { flattenGroups, isSound } from "../notes/phrase.ts";
import type { Options } from "../options/options.ts";
import type { ChordLine } from "../sheet/chords/chord-line.ts";
import { makeSectionLabel } from "../sheet/section-label.ts";
import { wordRangeOf } from "../sheet/words.ts";
import type { LineContent } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import type { KindMark } from "./kind-mark.ts";
import { readMusicLine, type MusicLine } from "./music-line.ts";
import { asChords, asInlineChords, asNotes, type ScannedLine } from "./scan-line.ts";

const indentOf = ({ line }: ScannedLine): number => line.text.search(/\S/);

function textContent(scan: ScannedLine, body: "words" | "remark" | "grid"): LineContent {
  const words = wordRangeOf(scan.line, indentOf(scan), true);
  return { scan, body, words, allWords: words };
}

/** The reading that finds the most chords, in any country's names. The file's own naming wins a draw. */
function fullestChords(scan: ScannedLine, start: number, { style }: Dialect): ChordLine {
  return [style.naming, ...NOTE_NAMINGS]
    .flatMap((naming) => [false, true].map((lowerCase) => asChords(scan, start, { ...style, naming }, lowerCase)))
    .reduce((best, one) => (one.votes.chords > best.votes.chords ? one : best));
}

function musicFrom(
  scan: ScannedLine,
  start: number,
  guess: "chords" | "notes",
  dialect: Dialect,
): MusicLine | undefined {
  const guessed = readMusicLine(scan, start, dialect);
  if (guessed?.guess === guess) return guessed;
  const notes = asNotes(scan, start);
  const line = { readsAsNotes: false, options: undefined, hasNoteOptions: false, ...guessed, guess, notes, dialect };
  if (guess === "notes")
    return flattenGroups(notes.items).some(isSound) ? { ...line, chords: undefined, words: undefined } : undefined;
  const inline = asInlineChords(scan, start, dialect.style, { ...dialect, roundBrackets: true });
  const chords = inline?.chords ?? fullestChords(scan, start, dialect);
  return chords.chords.length > 0 ? { ...line, chords, words: inline?.words } : undefined;
}

/** A section's name in front of the music stays one. A line that has no such music is printed as typed. */
function musicContent(
  scan: ScannedLine,
  kind: "chords" | "notes",
  guessed: LineContent,
  dialect: Dialect,
): LineContent {
  const labelled = guessed.label && musicFrom(scan, guessed.label.end, kind, dialect);
  const music = labelled ?? musicFrom(scan, 0, kind, dialect);
  if (!music) return textContent(scan, "grid");
  return { scan, body: "music", music, options: music.options, label: labelled && guessed.label };
}

/** A name without the signs that set it off: `## Name`, `[Name]`, `** Name **`. */
function bareName({ line, heading }: ScannedLine): string {
  const typed = (heading?.name ?? line.text).trim();
  const inside = /^\[([^[\]]*)\]:?$|^\(([^()]*)\):?$|^[-=*_~]+ *(.*?[^-=*_~ ]) *[-=*_~]+$/.exec(typed.slice(0, 300));
  return inside?.slice(1).find(Boolean) ?? typed;
}

function sectionContent(scan: ScannedLine, unmarked: ScannedLine, guessed: LineContent): LineContent {
  const { line } = scan;
  const place = line.place(indentOf(scan), line.text.length);
  const own = guessed.body === "nothing" ? guessed.label : undefined;
  return {
    scan,
    body: "nothing",
    label: own ?? makeSectionLabel(bareName(unmarked), place, line.text.length, "marked"),
  };
}

function creditContent(scan: ScannedLine, name: "title" | "artist", unmarked: ScannedLine): LineContent {
  const value = unmarked.website?.options[name] ?? bareName(unmarked).replace(/ +/g, " ");
  const options: Partial<Options> = { ...unmarked.heading?.list?.options, [name]: value };
  const place = scan.line.place(0, scan.line.text.length);
  const phrase = { items: [{ type: "options" as const, place, options }], times: 1, size: 0, problems: [] };
  return { scan, body: "options", options, phrase };
}

/** What a marked line holds. `guessed` is what it would hold with no mark. */
export function classifyMarked(
  scan: ScannedLine,
  { kind, unmarked }: KindMark,
  guessed: LineContent,
  dialect: Dialect,
): LineContent {
  switch (kind) {
    case "chords":
    case "notes":
      return musicContent(scan, kind, guessed, dialect);
    case "words":
    case "remark":
      return textContent(scan, kind);
    case "section":
      return sectionContent(scan, unmarked, guessed);
    case "title":
    case "artist":
      return creditContent(scan, kind, unmarked);
    case "tab":
    case "strum":
    case "typed":
      return textContent(scan, "grid");
  }
}
