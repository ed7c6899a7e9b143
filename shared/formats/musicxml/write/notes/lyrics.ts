// Syllables, with their place in their words and the lines that hold them on.
import type { Note, Syllable } from "../../../../score/index.ts";
import { joined, leaf, tag } from "../xml.ts";

const ELISION = "‿";

/** Follows the verses of one voice. Show it the notes in order. */
export class LyricWriter {
  /** By verse: the last syllable did not end its word. */
  private readonly inWord: boolean[] = [];
  private readonly extending: boolean[] = [];
  /** A verse's number is typed on each of its lines, and shown once. */
  private labels: (string | undefined)[] = [];

  /** A section or a repeat numbers its verses afresh. */
  restart(): void {
    this.labels = [];
  }

  lyricsOf(note: Note): string {
    if (!note.lyrics) return "";
    const isPhrase = note.kind !== "note" || note.chord !== undefined;
    const lyrics = Array.from(note.lyrics, (syllable, verse) => {
      const inner = syllable && (syllable.text ? this.sung(syllable, verse) : this.held(syllable, verse));
      return inner && tag("lyric", { number: verse + 1, justify: isPhrase ? "left" : undefined }, inner);
    });
    return joined(lyrics);
  }

  private sung({ text, hyphen, held, label }: Syllable, verse: number): string {
    const isNew = label !== undefined && label !== this.labels[verse];
    if (isNew) this.labels[verse] = label;
    const split = text.split(ELISION);
    const words = split.every(Boolean) ? split : [text];
    const pieces = words.map((word, at) => {
      const [follows, leads] = [at === 0 && this.inWord[verse], at === words.length - 1 && hyphen];
      const syllabic = follows ? (leads ? "middle" : "end") : leads ? "begin" : "single";
      return leaf("syllabic", syllabic) + leaf("text", at === 0 && isNew ? `${label}\u00a0${word}` : word);
    });
    this.inWord[verse] = hyphen === true;
    this.extending[verse] = held === true && !hyphen;
    return pieces.join(leaf("elision", ELISION)) + (this.extending[verse] ? tag("extend", { type: "start" }) : "");
  }

  private held({ held }: Syllable, verse: number): string {
    if (!this.extending[verse] || held) return "";
    this.extending[verse] = false;
    return tag("extend", { type: "stop" });
  }
}
