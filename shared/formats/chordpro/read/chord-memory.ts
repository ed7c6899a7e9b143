// The chords that `[^]` recalls: those of the first section of its kind, in order.
import type { Losses } from "../../losses.ts";
import { isChords } from "../brackets.ts";

export class ChordMemory {
  private readonly lists = new Map<string, string[]>();
  private chords: string[] = [];
  private isRecording = false;
  private next = 0;

  constructor(private readonly losses: Losses) {
    this.open("");
  }

  /** Starts a section. Its attribute `cc` may give the list another name, its chords, or both: `Verse1:D G D`. */
  open(kind: string, cc = ""): void {
    const [, named, listed = ""] = /^(?:([^:]*):)?(.*)/.exec(cc) ?? [];
    const hasChords = named !== undefined || /\S\s+\S/.test(listed);
    const name = named || (hasChords ? "" : listed) || kind;
    this.chords = (hasChords ? listed.match(/\S+/g) : this.lists.get(name)) ?? [];
    this.lists.set(name, this.chords);
    [this.isRecording, this.next] = [this.chords.length === 0, 0];
  }

  /** Remembers the chords of a grid, unless its name has some. */
  keep(name: string, chords: readonly string[]): void {
    if (!this.lists.get(name)?.length) this.lists.set(name, [...chords]);
  }

  /** A line with a chord for each `[^]`. A chord that is written out takes the place of one in the list. */
  recall(line: string): string {
    return line.replace(/\[([^[\]]+)\]/g, (typed, inside: string) => {
      if (inside !== "^") {
        if (!isChords(inside)) return typed;
        if (this.isRecording) this.chords.push(inside);
        this.next++;
        return typed;
      }
      const chord = this.chords[this.next++];
      if (!chord) this.losses.add("[^] marks with no chord to recall were left out");
      return chord ? `[${chord}]` : "";
    });
  }
}
