// A song's metadata as its own text uses it: in `%{artist}`, and in selectors such as `{comment-alto: …}`.
import { getOrAdd } from "../../../util/get-or-add.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import { metadataIn, readDirective } from "../directives.ts";

/** Whom a song is read for. */
const INSTRUMENT = "guitar";
const DEEPEST = 8;

/** The parts between the `|`s of the reference whose inside starts at `from`, and the index after its `}`. */
function referenceAt(text: string, from: number): { parts: string[]; end: number } | undefined {
  const parts: string[] = [];
  for (let [at, start, depth] = [from, from, 0]; at < text.length; at++) {
    const letter = text[at];
    if (letter === "\\") at++;
    else if (letter === "{") depth++;
    else if (depth > 0) depth -= Number(letter === "}");
    else if (letter === "|" || letter === "}") {
      parts.push(text.slice(start, at));
      start = at + 1;
      if (letter === "}") return { parts, end: start };
    }
  }
  return undefined;
}

export class SongMetadata {
  private readonly given = new Map<string, string[]>();
  /** All that the song gives anywhere, as a text may name what is only given further down. */
  private readonly ahead = new Map<string, string[]>();

  constructor(
    lines: readonly string[],
    private readonly losses: Losses,
  ) {
    for (const line of lines) {
      const directive = readDirective(line.trim());
      const [name, value] = (directive && !directive.selector && metadataIn(directive)) || [];
      if (name && value && !value.includes("%{")) getOrAdd(this.ahead, name.toLowerCase(), () => []).push(value);
    }
    for (const name of ["instrument", "instrument.type"]) this.ahead.set(name, [INSTRUMENT]);
  }

  add(name: string, value: string): void {
    getOrAdd(this.given, name.toLowerCase(), () => []).push(value);
  }

  /** For what has one value at a time, such as the key. */
  set(name: string, value: string): void {
    this.given.set(name, [value]);
  }

  /** Whether a directive with this selector counts. A `!` turns it round. */
  selects(selector: string): boolean {
    const name = selector.replaceAll("!", "").toLowerCase();
    const isMet = name === INSTRUMENT || !/^(?:0|false|null)?$/i.test(this.given.get(name)?.at(-1) ?? "");
    return !selector || isMet !== selector.includes("!");
  }

  /** Fills in `%{name}` and `%{name=value|if so|if not}`. Inside the latter, `%{}` is `own`. */
  fillIn(text: string, own = "", depth = 0): string {
    let [filled, done] = ["", 0];
    const literal = (piece: string): string => (depth > 0 ? piece.replace(/\\([\\{}|])/g, "$1") : piece);
    for (const { index } of depth < DEEPEST ? text.matchAll(/(?<!\\)%\{/g) : []) {
      if (index < done) continue;
      const reference = referenceAt(text, index + 2);
      if (!reference) break;
      filled += literal(text.slice(done, index)) + this.textFor(reference.parts, own, depth);
      checkLimit("textBytes", filled.length);
      done = reference.end;
    }
    return filled + literal(text.slice(done));
  }

  private textFor([test = "", ifSo, ifNot = ""]: readonly string[], own: string, depth: number): string {
    const [name = "", wanted] = test.split(/=(.*)/);
    const value = name ? this.valueOf(name.trim().toLowerCase()) : own;
    const isMet = wanted === undefined ? value !== "" : value === wanted;
    if (ifSo !== undefined) return this.fillIn(isMet ? ifSo : ifNot, value, depth + 1);
    if (name && !value) this.losses.add("references to metadata that the song lacks were left out");
    return isMet ? value : "";
  }

  /** `album.1` is the first album, and `album.-1` the last. */
  private valueOf(typed: string): string {
    const [, name = typed, place] = /^(.*)\.(-?[1-9]\d*)$/.exec(typed) ?? [];
    const values = this.given.get(name) ?? this.ahead.get(name) ?? [];
    return place ? (values.at(Number(place) - Number(Number(place) > 0)) ?? "") : values.join("; ");
  }
}
