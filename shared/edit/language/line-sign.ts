// What the gutter says of a line: how it was read, and whether that is only a guess.
import type { Reading } from "../../score/index.ts";
import { readChordLine, type LineKind, type ParsedLine } from "../../syntax/index.ts";

export type SignKind = Exclude<LineKind, "blank"> | "title" | "artist" | "strum" | "typed";

export interface LineSign {
  readonly kind: SignKind;
  /** The line could well be of another kind, and has no mark to settle it. */
  readonly unsure: boolean;
}

/** No line of a sheet is longer, and a keystroke must not wait for one that is. */
const LONGEST_LINE = 200;

function signKind({ content }: ParsedLine, kind: Exclude<LineKind, "blank">): SignKind {
  const marked = content.scan.mark?.kind;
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
  if (scan.unsure && (line.kind === "text" || line.kind === "section")) return true;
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
  const credit = reading.creditLines?.find(({ place }) => place.line === parsed.content.scan.line.id);
  return credit
    ? { kind: credit.kind, unsure: credit.unsure }
    : { kind: signKind(parsed, parsed.kind), unsure: isUnsure(parsed) };
}
