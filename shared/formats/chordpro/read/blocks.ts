// The pieces of .nft text that a ChordPro song becomes.
import { isMadeOfSectionWords, isWide, type LineKind } from "../../../syntax/index.ts";
import { hasEmphasis, withoutEmphasis } from "../../../util/emphasis.ts";
import { readsAsSectionName } from "../../nft/bar-lines.ts";
import { columnWidth } from "../../nft/chord-lines.ts";
import { classifyAlone, oneLine, quoted, wordsLine } from "../../nft/words.ts";
import { interleave, isChords, type Bracket, type BracketedLine } from "../brackets.ts";

export interface SheetRow {
  readonly text: string;
  /** How it is meant to be read. A `raw` row is left to the reader. */
  readonly kind: Extract<LineKind, "blank" | "comment" | "options" | "section" | "chords"> | "words" | "raw";
  /** For words that are only printed, and so may be read as a remark. */
  readonly isRemark?: boolean;
}

export interface SheetBlock {
  readonly rows: readonly SheetRow[];
  /** Another way to write it, for where the rest of the file makes the reader mistake this one. */
  readonly fallback?: () => SheetBlock;
  /** What it is when its chorus is recalled, if that depends on the settings there. */
  readonly recalled?: () => SheetBlock | undefined;
}

export const row = (kind: SheetRow["kind"], text: string): SheetBlock => ({ rows: [{ kind, text }] });

export const BLANK = row("blank", "");

export const commentBlock = (text: string): SheetBlock => row("comment", `// ${text}`.trimEnd());

export const hasChords = ({ rows }: SheetBlock): boolean => rows[0]?.kind === "chords";

const needsForce = (words: string): boolean => words.includes("/*") || wordsLine(words) !== words;

export function wordsBlock(words: string): SheetBlock {
  const forced = row("words", wordsLine(words, true));
  return needsForce(words) ? forced : { ...row("words", words), fallback: () => forced };
}

export function remarkBlock(words: string): SheetBlock {
  const block = wordsBlock(words);
  return { ...block, rows: block.rows.map((each) => ({ ...each, isRemark: true })) };
}

/** A section's name without the `x2` after it. */
const withoutCount = (name: string): string => name.replace(/ \(?(?:x ?\d+|\d+x)\)?$/i, "");

/** The name in `Chorus:`, `(Verse 2)` or `Bridge x2`, if that is all that the words are. */
export function sectionIn(words: string): string | undefined {
  const name = withoutEmphasis(words)
    .replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2")
    .replace(/ ?:$/, "");
  return isMadeOfSectionWords(withoutCount(name)) && !/^\p{Ll}.* /u.test(name) ? name : undefined;
}

/** A line that is laid out in columns already. */
export function preformattedBlock(line: string): SheetBlock {
  const { scan, body, music } = classifyAlone(line);
  const isDrawn = scan.row !== undefined || !/\p{L}/u.test(line) || ["grid", "frets", "count", "shapes"].includes(body);
  const isSheet = isChords(oneLine(line)) || (music?.guess === "chords" && !line.includes("{"));
  return (isDrawn || isSheet) && !line.includes("/*") ? row("raw", line) : wordsBlock(line.trim());
}

/** A line of a plain sheet is left to the reader, unless it has what would be an option or a comment there. */
export const typedBlock = (line: string): SheetBlock =>
  /\{|\/\*|^ *[#!]/.test(line) ? preformattedBlock(line) : row("raw", line);

/** Without a bracket, a name such as `A` or `1.` is still printed. */
export function sectionBlock(name: string): SheetBlock {
  const isName = readsAsSectionName(withoutCount(name));
  return isName ? { ...row("section", `[${name}]`), fallback: () => wordsBlock(name) } : wordsBlock(name);
}

/** A chord's name in quotes would be played, so an annotation that is one keeps its star. */
const shown = ({ kind, text }: Bracket): string =>
  kind === "remark" ? quoted(isChords(text) ? `*${text}` : text) : text;

/** Sets each chord over its letter, and spreads the words where chords need room. `isExact` if all of them fit. */
function chordsOverWords({ words, brackets }: BracketedLine): { top: string; bottom: string; isExact: boolean } {
  let [top, bottom, topWidth, bottomWidth, done, isExact, isPacked] = ["", "", 0, 0, 0, true, true];
  brackets.forEach((one, index) => {
    let piece = words.slice(done, one.at);
    // Three chords with single spaces would be taken for a line that lost its spacing.
    const least = index === 0 ? 0 : topWidth + (index === 2 && isPacked ? 2 : 1);
    const lack = least - bottomWidth - columnWidth(piece);
    if (lack > 0) {
      const isAtEdge = !words.charAt(one.at - 1).trim() || !words.charAt(one.at).trim();
      const gap = isAtEdge ? piece.length : piece.lastIndexOf(" ");
      if (gap < 0) isExact = false;
      else piece = piece.slice(0, gap) + " ".repeat(lack) + piece.slice(gap);
    }
    [bottom, bottomWidth, done] = [bottom + piece, bottomWidth + columnWidth(piece), one.at];
    const column = Math.max(least, bottomWidth);
    isPacked = one.kind === "chord" && (index === 0 || (isPacked && column === topWidth + 1));
    top += " ".repeat(column - topWidth) + shown(one);
    topWidth = column + columnWidth(shown(one));
  });
  return { top, bottom: (bottom + words.slice(done)).trimEnd(), isExact };
}

export const chordsBlock = (text: string): SheetBlock => ({ ...row("chords", text), fallback: () => wordsBlock(text) });

/** A line of a song: chords over words, or either alone. */
export function sungBlock(line: BracketedLine): SheetBlock {
  const { brackets } = line;
  const words = line.words.trim();
  if (!brackets.some(({ kind }) => kind === "chord")) {
    const text = interleave(line, ({ kind, text }) => (kind === "remark" ? ` (${text}) ` : ` ${text} `));
    if (!words && /^:?\|[|: ]*$/.test(text)) return row("raw", text);
    return text ? wordsBlock(text.replace(/ +/g, " ")) : BLANK;
  }
  if (!words)
    return chordsBlock(brackets.map(shown).join(brackets.some(({ text }) => text.includes("|")) ? " " : "  "));
  const { top, bottom, isExact } = chordsOverWords(line);
  const stacked = (lead: string): SheetRow[] => [
    { kind: "chords", text: " ".repeat(lead.length) + top },
    { kind: "words", text: lead + bottom },
  ];
  const isPlain = !needsForce(words);
  const inlineText = interleave(line, ({ text }) => `[${text}]`);
  const inline = row("chords", inlineText);
  const canInline =
    isPlain && !words.includes("`") && !hasEmphasis(words) && brackets.every(({ kind }) => kind === "chord");
  const forced: SheetBlock = { rows: stacked("> "), ...(canInline && isExact && { fallback: () => inline }) };
  // Chords that crowd one word keep their letters only inside it.
  if (!isExact && canInline && (words.includes(" ") || isWide(words))) return { ...inline, fallback: () => forced };
  return isPlain ? { rows: stacked(""), fallback: () => forced } : forced;
}
