// What each stretch of a line was read as, for its colour.
import type { CleanLine } from "../syntax/text/clean-line.ts";
import type { Place } from "../syntax/diagnostic.ts";
import type { PhraseItem } from "../syntax/notes/phrase.ts";
import type { ParsedLine, LineKind } from "../syntax/classify/parsed-line.ts";
import { quotedChord } from "./typed-chords.ts";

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

export interface Token {
  readonly kind: TokenKind;
  readonly from: number;
  readonly to: number;
}

type Stretch = Pick<Place, "from" | "to">;

/** Nobody reads further along one line, and a keystroke must not wait for it. */
const WIDEST = 2000;

/** What a line is, wherever nothing more is known of it. */
const GROUND: Readonly<Record<LineKind, TokenKind>> = {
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

/** Later coats cover earlier ones. */
class Painter {
  readonly #kinds: TokenKind[];
  readonly #text: string;

  constructor(text: string, ground: TokenKind) {
    this.#text = text.slice(0, WIDEST);
    this.#kinds = new Array<TokenKind>(this.#text.length).fill(ground);
  }

  paint({ from, to }: Stretch, kind: TokenKind): void {
    this.#kinds.fill(kind, from, to);
  }

  matches({ from, to }: Stretch, pattern: RegExp, kind: TokenKind): void {
    for (const { 0: found, index } of this.#text.slice(from, to).matchAll(pattern))
      this.#kinds.fill(kind, from + index, from + index + found.length);
  }

  options(place: Stretch): void {
    this.paint(place, "bar");
    for (const { indices } of this.#text.slice(place.from, place.to).matchAll(OPTION)) {
      indices?.slice(1).forEach(([from, to] = [0, 0], group) => {
        this.paint({ from: place.from + from, to: place.from + to }, group === 0 ? "option" : "value");
      });
    }
  }

  items(items: readonly PhraseItem[]): void {
    for (const item of items) {
      if (item.place.from >= WIDEST) return;
      this.item(item);
    }
  }

  /** Block comments and a web page's tags are what the parser did not get to see. */
  unseen(line: CleanLine): void {
    let seen = 0;
    for (const { index } of line.text.slice(0, 8 * WIDEST).matchAll(/\S/g)) {
      const { from, to } = line.place(index, index + 1);
      this.paint({ from: seen, to: from }, "comment");
      seen = to;
    }
    this.paint({ from: seen, to: WIDEST }, "comment");
  }

  /** A space joins the tokens on both its sides if they are alike. */
  tokens(): Token[] {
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
        this.paint(place, "mark");
        return this.items(item.items);
      case "options":
        return this.options(place);
      case "chord":
      case "notes":
      case "rest":
      case "silence":
        this.paint(place, item.type === "chord" ? "chord" : item.type === "notes" ? "note" : "rest");
        // A lone 7 is a chord, and dots alone are a rest.
        this.matches(place, /^[\d./]+(?=[\p{L}{[])|(?<=[^.])\.+(?=[~!*]|$)/gu, "length");
        return this.matches(place, /~|![/\w]+|\*\d+/g, "mark");
      case "quoted":
        return this.paint(place, quotedChord(item.text) ? "chord" : "text");
      case "remark":
        return this.paint(place, "text");
      case "ending":
      case "jump":
      case "break":
        return this.paint(place, "section");
      default:
        return this.paint(place, "bar");
    }
  }
}

function paintMusic(painter: Painter, { kind, content: { music, scan } }: ParsedLine): void {
  const rest = (from: number): Stretch => scan.line.place(from, scan.line.text.length);
  if (!music) return;
  if (kind === "notes") {
    painter.items(music.notes.items);
    return painter.paint(rest(music.notes.end), "comment");
  }
  if (music.words) {
    painter.paint(rest(0), "lyric");
    for (const { place } of music.chords?.chords ?? [])
      painter.matches({ from: Math.max(0, place.from - 1), to: place.to + 1 }, /[[\]()]/g, "bar");
  } else painter.matches(rest(0), /[xX\d]+/g, "length");
  painter.items(music.chords?.items ?? []);
}

/** The tokens of a line, in order. `text` is the line as it was typed. */
export function tokensOf(line: ParsedLine, text: string): Token[] {
  const { kind, content } = line;
  const { scan, label, phrase, shapes } = content;
  const whole = { from: 0, to: text.length };
  const painter = new Painter(text, GROUND[kind]);
  if (kind === "chords" || kind === "notes" || kind === "shape") paintMusic(painter, line);
  if (kind === "shape") for (const { place } of shapes ?? []) painter.paint(place, "chord");
  else if (kind === "tab")
    painter.matches(whole, scan.row ? /(?<=[-|].*?)[^-–—|\s]+/g : /\S+/g, scan.row ? "fret" : "length");
  else if (kind === "lyrics") painter.matches(whole, /(?<!\S)[_*|](?!\S)|^ *>/g, "bar");
  else if (kind === "options" && scan.website) {
    painter.paint(whole, "value");
    painter.matches(whole, /^[^:=]*[:=]|^\s*\S+/g, "option");
  } else if (kind === "options" || kind === "heading") {
    const list = scan.heading?.list?.place;
    const end = list?.to ?? scan.heading?.place.to ?? phrase?.items.at(-1)?.place.to ?? 0;
    painter.matches({ from: end, to: text.length }, /\/\/.*/g, "comment");
    painter.items(phrase?.items ?? []);
    if (list) painter.options(list);
  }
  if (label && kind !== "tab" && kind !== "lyrics") painter.paint(label.place, "section");
  painter.unseen(scan.line);
  return painter.tokens();
}
