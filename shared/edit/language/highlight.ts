// What each stretch of a line was read as, for its colour.
import type { CleanLine, LineKind, ParsedLine, PhraseItem, Place } from "../../syntax/index.ts";
import { chordInAnyNaming } from "./typed-chords.ts";

export type TokenKind =
  | "chord"
  | "note"
  | "rest"
  | "length"
  | "mark"
  | "bar"
  | "lyric"
  | "text"
  | "section"
  | "heading"
  | "option"
  | "value"
  | "comment"
  | "string"
  | "fret";

export interface HighlightToken {
  readonly kind: TokenKind;
  readonly from: number;
  readonly to: number;
}

type Columns = Pick<Place, "from" | "to">;

/** Nobody reads further along one line, and a keystroke must not wait for it. */
const MAX_COLUMNS = 2000;

/** The kind of any text on a line that nothing more is known of. */
const DEFAULT_KINDS: Readonly<Record<LineKind, TokenKind>> = {
  blank: "comment",
  comment: "comment",
  heading: "heading",
  options: "bar",
  section: "text",
  chords: "bar",
  notes: "text",
  tab: "string",
  shape: "fret",
  lyrics: "lyric",
  text: "text",
};

const OPTION = /(\p{L}[\p{L}\d_ -]{0,60}?) *[=:] *(["“„][^"“”]*["”“]|(?:[^,}]|,(?! *\p{L}[\p{L}\d_ -]*[=:]))*)/dgu;

/** Holds the kind of each column of a line. A later call overwrites what an earlier one set. */
class Highlighter {
  readonly #kinds: TokenKind[];
  readonly #text: string;

  constructor(text: string, defaultKind: TokenKind) {
    this.#text = text.slice(0, MAX_COLUMNS);
    this.#kinds = new Array<TokenKind>(this.#text.length).fill(defaultKind);
  }

  set({ from, to }: Columns, kind: TokenKind): void {
    this.#kinds.fill(kind, from, to);
  }

  matches({ from, to }: Columns, pattern: RegExp, kind: TokenKind): void {
    for (const { 0: found, index } of this.#text.slice(from, to).matchAll(pattern))
      this.#kinds.fill(kind, from + index, from + index + found.length);
  }

  options(place: Columns): void {
    this.set(place, "bar");
    for (const { indices } of this.#text.slice(place.from, place.to).matchAll(OPTION)) {
      indices?.slice(1).forEach(([from, to] = [0, 0], group) => {
        this.set({ from: place.from + from, to: place.from + to }, group === 0 ? "option" : "value");
      });
    }
  }

  items(items: readonly PhraseItem[]): void {
    for (const item of items) {
      if (item.place.from >= MAX_COLUMNS) return;
      this.item(item);
    }
  }

  /** Shows as comment what was cleaned out of the line before parsing: block comments and a web page's tags. */
  skippedText(line: CleanLine): void {
    let seen = 0;
    for (const { index } of line.text.slice(0, 8 * MAX_COLUMNS).matchAll(/\S/g)) {
      const { from, to } = line.place(index, index + 1);
      this.set({ from: seen, to: from }, "comment");
      seen = to;
    }
    this.set({ from: seen, to: MAX_COLUMNS }, "comment");
  }

  /** A space joins the tokens on both its sides if they are alike. */
  tokens(): HighlightToken[] {
    const tokens: { kind: TokenKind; from: number; to: number }[] = [];
    this.#kinds.forEach((kind, index) => {
      if (/\s/.test(this.#text.charAt(index))) return;
      const last = tokens.at(-1);
      if (last?.kind === kind) last.to = index + 1;
      else tokens.push({ kind, from: index, to: index + 1 });
    });
    return tokens;
  }

  private item(item: PhraseItem): void {
    const { place } = item;
    switch (item.type) {
      case "group":
        this.set(place, "mark");
        return this.items(item.items);
      case "options":
        return this.options(place);
      case "chord":
      case "notes":
      case "rest":
      case "silence":
        this.set(place, item.type === "chord" ? "chord" : item.type === "notes" ? "note" : "rest");
        // A lone 7 is a chord, and dots alone are a rest.
        this.matches(place, /^[\d./]+(?=[\p{L}{[])|(?<=[^.])\.+(?=[~!*]|$)/gu, "length");
        return this.matches(place, /~|![/\w]+|\*\d+/g, "mark");
      case "quoted":
        return this.set(place, chordInAnyNaming(item.text) ? "chord" : "text");
      case "remark":
        return this.set(place, "text");
      case "ending":
      case "jump":
      case "break":
        return this.set(place, "section");
      default:
        return this.set(place, "bar");
    }
  }
}

function highlightMusic(highlighter: Highlighter, { kind, content: { music, scan } }: ParsedLine): void {
  const rest = (from: number): Columns => scan.line.place(from, scan.line.text.length);
  if (!music) return;
  if (kind === "notes") {
    highlighter.items(music.notes.items);
    return highlighter.set(rest(music.notes.end), "comment");
  }
  if (music.words) {
    highlighter.set(rest(0), "lyric");
    for (const { place } of music.chords?.chords ?? [])
      highlighter.matches({ from: Math.max(0, place.from - 1), to: place.to + 1 }, /[[\]()]/g, "bar");
  } else highlighter.matches(rest(0), /[xX\d]+/g, "length");
  highlighter.items(music.chords?.items ?? []);
}

/** The tokens of a line, in order. `text` is the line as it was typed. */
export function highlightLine(line: ParsedLine, text: string): HighlightToken[] {
  const { kind, content } = line;
  const { scan, label, phrase, shapes } = content;
  const whole = { from: 0, to: text.length };
  const highlighter = new Highlighter(text, DEFAULT_KINDS[kind]);
  if (kind === "chords" || kind === "notes" || kind === "shape") highlightMusic(highlighter, line);
  if (kind === "shape") for (const { place } of shapes ?? []) highlighter.set(place, "chord");
  else if (kind === "tab")
    highlighter.matches(whole, scan.row ? /(?<=[-|].*?)[^-–—|\s]+/g : /\S+/g, scan.row ? "fret" : "length");
  else if (kind === "lyrics") highlighter.matches(whole, /(?<!\S)[_*|](?!\S)|^ *>/g, "bar");
  else if (kind === "options" && scan.website) {
    highlighter.set(whole, "value");
    highlighter.matches(whole, /^[^:=]*[:=]|^\s*\S+/g, "option");
  } else if (kind === "options" && scan.mark) highlighter.set(whole, "heading");
  else if (kind === "options" || kind === "heading") {
    const list = scan.heading?.list?.place;
    const end = list?.to ?? scan.heading?.place.to ?? phrase?.items.at(-1)?.place.to ?? 0;
    highlighter.matches({ from: end, to: text.length }, /\/\/.*/g, "comment");
    highlighter.items(phrase?.items ?? []);
    if (list) highlighter.options(list);
  }
  if (label && kind !== "tab" && kind !== "lyrics") highlighter.set(label.place, "section");
  highlighter.skippedText(scan.line);
  for (const mark of [scan.beats, scan.mark]) if (mark) highlighter.set(mark.place, "mark");
  return highlighter.tokens();
}
