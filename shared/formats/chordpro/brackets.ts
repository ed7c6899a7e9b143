// A line of words with ChordPro's square brackets in it.
import { NOTE_NAMINGS } from "../../music/chords/chord.ts";
import { cleanLine, readChordLine } from "../../syntax/index.ts";
import { oneLine } from "../nft/words.ts";
import { escapeBraces, escapeValue, unescapeBraces } from "./directives.ts";
import { escapeMarkup, tagWriter } from "./markup.ts";

/** What stands over the words. A `sign` is a bar line, a beat, an ending or a count. */
export interface Bracket {
  readonly kind: "chord" | "sign" | "remark";
  readonly text: string;
  /** The index in the words. */
  readonly at: number;
}

export interface BracketedLine {
  readonly words: string;
  readonly brackets: readonly Bracket[];
}

const SIGN = /^(?::?\|{1,2}:?|[/%.-]|\(?(?:x ?[1-9]\d?|[1-9]\d?x)\)?)$/;
const ENDING = /^\d(?:,\d)*\.$/;
const BRACKETS = /\\\[([^[\]]*)\\\]|\[([^[\]]*)\]/g;

/** Whether text is one chord or several, and nothing else. */
export function isChords(text: string): boolean {
  if (text.length > 200 || !/^[(/| ]*[A-HLMNRS]/.test(text) || /["!{]|\*\d/.test(text)) return false;
  return NOTE_NAMINGS.some((naming) => {
    const { chords, votes, items } = readChordLine(cleanLine(text, 1), 0, { naming, plusIsMajor: false });
    return chords.length > 0 && votes.words + votes.music === 0 && items.every(({ type }) => type !== "remark");
  });
}

function bracketOf(inside: string): Omit<Bracket, "at"> | undefined {
  const text = oneLine(inside.replace(/^\*/, ""));
  if (SIGN.test(text)) return { kind: "sign", text };
  if (inside.startsWith("*")) return ENDING.test(text) ? { kind: "sign", text: `[${text}]` } : { kind: "remark", text };
  // Songbooks that have small letters mean minor chords by them.
  const chord = text.replace(
    /^([a-h])(#|is|b)?m?(?=\d?$)/,
    (_, root: string, sign = "") => `${root.toUpperCase()}${sign}m`,
  );
  return isChords(chord) ? { kind: "chord", text: chord } : undefined;
}

/** Takes the chords and annotations out of a line. Brackets that hold neither stay among the words. */
export function readBrackets(line: string): BracketedLine {
  const brackets: Bracket[] = [];
  let [words, done, isSpaced] = ["", 0, true];
  const keep = (typed: string): void => {
    const text = unescapeBraces(typed.normalize()).replace(/[\s\p{Cc}]+/gu, " ");
    words += isSpaced ? text.trimStart() : text;
    if (text) isSpaced = text.endsWith(" ");
  };
  for (const { 0: typed, 1: escaped, 2: inside = "", index } of line.matchAll(BRACKETS)) {
    keep(line.slice(done, index));
    done = index + typed.length;
    const found = escaped === undefined ? bracketOf(inside) : undefined;
    if (found?.text) brackets.push({ ...found, at: words.length });
    else if (escaped !== undefined) keep(`[${escaped}]`);
    else if (!found && inside.trim()) keep(typed);
  }
  keep(line.slice(done));
  return { words, brackets };
}

/** The words with each of its brackets at its place. */
export function interleave(
  { words, brackets }: BracketedLine,
  show: (one: Bracket) => string,
  wordsIn = (from: number, to?: number) => words.slice(from, to),
): string {
  const pieces = brackets.map((one, index) => wordsIn(brackets[index - 1]?.at ?? 0, one.at) + show(one));
  return (pieces.join("") + wordsIn(brackets.at(-1)?.at ?? 0)).trim();
}

export function writeBrackets(line: BracketedLine): string {
  const text = interleave(
    line,
    ({ kind, text }) => (kind === "chord" ? `[${text}]` : `[*${escapeValue(text.replace(/[[\]]/g, ""))}]`),
    tagWriter(line.words, (words) => escapeBraces(escapeMarkup(words).replace(/\[([^[\]]*)\]/g, "\\[$1\\]"))),
  );
  // Only in the first column does # start a remark.
  return text.replace(/^\{/, "\\{").replace(/^#/, " #");
}
