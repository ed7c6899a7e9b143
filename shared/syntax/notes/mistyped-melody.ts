// Knows a line of notes in spite of its slips, which would otherwise make chords or words of it and lose its bars.
import { NOTE_NAMINGS, type NoteNaming } from "../../music/chords/chord.ts";
import { readChord } from "../../music/chords/chord-name.ts";
import type { NoteEvidence } from "./note-line.ts";

export const SOLFA = ["do", "re", "mi", "fa", "sol", "la", "si"];
const TIMED = String.raw`(?:[1248]|16|32)\.?`;
const PLAIN = String.raw`${TIMED}[A-G][#b]?[2-6]?`;
/** Notes with commas, with no spaces, or with the sharp after the octave. */
const MISTYPED = new RegExp(`^(?:(?:${PLAIN}[,;])+(?:${PLAIN})?|(?:${TIMED}[A-GR][#b]?){2,}|${TIMED}[A-G][2-6][#b])$`);
const MISNAMED = new RegExp(`^${TIMED}(?:H|${SOLFA.join("|")})[#b]?[2-6]?$`, "i");

const LENGTH = String.raw`(?:[12468]|12|16|24|32|64)\.{0,2}`;
const HEAD = String.raw`[A-G][#bn]?[0-8]?`;
const HAS_LENGTH = new RegExp(String.raw`${LENGTH}(?:[A-GR]|\{[A-G])`);
const STACK = String.raw`\{${HEAD}(?:, ?${HEAD})+\}`;
const WHOLE_SOUND = new RegExp(String.raw`(?<![^ |(])${LENGTH}(?:${HEAD}|R|${STACK})(?:~|![/\w]+)*(?![^ |)])`, "g");
const SIGNS = /"[^"]*"|\{ *\w+ *=[^{}]*\}|:?\|[|\]]?:?|\[\d\.\]|\/\/.*|(?<![^ ])[(&%]|\)(?:\*\d+|![/\w]+)*(?![^ ])/g;

/** Short notes with mistakes of a kind that people make all along a line: `4C 4D 4H`, `4C4D4E`. */
function hasKnownMistakes(text: string, { letters, words, sevenOrNine }: Readonly<NoteEvidence>): boolean {
  if (words === 0 || sevenOrNine || !/(?:^|[ |(])(?:[48]|16|32)\.?[A-G]/.test(text)) return false;
  const tokens = text.split(/[ |()]+/);
  const count = (mistake: RegExp): number => tokens.filter((token) => token.length < 200 && mistake.test(token)).length;
  const misnamed = count(MISNAMED);
  return misnamed <= letters && misnamed + count(MISTYPED) === words;
}

/** Chords take lengths too, so `4Am` and `N.C.` are no slips. */
const isChord = (token: string, namings: readonly NoteNaming[]): boolean =>
  namings.some((naming) =>
    readChord(token.replace(/^(?:[1-9]\d*(?:\/\d+)?\.*|\.+)|(?:~|![/\w]+|\*\d+)+$/g, ""), {
      naming,
      plusIsMajor: false,
    }),
  );

/** Sounds with lengths, and one stretch that is nothing at all: `4G 4A 4BB 4C5 |`, `2{C,E,G 2{D,F,A} |`. */
function hasOneSlip(text: string, evidence: Readonly<NoteEvidence>): boolean {
  const unsigned = text.replace(SIGNS, "|");
  const sounds = unsigned.match(WHOLE_SOUND)?.length ?? 0;
  const slip = unsigned.replace(WHOLE_SOUND, "|").replace(/^[ |]+|[ |]+$/g, "");
  // A space or a bar line may have cut one token in two, but no more.
  const pieces = slip.split(/[ |]+/);
  if (slip === "" || pieces.length > 2 || slip.length > 40 || /^\p{L}{3}/u.test(slip)) return false;
  const namings = evidence.onlyNotes ? (["english"] as const) : NOTE_NAMINGS;
  if (pieces.some((piece) => isChord(piece, namings)) && !/[{}]/.test(slip)) return false;
  // Long lengths with no bar line are as likely to be chords, among which anything else is a remark.
  const isMelody = evidence.barLines || evidence.shortLengths || evidence.onlyNotes || /\d\{[A-G]/.test(text);
  return isMelody && (sounds > 0 || (evidence.barLines && HAS_LENGTH.test(slip)));
}

/** Whether a line, from index `start`, is notes but for mistakes. */
export function isMistypedMelody(text: string, start: number, evidence: Readonly<NoteEvidence>): boolean {
  if (evidence.words + evidence.punctuation + evidence.lowerCase === 0 || !/\d\.*[A-Za-z{]/.test(text)) return false;
  const music = text.slice(start);
  return hasKnownMistakes(music, evidence) || (music.length < 2000 && hasOneSlip(music, evidence));
}

/** Small letters with no lengths, `c c g g a a g`, are words to Nifty and a tune to whoever typed them. */
export const isSmallLetterTune = (text: string): boolean =>
  text.length < 500 && /^[ |]*(?:[a-g][#b]?\d?(?:[ |]+|$)){3,}$/.test(text);
