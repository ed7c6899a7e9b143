// Puts the syllables of `w:` lines on their notes, and finds the notes for the symbols of `s:` lines.
import type { Losses } from "../../losses.ts";
import type { NeutralNote } from "../../neutral/form.ts";
import { SYMBOLS } from "../decorations.ts";
import { unescapeText } from "./text.ts";

/** A hyphen that follows no syllable takes a note of its own, as `_` and `*` do. */
const TOKEN = /(?:\\.|[^\s\-_*|\\])+-?|[-_*|]/g;
const SYMBOL = /"[^"]*"|![^!]*!|\+[^+]*\+|\S/g;

export class Lyrics {
  /** The notes since the last words, and where among them the latest line of music starts. */
  #waiting: NeutralNote[] = [];
  #lineStart = 0;
  /** The notes that the latest `w:` lines are sung to. */
  #sung: NeutralNote[] = [];
  #verse = 0;

  startLine(): void {
    this.#lineStart = this.#waiting.length;
  }

  addNote(note: NeutralNote): void {
    this.#waiting.push(note);
  }

  /** The first line under some music settles which notes all such lines belong to. */
  #notesOf(tokens: readonly string[]): NeutralNote[] {
    if (this.#waiting.length > 0) {
      // Words may be put off for several lines, but older files leave lines with no words unmarked.
      const lastLine = this.#waiting.slice(this.#lineStart);
      this.#sung = tokens.filter((token) => token !== "|").length > lastLine.length + 1 ? this.#waiting : lastLine;
      [this.#waiting, this.#lineStart, this.#verse] = [[], 0, 0];
    }
    return this.#sung;
  }

  /** The note of each token that takes one, with the token's index. `|` moves on to the next bar. */
  #align(tokens: readonly string[]): [NeutralNote | undefined, number][] {
    const notes = this.#notesOf(tokens);
    let at = 0;
    return tokens.flatMap((token, index): [NeutralNote | undefined, number][] => {
      if (token !== "|") return [[notes[at++], index]];
      const bar = notes[tokens[index - 1] === "|" ? at : at - 1]?.bar;
      while (bar !== undefined && notes[at]?.bar === bar) at++;
      return [];
    });
  }

  addWords(line: string, losses: Losses): void {
    const tokens = line.match(TOKEN) ?? [];
    const aligned = this.#align(tokens);
    const verse = `${++this.#verse}`;
    for (const [note, index] of aligned) {
      const token = tokens[index] ?? "";
      if (/^[-_*]$/.test(token)) continue;
      const hyphen = /(?<!\\)-$/.test(token) || tokens[index + 1] === "-" || undefined;
      const text = unescapeText(token.replace(/(?<!\\)-$/, "").replace(/(?<!\\)~/g, " "));
      if (note) note.lyrics.push({ verse, text, hyphen, extended: tokens[index + 1] === "_" });
      else losses.add("syllables with no note were left out");
    }
  }

  /** The decorations and the words in quotes of an `s:` line, each with its note. */
  symbolsOf(line: string, losses: Losses): [NeutralNote, string][] {
    const tokens = line.match(SYMBOL) ?? [];
    return this.#align(tokens).flatMap(([note, index]): [NeutralNote, string][] => {
      const token = tokens[index] ?? "";
      const symbol = token === "." ? "!dot!" : (SYMBOLS[token] ?? token);
      if (symbol.length > 1 && note) return [[note, symbol]];
      if (token !== "*") losses.add("symbols that are unknown or have no note were left out");
      return [];
    });
  }
}
