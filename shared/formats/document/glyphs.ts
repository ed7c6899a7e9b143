// Characters at their places on a page: what the readers of Word and PDF files both make.
import { cleanLine, readChordLine } from "../../syntax/index.ts";
import { runsOf } from "../../util/lists.ts";
import { Refusal } from "../refusal.ts";

/** Lengths are in points, from the top left of the page. */
export interface Glyph {
  readonly text: string;
  readonly x: number;
  /** Of its baseline. */
  readonly y: number;
  readonly width: number;
  readonly size: number;
  /** All the letters of its font are equally wide. */
  readonly isFixed: boolean;
}

/** Glyphs with no space between them. */
export interface Word {
  readonly text: string;
  readonly glyphs: readonly Glyph[];
  readonly x: number;
  readonly end: number;
  readonly size: number;
  readonly isFixed: boolean;
}

/** Words on one baseline, from left to right. */
export interface Row {
  readonly y: number;
  readonly words: readonly Word[];
}

/** In ems. A superscript is nearer than this to its baseline, and another line is further. */
const SAME_ROW = 0.5;
/** In ems. Kerning is less than this, and a space is more. */
const LEAST_SPACE = 0.14;

/** Each character takes far more memory here than in a text. */
export function checkGlyphCount(count: number): void {
  if (count > 2_000_000) throw new Refusal("the document is over the limit of 2,000,000 characters");
}

function wordsOf(row: readonly Glyph[]): Word[] {
  // Some programs make bold by printing a letter twice.
  const glyphs = runsOf(
    row.toSorted((a, b) => a.x - b.x),
    (glyph, last) => glyph.text === last.text && glyph.x - last.x < last.width / 4,
  ).flatMap((copies) => copies.slice(0, 1));
  return runsOf(glyphs, (glyph, last) => glyph.x - last.x - last.width < LEAST_SPACE * last.size).flatMap((own) => {
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last) return [];
    const text = own.map((glyph) => glyph.text).join("");
    return { text, glyphs: own, x: first.x, end: last.x + last.width, size: first.size, isFixed: first.isFixed };
  });
}

/** From the top down. Spaces count only by the room that they leave. */
export function rowsOf(glyphs: readonly Glyph[]): Row[] {
  return runsOf(
    glyphs.filter(({ text }) => /[^\s\p{Cc}]/u.test(text)).sort((a, b) => a.y - b.y),
    (glyph, last, [first = last]) => glyph.y - first.y < SAME_ROW * Math.max(glyph.size, first.size),
  ).map((row) => ({ y: row.at(-1)?.y ?? 0, words: wordsOf(row) }));
}

export const textOf = (words: readonly Word[]): string => words.map(({ text }) => text).join(" ");

/** Whether words are mostly chords, or hold one and are spread out as only chords are. */
export function areChords(words: readonly Word[]): boolean {
  const line = cleanLine(textOf(words), 0);
  const isSpread = words.some(({ x, size }, at) => x - (words[at - 1]?.end ?? x) > size);
  return (["english", "latin"] as const).some((naming) => {
    const { votes } = readChordLine(line, 0, { naming, plusIsMajor: false }, isSpread);
    const chords = votes.chords + votes.doubtful;
    return (isSpread && votes.chords > 1) || (chords > 0 && chords + votes.music + Number(isSpread) > votes.words);
  });
}
