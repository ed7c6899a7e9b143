// Pairs the ends of one voice's slurs.
import { sumOf } from "../../../util/lists.ts";
import type { NeutralNote } from "../../neutral/form.ts";
import type { AbcPitch } from "./voices.ts";

const countOf = (slurs: AbcPitch["endSlur"]): number => (typeof slurs === "number" ? slurs : (slurs?.length ?? 0));

export class Slurs {
  #open = 0;

  constructor(private readonly voice: string) {}

  /** `ends` are the parts of the note as it is typed, any of which may start or end slurs. */
  add(note: NeutralNote, ends: readonly Pick<AbcPitch, "startSlur" | "endSlur">[]): void {
    const starts = sumOf(ends, ({ startSlur }) => countOf(startSlur));
    const stops = sumOf(ends, ({ endSlur }) => countOf(endSlur));
    // A note that ends one slur may start the next. A slur over one note alone is not kept.
    const closed = Math.min(stops, this.#open);
    for (let left = closed; left > 0; left--) note.slurs.push({ id: `${this.voice} ${this.#open--}`, starts: false });
    for (let left = starts - (stops - closed); left > 0; left--)
      note.slurs.push({ id: `${this.voice} ${++this.#open}`, starts: true });
  }

  /** Many files type a tie between two different notes, and mean a slur. */
  replaceFalseTie(before: NeutralNote | undefined, note: NeutralNote): void {
    const tied = before?.heads.filter(({ startsTie }) => startsTie) ?? [];
    if (!before || tied.length === 0 || note.heads.length === 0) return;
    if (tied.some((from) => note.heads.some(({ midi }) => midi === from.midi))) return;
    for (const head of tied) head.startsTie = false;
    if (this.#open > 0 && !note.slurs.some(({ starts }) => starts)) return;
    if (note.slurs.some(({ starts }) => !starts)) return;
    before.slurs.push({ id: `${this.voice} tie`, starts: true });
    note.slurs.unshift({ id: `${this.voice} tie`, starts: false });
  }
}
