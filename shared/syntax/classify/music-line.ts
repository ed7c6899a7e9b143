// Tells chords from notes from words, as far as one line's text can. The rest is in chords-or-notes.ts.
import type { NoteLine } from "../notes/note-line.ts";
import { isMistypedMelody } from "../notes/mistyped-melody.ts";
import type { Options } from "../options/options.ts";
import { isChordLine, type ChordLine } from "../sheet/chords/chord-line.ts";
import { hasOnlySmallLatin, isSmallLatinRow } from "../sheet/chords/small-latin.ts";
import type { WordsByChord } from "../sheet/words.ts";
import type { Dialect } from "./dialect.ts";
import { isSolfa } from "./file-conventions.ts";
import { asChords, asInlineChords, asNotes, type ScannedLine } from "./scan-line.ts";

/**
 * What a line of music is, going by its own text. Its neighbours decide the last three.
 * - `chords`, `notes`: it can only be that.
 * - `signs`: bar lines, rests or options, and no letter.
 * - `long-lengths`: letters with long lengths (`2G 2D`), which are notes unless they are among chords.
 * - `letters`: bare letters (`G D`), which may be either.
 * - `dots`: dots alone, which are rests only among notes.
 */
export type MusicGuess = "chords" | "notes" | "long-lengths" | "letters" | "signs" | "dots";

/** A line of music, read both as notes and, where it could be, as chords. */
export interface MusicLine {
  readonly guess: MusicGuess;
  readonly notes: NoteLine;
  /** Absent where the line cannot be chords. */
  readonly chords?: ChordLine;
  /** The words among which its chords stand. */
  readonly words?: WordsByChord;
  /** Read as notes, it has no unknown tokens. */
  readonly readsAsNotes: boolean;
  /** The options typed among its notes. */
  readonly options: Partial<Options> | undefined;
  /** `length` or `octave` is set for it. */
  readonly hasNoteOptions: boolean;
  /** What it was read in. */
  readonly dialect: Dialect;
}

function optionsOn({ items }: NoteLine): Partial<Options> | undefined {
  let options: Partial<Options> | undefined;
  for (const item of items) if (item.type === "options") options = { ...options, ...item.options };
  return options;
}

const LATIN_ROOT = /(?<!\p{L})(?:DO|RE|MI|FA|SOL|LA|SI|Do|Re|Mi|Fa|Sol|La|Si)/u;

/** A Latin name that is a chord for sure, even among letters: `Lam`, `Sol7`. */
const SURE_LATIN = /(?<!\S)(?:Do|Re|Mi|Fa|Sol|La|Si)[#b]?(?:m7?|7)(?!\S)/;

/** Some songbooks with letters have a line or two in Latin names. */
function latinChords(scan: ScannedLine, start: number, { style, mayBeLatin }: Dialect): ChordLine | undefined {
  if (!mayBeLatin || style.naming === "latin" || !LATIN_ROOT.test(scan.line.music)) return undefined;
  const latin = asChords(scan, start, { naming: "latin", plusIsMajor: true });
  const { votes, chords } = latin;
  return votes.words + votes.doubtful === 0 && chords.length > 1 && !isSolfa(latin) ? latin : undefined;
}

/** Lower-case letters are chords in a file that has such, or where they would otherwise outvote a plain chord: `d   C#m`. */
function lowerCaseChords(
  scan: ScannedLine,
  start: number,
  dialect: Dialect,
  capitals: ChordLine,
): ChordLine | undefined {
  const text = scan.line.music.slice(start);
  if (dialect.lowerCaseChords && dialect.style.naming === "latin" && hasOnlySmallLatin(text))
    return isSmallLatinRow(text) || /m\b|[#\d]/.test(text) ? asChords(scan, start, dialect.style, true) : undefined;
  if (capitals.votes.words === 0 || (!dialect.lowerCaseChords && (isChordLine(capitals) || !capitals.hasSureChord)))
    return undefined;
  const lowerCaseLine = asChords(scan, start, dialect.style, true);
  const spaced = dialect.lowerCaseChords || /\S {2}/.test(scan.line.text);
  return spaced && lowerCaseLine.votes.words === 0 && lowerCaseLine.votes.chords > 0 ? lowerCaseLine : undefined;
}

/** Decides whether a line, from index `start`, is music, and how far its own text settles chords or notes. */
export function readMusicLine(scan: ScannedLine, start: number, dialect: Dialect): MusicLine | undefined {
  const notes = asNotes(scan, start);
  const { evidence } = notes;
  const options = optionsOn(notes);
  const letters = options?.letters ?? dialect.letters;
  const lowerCase = dialect.hasLength || options?.length !== undefined || letters !== "auto";
  const pitched = evidence.letters + (lowerCase ? evidence.lowerCase : 0) + (dialect.drums ? evidence.drums : 0);
  const words = evidence.words + evidence.letters + evidence.lowerCase + evidence.drums - pitched;
  const readsAsNotes = words === 0 && evidence.punctuation === 0;
  const hasNoteOptions = dialect.hasLength || dialect.hasOctave || (options?.length ?? options?.octave) !== undefined;
  const line = (guess: MusicGuess, chords?: ChordLine): MusicLine => ({
    guess,
    notes,
    chords,
    readsAsNotes,
    options,
    hasNoteOptions,
    dialect,
  });

  if (readsAsNotes && pitched === 0) {
    const isSign = notes.items.some((item) => item.type !== "quoted" && item.type !== "voice");
    const isQuotedCue = /^ *\("[^"]*"\)$/.test(scan.line.text);
    const barRepeats = /^ *%[ %]*$/.test(scan.line.text) ? asChords(scan, start, dialect.style) : undefined;
    if (!isSign || isQuotedCue) return undefined;
    return line(evidence.dotRests > 0 && evidence.rests === 0 ? "dots" : "signs", barRepeats);
  }
  // Only a chord is a hit, so `4F7!hit` is no note in the seventh octave.
  if (letters !== "notes" && /\S!hit\b/.test(scan.line.music)) {
    const hits = asChords(scan, start, dialect.style);
    if (hits.chords.length > 0 && hits.votes.words === 0) return line("chords", hits);
  }
  const sureNotes = evidence.onlyNotes || (dialect.drums && evidence.drums > 0) || notes.items[0]?.type === "voice";
  if (readsAsNotes && (letters === "notes" || (letters === "auto" && sureNotes))) return line("notes");
  if (letters !== "chords" && isMistypedMelody(scan.line.music, start, evidence)) return line("notes");

  const inline = !readsAsNotes && asInlineChords(scan, start, dialect.style, dialect);
  if (inline) return { ...line("chords", inline.chords), words: inline.words };
  const chords = asChords(scan, start, dialect.style, letters === "chords");
  const lowerCaseLine =
    letters === "auto" && !lowerCase && !evidence.lengths ? lowerCaseChords(scan, start, dialect, chords) : undefined;
  if (lowerCaseLine) return line("chords", lowerCaseLine);
  const mostlyChords = isChordLine(chords);
  const mostlyNotes = pitched > 0 && (pitched + evidence.rests > words || (pitched === words && pitched > 1));
  if (!mostlyChords && !mostlyNotes) {
    const latin = latinChords(scan, start, dialect);
    return latin && line("chords", latin);
  }
  if (letters !== "auto") return line(letters, chords);
  const hasLatin = mostlyChords && chords.votes.words > 0 && SURE_LATIN.test(scan.line.music);
  const mixed = hasLatin ? latinChords(scan, start, dialect) : undefined;
  if (mixed) return line("chords", mixed);

  // It is music of one kind or the other. The surest evidence comes first.
  const timed = evidence.lengths || sureNotes;
  // In "G // C //", what follows the slashes is no comment.
  const slashed = !timed && notes.end < scan.line.text.length && (chords.chords.at(-1)?.column ?? 0) > notes.end;
  if (mostlyChords && ((chords.hasSureChord && !readsAsNotes) || slashed || !mostlyNotes))
    return line("chords", chords);
  if (sureNotes) return line("notes");
  if (evidence.oddOctave && (readsAsNotes || timed)) return line("notes");
  if (evidence.oddOctave && chords.votes.words > 0) return undefined;
  if (mostlyChords && (evidence.sevenOrNine || evidence.oddOctave)) return line("chords", chords);
  if (timed)
    return line(evidence.barLines || evidence.shortLengths || !mostlyChords ? "notes" : "long-lengths", chords);
  if (mostlyChords) return line("letters", chords);
  return readsAsNotes || hasNoteOptions ? line("notes") : undefined;
}
