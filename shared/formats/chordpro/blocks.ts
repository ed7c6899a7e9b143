// The pieces of .nft text that a ChordPro song becomes.
import { isWide } from "../../syntax/text/clean-line.ts";
import type { LineKind } from "../../syntax/classify/parsed-line.ts";
import { widthOf } from "../nft/chords.ts";
import { isSectionName } from "../nft/signs.ts";
import { quoted, wordsLine } from "../nft/words.ts";
import { isChords, weave, type Over, type SungLine } from "./brackets.ts";

export interface Row {
  readonly text: string;
  /** How it is meant to be read. A `raw` row is left to the reader. */
  readonly kind: Extract<LineKind, "blank" | "comment" | "options" | "section" | "chords"> | "words" | "raw";
}

export interface Block {
  readonly rows: readonly Row[];
  /** Another way to write it, for where the rest of the file makes the reader take this one amiss. */
  readonly otherwise?: () => Block;
}

export const row = (kind: Row["kind"], text: string): Block => ({ rows: [{ kind, text }] });

export const BLANK = row("blank", "");

export const remarkBlock = (text: string): Block => row("comment", `// ${text}`.trimEnd());

export const hasChords = ({ rows }: Block): boolean => rows[0]?.kind === "chords";

const needsForce = (words: string): boolean => words.includes("/*") || wordsLine(words) !== words;

export function wordsBlock(words: string): Block {
  const forced = row("words", wordsLine(words, true));
  return needsForce(words) ? forced : { ...row("words", words), otherwise: () => forced };
}

/** Without a bracket, a name such as `A` or `1.` is still printed. */
export function sectionBlock(name: string): Block {
  const isName = isSectionName(name.replace(/ \(?(?:x ?\d+|\d+x)\)?$/i, ""));
  return isName ? { ...row("section", `[${name}]`), otherwise: () => wordsBlock(name) } : wordsBlock(name);
}

/** A chord's name in quotes would be played, so an annotation that is one keeps its star. */
const shown = ({ kind, text }: Over): string => (kind === "remark" ? quoted(isChords(text) ? `*${text}` : text) : text);

/** Sets each chord over its letter, and parts the words where chords need room. `isExact` if all of them fit. */
function stack({ words, over }: SungLine): { top: string; bottom: string; isExact: boolean } {
  let [top, bottom, topWidth, bottomWidth, done, isExact, isPacked] = ["", "", 0, 0, 0, true, true];
  over.forEach((one, index) => {
    let piece = words.slice(done, one.at);
    // Three chords with single spaces would be taken for a line that lost its spacing.
    const least = index === 0 ? 0 : topWidth + (index === 2 && isPacked ? 2 : 1);
    const lack = least - bottomWidth - widthOf(piece);
    if (lack > 0) {
      const isAtEdge = !words.charAt(one.at - 1).trim() || !words.charAt(one.at).trim();
      const gap = isAtEdge ? piece.length : piece.lastIndexOf(" ");
      if (gap < 0) isExact = false;
      else piece = piece.slice(0, gap) + " ".repeat(lack) + piece.slice(gap);
    }
    [bottom, bottomWidth, done] = [bottom + piece, bottomWidth + widthOf(piece), one.at];
    const column = Math.max(least, bottomWidth);
    isPacked = one.kind === "chord" && (index === 0 || (isPacked && column === topWidth + 1));
    top += " ".repeat(column - topWidth) + shown(one);
    topWidth = column + widthOf(shown(one));
  });
  return { top, bottom: (bottom + words.slice(done)).trimEnd(), isExact };
}

export const chordsBlock = (text: string): Block => ({ ...row("chords", text), otherwise: () => wordsBlock(text) });

/** A line of a song: chords over words, or either alone. */
export function sungBlock(line: SungLine): Block {
  const { over } = line;
  const words = line.words.trim();
  if (!over.some(({ kind }) => kind === "chord")) {
    const text = weave(line, ({ kind, text }) => (kind === "remark" ? ` (${text}) ` : ` ${text} `));
    if (!words && /^:?\|[|: ]*$/.test(text)) return row("raw", text);
    return text ? wordsBlock(text.replace(/ +/g, " ")) : BLANK;
  }
  if (!words) return chordsBlock(over.map(shown).join(over.some(({ text }) => text.includes("|")) ? " " : "  "));
  const { top, bottom, isExact } = stack(line);
  const stacked = (lead: string): Row[] => [
    { kind: "chords", text: " ".repeat(lead.length) + top },
    { kind: "words", text: lead + bottom },
  ];
  const isPlain = !needsForce(words);
  const inline = row(
    "chords",
    weave(line, ({ text }) => `[${text}]`),
  );
  const canInline = isPlain && !words.includes("`") && over.every(({ kind }) => kind === "chord");
  const forced: Block = { rows: stacked("> "), ...(canInline && isExact && { otherwise: () => inline }) };
  // Chords that crowd one word keep their letters only inside it.
  if (!isExact && canInline && (words.includes(" ") || isWide(words))) return { ...inline, otherwise: () => forced };
  return isPlain ? { rows: stacked(""), otherwise: () => forced } : forced;
}
