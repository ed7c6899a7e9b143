// What the gutter says of a line: how it was read, and whether that is only a guess.
import type { Reading } from "../../score/index.ts";
import { hasMusic, readChordLine, type LineKind, type ParsedLine } from "../../syntax/index.ts";

export type SignKind = Exclude<LineKind, "blank"> | "title" | "artist" | "strum" | "typed";

export interface LineSign {
  readonly kind: SignKind;
  /** The line could well be of another kind, and has no mark to settle it. */
  readonly unsure: boolean;
}

/** A title or an artist is not guessed further down than this. */
const OPENING_LINES = 40;
/** No line of a sheet is longer, and a keystroke must not wait for one that is. */
const LONGEST_LINE = 200;

/** Whether a line of the opening text was taken for the title or the artist. */
function creditOf({ lines, score }: Reading, index: number): "title" | "artist" | undefined {
  if (index >= OPENING_LINES || lines.slice(0, index).some(hasMusic)) return undefined;
  const text = lines[index]?.content.scan.line.text.trim().replace(/ +/g, " ");
  const { title, artist } = score.options;
  if (text === title) return "title";
  if (!text || !artist) return undefined;
  if (title && [`${title} - ${artist}`, `${artist} - ${title}`, `${title} by ${artist}`].includes(text)) return "title";
  return text.replace(/^(?:[-–—]+ )?(?:by:? )?/i, "") === artist ? "artist" : undefined;
}

function signKind(reading: Reading, index: number, kind: Exclude<LineKind, "blank">): SignKind {
  const marked = reading.lines[index]?.content.scan.mark?.kind;
  if (!marked) return ((kind === "text" || kind === "options") && creditOf(reading, index)) || kind;
  if (marked === "words") return "lyrics";
  return marked === "title" || marked === "artist" || marked === "strum" || marked === "typed" ? marked : kind;
}

/** Whether a third of some words or more could be chords, and one of them could be little else. */
function hasChordsAmongWords({ content: { scan } }: ParsedLine): boolean {
  if (scan.line.text.length > LONGEST_LINE) return false;
  const { votes, hasSureChord } = readChordLine(scan.line, 0, { naming: "english", plusIsMajor: false });
  return (hasSureChord || votes.chords > 1) && 2 * votes.chords >= votes.words;
}

function isUnsure(line: ParsedLine): boolean {
  const { scan, music, body } = line.content;
  if (scan.unsure && line.kind === "text") return true;
  if (scan.mark || scan.form !== "music-or-words") return false;
  switch (line.kind) {
    case "chords":
      return music?.guess === "long-lengths" || (music?.chords?.votes.words ?? 0) > 0;
    case "notes":
      return music?.guess === "letters" && !music.hasNoteOptions;
    case "lyrics":
    case "text": {
      const mayBeSection = /^ *\S+(?: \S+)?:$/.test(scan.line.text.slice(0, LONGEST_LINE));
      const mayBeRemark = line.kind === "lyrics" && /^ *\([^()]*\)$/.test(scan.line.text);
      return body === "words" ? mayBeSection || mayBeRemark || hasChordsAmongWords(line) : scan.row?.fretted === true;
    }
    default:
      return false;
  }
}

/** The sign of a line, which counts from 1. A blank line has none. */
export function lineSign(reading: Reading, line: number): LineSign | undefined {
  const parsed = reading.lines[line - 1];
  if (!parsed || parsed.kind === "blank") return undefined;
  const kind = signKind(reading, line - 1, parsed.kind);
  if (kind !== "title" && kind !== "artist") return { kind, unsure: isUnsure(parsed) };
  const { title = "", artist } = reading.score.options;
  const mayHoldArtist = kind === "title" && !artist && / (?:[-–—]|by) \p{Lu}/u.test(title);
  return { kind, unsure: mayHoldArtist && parsed.kind === "text" && !parsed.content.scan.mark };
}
