// Puts the syllables of `w:` lines on their notes.
import type { Losses } from "../../losses.ts";
import type { NeutralNote } from "../../neutral/form.ts";
import { decodeText } from "./text.ts";

/** A hyphen that follows no syllable takes a note of its own, as `_` and `*` do. */
const TOKEN = /(?:\\.|[^\s\-_*|\\])+-?|[-_*|]/g;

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

  addWords(line: string, losses: Losses): void {
    const tokens = line.match(TOKEN) ?? [];
    if (this.#waiting.length > 0) {
      // Words may be put off for several lines, but older files leave lines with no words unmarked.
      const lastLine = this.#waiting.slice(this.#lineStart);
      this.#sung = tokens.filter((token) => token !== "|").length > lastLine.length + 1 ? this.#waiting : lastLine;
      [this.#waiting, this.#lineStart, this.#verse] = [[], 0, 0];
    }
    const [notes, verse] = [this.#sung, `${++this.#verse}`];
    let at = 0;
    tokens.forEach((token, index) => {
      if (token === "|") {
        const bar = notes[tokens[index - 1] === "|" ? at : at - 1]?.bar;
        while (bar !== undefined && notes[at]?.bar === bar) at++;
        return;
      }
      const note = notes[at++];
      if (/^[-_*]$/.test(token)) return;
      const hyphen = /(?<!\\)-$/.test(token) || tokens[index + 1] === "-" || undefined;
      const text = decodeText(token.replace(/(?<!\\)-$/, "").replace(/(?<!\\)~/g, " "));
      if (note) note.lyrics.push({ verse, text, hyphen, extended: tokens[index + 1] === "_" });
      else losses.add("syllables with no note were left out");
    });
  }
}
