import { isChordLine, type ChordLine } from "./chord-line.ts";
import type { Dialect } from "./dialect.ts";
import { isSolfa } from "./facts.ts";
import type { NoteLine } from "./note-line.ts";
import type { Options } from "./options.ts";
import { asChords, asInline, asNotes, type Scan } from "./scan.ts";
import { isMistypedMelody } from "./unknown-token.ts";
import type { SharedWords } from "./words.ts";

/**
 * What a line of music says of itself. `slow` is notes unless its neighbours say chords (`2G 2D`), and `letters` is
 * wholly for them to decide. `signs` has bar lines, rests or options, and no letter. `dots` may be rests.
 */
export type Leaning = "chords" | "notes" | "slow" | "letters" | "signs" | "dots";

export interface MusicLine {
  readonly leaning: Leaning;
  readonly notes: NoteLine;
  /** Absent where the line cannot be chords. */
  readonly chords?: ChordLine;
  /** The words among which its chords stand. */
  readonly words?: SharedWords;
  /** Read as notes, it has no stray tokens. */
  readonly clean: boolean;
  /** The options typed among its notes. */
  readonly options: Partial<Options> | undefined;
  /** `length` or `octave` is set for it. */
  readonly tuned: boolean;
  /** What it was read in. */
  readonly dialect: Dialect;
}

function optionsOn({ items }: NoteLine): Partial<Options> | undefined {
  let options: Partial<Options> | undefined;
  for (const item of items) if (item.type === "options") options = { ...options, ...item.options };
  return options;
}

/** Some songbooks with letters have a line or two in Latin names. */
function strayLatin(scan: Scan, start: number, { style, mixed }: Dialect): ChordLine | undefined {
  if (
    !mixed ||
    style.naming === "latin" ||
    !/(?<!\p{L})(?:DO|RE|MI|FA|SOL|LA|SI|Do|Re|Mi|Fa|Sol|La|Si)/u.test(scan.line.music)
  )
    return undefined;
  const latin = asChords(scan, start, { naming: "latin", plusIsMajor: true });
  return latin.votes.words + latin.votes.odd === 0 && latin.chords.length > 1 && !isSolfa(latin) ? latin : undefined;
}

/** Small letters are chords in a file that has such, or where they would otherwise outvote a plain chord: `d   C#m`. */
function smallChords(scan: Scan, start: number, dialect: Dialect, capitals: ChordLine): ChordLine | undefined {
  if (capitals.votes.words === 0 || (!dialect.small && (isChordLine(capitals) || !capitals.onlyChords)))
    return undefined;
  const small = asChords(scan, start, dialect.style, true);
  const spaced = dialect.small || /\S {2}/.test(scan.line.text);
  return spaced && small.votes.words === 0 && small.votes.chords > 0 ? small : undefined;
}

/** Decides whether a line, from index `start`, is music, and how far its own text settles chords or notes. */
export function readMusicLine(scan: Scan, start: number, dialect: Dialect): MusicLine | undefined {
  const notes = asNotes(scan, start);
  const { signs } = notes;
  const options = optionsOn(notes);
  const letters = options?.letters ?? dialect.letters;
  const lowerCase = dialect.length || options?.length !== undefined || letters !== "auto";
  const pitched = signs.letters + (lowerCase ? signs.lowerCase : 0) + (dialect.drums ? signs.drums : 0);
  const words = signs.words + signs.letters + signs.lowerCase + signs.drums - pitched;
  const clean = words === 0 && signs.strays === 0;
  const tuned = dialect.length || dialect.octave || (options?.length ?? options?.octave) !== undefined;
  const line = (leaning: Leaning, chords?: ChordLine): MusicLine => ({
    leaning,
    notes,
    chords,
    clean,
    options,
    tuned,
    dialect,
  });

  if (clean && pitched === 0) {
    const isSign = notes.items.some((item) => item.type !== "quoted" && item.type !== "voice");
    const isCue = /^ *\("[^"]*"\)$/.test(scan.line.text);
    const same = /^ *%[ %]*$/.test(scan.line.text) ? asChords(scan, start, dialect.style) : undefined;
    return !isSign || isCue ? undefined : line(signs.dotRests > 0 && signs.rests === 0 ? "dots" : "signs", same);
  }
  const sureNotes = signs.onlyNotes || (dialect.drums && signs.drums > 0) || notes.items[0]?.type === "voice";
  if (clean && (letters === "notes" || (letters === "auto" && sureNotes))) return line("notes");
  if (letters !== "chords" && isMistypedMelody(scan.line.music, start, signs)) return line("notes");

  const inline = words > 0 || signs.strays > 0 ? asInline(scan, start, dialect.style, dialect.rounds) : undefined;
  if (inline) return { ...line("chords", inline.chords), words: inline.words };
  const chords = asChords(scan, start, dialect.style, letters === "chords");
  const small =
    letters === "auto" && !lowerCase && !signs.lengths ? smallChords(scan, start, dialect, chords) : undefined;
  if (small) return line("chords", small);
  const mostlyChords = isChordLine(chords);
  const mostlyNotes = pitched > 0 && (pitched + signs.rests > words || (pitched === words && pitched > 1));
  if (!mostlyChords && !mostlyNotes) {
    const latin = strayLatin(scan, start, dialect);
    return latin && line("chords", latin);
  }
  if (letters !== "auto") return line(letters, chords);

  const timed = signs.lengths || sureNotes;
  // In "G // C //", what follows the slashes is no comment.
  const slashed = !timed && notes.end < scan.line.text.length && (chords.chords.at(-1)?.column ?? 0) > notes.end;
  if (mostlyChords && ((chords.onlyChords && !clean) || slashed || !mostlyNotes)) return line("chords", chords);
  if (sureNotes) return line("notes");
  if (signs.oddOctave && (clean || timed)) return line("notes");
  if (signs.oddOctave && chords.votes.words > 0) return undefined;
  if (mostlyChords && (signs.sevenOrNine || signs.oddOctave)) return line("chords", chords);
  if (timed) return line(signs.barLines || signs.shortLengths || !mostlyChords ? "notes" : "slow", chords);
  if (mostlyChords) return line("letters", chords);
  return clean || tuned ? line("notes") : undefined;
}
