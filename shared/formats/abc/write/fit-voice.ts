// Reduces the notes of a voice to what ABC's programs can both print and play.
import { add, fraction, subtract, toNumber, type Fraction } from "../../../music/fraction.ts";
import type { Note, SpanRef } from "../../../score/index.ts";
import type { Losses } from "../../losses.ts";
import { FINEST_VALUE, valuesOf } from "./rhythm.ts";

const onGrid = (time: Fraction): Fraction => fraction(Math.round(toNumber(time) * FINEST_VALUE), FINEST_VALUE);

function roundBar(notes: readonly Note[], losses: Losses): readonly Note[] {
  if (valuesOf(notes, []).every(({ note, length }) => note.grace ?? length.d <= FINEST_VALUE)) return notes;
  losses.add("bars with lengths finer than a 128th were rounded");
  return notes.flatMap((note) => {
    const start = onGrid(note.start);
    const length = note.grace ? note.length : subtract(onGrid(add(note.start, note.length)), start);
    return length.n > 0 ? { ...note, start, length } : [];
  });
}

/** A tie leads to the same spelling in the very next note, and a stack has each pitch once. */
function fitTies(notes: Note[], losses: Losses): void {
  const timed = notes.filter(({ grace }) => !grace);
  timed.forEach((note, at) => {
    const [before, next] = [timed[at - 1], timed[at + 1]];
    const heads = [...new Map(note.heads.map((head) => [head.midi, head])).values()].map((head) => {
      const leadsOn = next?.heads.some(({ midi }) => midi === head.midi);
      if (head.tie && !leadsOn) losses.add("ties into another voice or over a repeat sign were left out");
      const from = before?.heads.find(({ tie, midi }) => tie && midi === head.midi);
      return { ...head, pitch: from?.pitch ?? head.pitch, tie: leadsOn ? head.tie : undefined };
    });
    Object.assign(note, { heads });
  });
}

/** Slurs that nest or touch become one, and those of grace notes are left to the printer. */
function joinSlurs(notes: Note[], losses: Losses): void {
  const isSlur = ({ kind }: SpanRef): boolean => kind === "slur";
  const timed = notes.filter(({ grace }) => !grace);
  const starts = new Map<number, { first: number; slur: SpanRef }>();
  const slurs: { first: number; last: number; slur: SpanRef }[] = [];
  timed.forEach((note, last) => {
    const { opens = [], closes = [] } = note;
    for (const { id } of closes.filter(isSlur)) {
      const start = starts.get(id);
      if (!start) continue;
      starts.delete(id);
      while ((slurs.at(-1)?.last ?? -1) >= start.first) {
        start.first = Math.min(start.first, slurs.pop()?.first ?? last);
        losses.add("slurs that lie inside another, or touch it, were joined to it");
      }
      slurs.push({ ...start, last });
    }
    for (const slur of opens.filter(isSlur)) starts.set(slur.id, { first: last, slur });
    Object.assign(note, { opens: opens.filter((one) => !isSlur(one)), closes: closes.filter((one) => !isSlur(one)) });
  });
  for (const { first, last, slur } of slurs) {
    const [from, to] = [timed[first] as Note, timed[last] as Note];
    Object.assign(from, { opens: [...(from.opens ?? []), slur] });
    Object.assign(to, { closes: [...(to.closes ?? []), slur] });
  }
}

/** The notes of each bar. Each is a copy. */
export function fitVoice(bars: readonly (readonly Note[])[], losses: Losses): Note[][] {
  const fitted = bars.map((notes) => roundBar(notes, losses).map((note) => ({ ...note })));
  fitTies(fitted.flat(), losses);
  joinSlurs(fitted.flat(), losses);
  let isTied = false;
  return fitted.map((notes) =>
    notes.filter(({ grace, heads }) => {
      if (!grace) isTied = heads.some(({ tie }) => tie);
      else if (isTied) losses.add("grace notes between two tied notes were left out");
      return !grace || !isTied;
    }),
  );
}
