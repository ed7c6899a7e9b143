// A row of a ChordPro grid, as a chord line with bars.
import { maxOf, range } from "../../../util/lists.ts";
import { quoted } from "../../nft/words.ts";
import { isChords } from "../brackets.ts";
import { chordsBlock, wordsBlock, type SheetBlock } from "./blocks.ts";

const BAR_LINE = /^(:?\|{1,2}:?)(\.?)(?:(\d)>?)?$/;

/** `C~G` shares one cell, so every cell of its bar is divided alike. */
function beatsOf(cells: readonly string[]): string[] {
  const parts = cells.map((cell) => cell.split("~").slice(0, 8));
  const most = maxOf(parts, ({ length }) => length);
  const beats = parts.flatMap((own) => range(0, most).map((index) => own[index] || "."));
  const isHeld = (beat: string): boolean => beat === "." || beat === "/";
  if (beats.slice(1).every(isHeld)) beats.length = Math.min(1, beats.length);
  return beats.map((beat) => (isHeld(beat) ? "/" : beat === "%" || isChords(beat) ? beat : quoted(beat)));
}

/** A row of strokes, such as `|s dn~up ~up |`, with arrows for them. */
const strumBlock = (line: string): SheetBlock =>
  wordsBlock(
    line
      .replace(/\|s\b/i, "|")
      .replace(
        /\b(?:up|dn|[ud][axs]?)\b/g,
        (stroke) => (stroke.startsWith("u") ? "↑" : "↓") + stroke.replace(/^(?:up|dn|.)/, ""),
      )
      .replaceAll("~", "")
      .trim(),
  );

export class GridReader {
  /** The chords in the order played, with repeats written out. */
  readonly played: string[] = [];
  private repeatFrom = 0;
  /** The latest two bars, for `%%`. */
  private bars: string[][] = [];
  /** The second bar of a `%%`. */
  private pendingBar: string[] | undefined;

  /** `write` gives the name under which a chord is written. */
  constructor(private readonly write: (chord: string) => string) {}

  row(line: string): SheetBlock {
    if (/\|s\b/i.test(line)) return strumBlock(line);
    const tokens = line.replace(/\[(\S+?)\]/g, " $1 ").match(/:?\|{1,2}(?:[:.S]|\d>?)?|[^\s|]+?(?=:?\||\s|$)/gi) ?? [];
    const first = tokens.findIndex((token) => BAR_LINE.test(token));
    const last = tokens.findLastIndex((token) => BAR_LINE.test(token));
    if (!tokens.some((token) => token.startsWith("%") || isChords(token.split("~")[0] ?? "")))
      return wordsBlock(line.trim());
    const isMargin = (words: string[]): boolean =>
      words.length > 0 && !words.every((word) => /^[./%]/.test(word) || isChords(word));
    const [left, right] = [tokens.slice(0, Math.max(0, first)), last < 0 ? [] : tokens.slice(last + 1)];
    // A letter in the left margin names a part of the tune.
    const hasLeft = left.length === 1 || isMargin(left);
    const written = [hasLeft ? quoted(`${left.join(" ").replace(/:$/, "")}:`) : ""];
    let cells: string[] = [];
    for (const token of tokens.slice(hasLeft ? first : 0, isMargin(right) ? last + 1 : undefined)) {
      const [, sign, final, ending] = BAR_LINE.exec(token) ?? [];
      if (!sign) cells.push(token);
      else {
        written.push(this.bar(cells), final ? "||" : sign, ending ? `[${ending}.]` : "");
        cells = [];
        this.repeat(sign);
      }
    }
    const remark = isMargin(right) ? right.join(" ") : "";
    written.push(this.bar(cells), !remark || /^\(?(?:x\d+|\d+x)\)?$/.test(remark) ? remark : `(${remark})`);
    // Only a plain bar line makes chords share a bar.
    return chordsBlock([written.includes("|") ? "" : "|", ...written].filter(Boolean).join(" "));
  }

  private bar(cells: readonly string[]): string {
    if (cells.length === 0) return "";
    const [older, newer] = this.bars;
    const again = cells[0] === "%%" && newer ? older : undefined;
    const beats = again ?? this.pendingBar ?? beatsOf(cells);
    this.pendingBar = again && newer;
    this.bars = [...this.bars.slice(-1), beats[0] === "%" ? (this.bars.at(-1) ?? beats) : beats];
    this.played.push(...(this.bars.at(-1) ?? []).filter((beat) => beat !== "/" && isChords(beat)));
    return beats.map((beat) => (isChords(beat) ? this.write(beat) : beat)).join(" ");
  }

  private repeat(barLine: string): void {
    if (barLine.startsWith(":")) for (const chord of this.played.slice(this.repeatFrom)) this.played.push(chord);
    if (barLine.includes(":")) this.repeatFrom = this.played.length;
  }
}
