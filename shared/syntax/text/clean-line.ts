// Undoes what editors and web pages do to a line: markup, odd spaces, tabs and look-alike characters.
import { decodeHTMLStrict } from "entities/decode";
import { firstIndex } from "../../util/search.ts";
import type { LineId, Place } from "../diagnostic.ts";
import { matchAt } from "./match-at.ts";

const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const LAYOUT_TAG =
  /<\/?(?:pre|div|p|br|hr|span|html|body|code|font|center|table|tbody|tr|td|poem|nowiki)(?: [^<>]{0,300})?\/?>|\[\/?(?:ch|tab)\]/y;
const STYLE_TAG = /<(\/?)(b|i|u|a|em|strong|sup|h[1-6])(?: [^<>]{0,300})?>/y;
/** LaTeX's backslashes in front of a chord and after a line of words, and troff's dashes. */
const ESCAPE = /\\(?=\[[A-H][^\] ]{0,12}\])|(?<=\p{L}{3}[,.!?]? ?)\\\\\s*$|\\\(e([mn])/uy;
const ENTITY = /&#?[a-z\d]{2,31};/iy;
const CLUSTER = /[\u1100-\u11ff]{2,3}|[^]\p{M}{0,8}/uy;
/** What a word processor makes of dots and dashes. It is undone on a line with no words, where each has a meaning. */
const AS_TYPED: Readonly<Record<string, string>> = { "…": "...", "—": "--", "–": "-" };
const NOT_WORDS = /!\/?\w+|["“„][^"“”]*["”“]|\{[^{}]*\}|\/\/.*|&\w+;|<[^<>]*>|maj|min|dim|sus|add|aug/g;
/** Signs and Cyrillic letters that are typed for the plain ones of music. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  "♯": "#",
  "♭": "b",
  "♮": "n",
  А: "A",
  В: "B",
  С: "C",
  Е: "E",
  Н: "H",
  м: "m",
  "–": "-",
  "‑": "-",
  "−": "-",
  "─": "-",
  "│": "|",
};

/** Whether a text has a character that fills two columns, as Chinese, Japanese and Korean ones do. */
export const isWide = (character: string): boolean => WIDE.test(character);

/** A copy of a piece of a text. The piece itself would keep the whole text in memory for as long as it lives. */
export const copyString = (piece: string): string => ` ${piece}`.slice(1);

/** Where something stands on screen, to line up with the line above or below. `endColumn` is the one after it. */
export interface ColumnRange {
  readonly column: number;
  readonly endColumn: number;
}

/** A line with plain spaces, composed letters and no markup, that still knows where each character was typed. */
export class CleanLine {
  /** `text` with the signs and Cyrillic letters that stand for musical ones replaced, index for index. */
  readonly music: string;
  private columns: number[] | undefined;

  constructor(
    readonly id: LineId,
    readonly text: string,
    private readonly origins?: { readonly starts: readonly number[]; readonly ends: readonly number[] },
  ) {
    this.music = origins ? text.replace(/[♯♭♮АВСЕНм–‑−─│]/g, (lookalike) => LOOKALIKES[lookalike] ?? lookalike) : text;
  }

  /** Where the characters between two indexes of `text` were typed. */
  place(from: number, to: number): Place {
    if (!this.origins) return { line: this.id, from, to };
    const start = this.origins.starts[from] ?? this.origins.ends.at(-1) ?? 0;
    return { line: this.id, from: start, to: Math.max(start, this.origins.ends[to - 1] ?? start) };
  }

  /** The first index of `text` that was typed at or after an index of the line as typed. */
  indexOf(typed: number): number {
    const { origins, text } = this;
    return origins
      ? firstIndex(text.length, (at) => (origins.starts[at] ?? typed) >= typed)
      : Math.min(typed, text.length);
  }

  /** The column on screen of an index, where a wide character fills two. */
  column(index: number): number {
    if (!this.origins) return index;
    if (!this.columns) {
      let column = 0;
      this.columns = [];
      for (const character of this.text) {
        for (let unit = 0; unit < character.length; unit++) this.columns.push(column);
        column += isWide(character) ? 2 : /\p{M}/u.test(character) ? 0 : 1;
      }
      this.columns.push(column);
    }
    return this.columns[index] ?? index;
  }
}

/** The markup at `index`, and the text that it stands for. A lone `<b>` is somebody's words, and stays. */
function markupAt(raw: string, index: number, paired: ReadonlySet<string>): [typed: string, meant: string] | undefined {
  const style = matchAt(STYLE_TAG, raw, index);
  const tag = matchAt(LAYOUT_TAG, raw, index) ?? (paired.has(style?.[2] ?? "") ? style : null);
  if (tag) return [tag[0], ""];
  const escape = matchAt(ESCAPE, raw, index);
  if (escape) return [escape[0], escape[1] ? (escape[1] === "m" ? "—" : "–") : ""];
  const entity = matchAt(ENTITY, raw, index)?.[0] ?? "";
  const meant = decodeHTMLStrict(entity);
  return meant === entity ? undefined : [entity, meant];
}

/** Cleans a line as typed. Markup is left alone in headings, options, quotes and lines that start with `>`. */
export function cleanLine(raw: string, id: LineId): CleanLine {
  if (!/[^ -~]|<|\\[[(\\]|&[#a-zA-Z]|\[\/?(?:ch|tab)\]/.test(raw)) return new CleanLine(id, raw.trimEnd());
  const literal = /^\s*[#>{]|(?:^|\s)"[^"<>]{0,200}</.test(raw);
  const paired = new Set(raw.match(/(?<=<\/)\w{1,6}(?=>)/g));
  const [starts, ends, pieces]: [number[], number[], string[]] = [[], [], []];
  const isWordless =
    /[…—–&]/.test(raw) &&
    /[A-HR\d]|^[… .|]+$/.test(raw) &&
    !literal &&
    !/\p{L}{2}(?<![A-Hb#][bm]|[Hh]H|[SB]D)/u.test(raw.replace(NOT_WORDS, " "));
  let column = 0;
  let inWords = false;
  for (let index = 0; index < raw.length;) {
    const markup = !literal && "<[&\\".includes(raw.charAt(index)) ? markupAt(raw, index, paired) : undefined;
    const typed = markup?.[0] ?? matchAt(CLUSTER, raw, index)?.[0] ?? " ";
    let piece = (markup?.[1] ?? typed).normalize();
    if (isWordless && /["“”„]/.test(piece)) inWords = !inWords;
    if (isWordless && !inWords) piece = AS_TYPED[piece] ?? piece;
    if (piece.startsWith("\t")) piece = " ".repeat(8 - (column % 8));
    else if (/^[\u00ad\u200b\u200e\u200f\u2060\ufeff]/.test(piece)) piece = "";
    else if (/^[\s\p{Cc}]/u.test(piece)) piece = piece === "\u3000" ? "  " : " ";
    else if (/[\p{Cs}\ufffe\uffff]/u.test(piece)) piece = "\ufffd";
    column += piece.startsWith(" ") || piece === "" ? piece.length : isWide(piece) ? 2 : 1;
    for (let unit = 0; unit < piece.length; unit++) {
      starts.push(index);
      ends.push(index + typed.length);
    }
    pieces.push(piece);
    index += typed.length;
  }
  return new CleanLine(id, pieces.join("").trimEnd(), { starts, ends });
}
