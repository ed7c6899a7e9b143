// Pairs the typed starts and ends of slurs, hairpins, pedals and octave lines, and gives each span its identity.
import { compare, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Span, SpanName } from "../../music/marks.ts";
import { warning, type Problem } from "../../syntax/index.ts";
import type { SpanRef } from "../model.ts";
import { freeSlur, hasSpanOfKind, spanNamed } from "../spans.ts";
import type { BarDraft, Mutable, SpanStart, UnfinishedNote } from "./bar-draft.ts";
import { noteEnd } from "./filler-rests.ts";

/** The part of an octave line that lies in one bar. */
interface OctaveLine {
  readonly kind: Span;
  readonly from: Fraction;
  to?: Fraction;
}

const isOctaveLine = ({ kind }: { readonly kind: Span }): boolean => kind === "8va" || kind === "8vb";

export const hasSpanMarks = (note: UnfinishedNote): boolean => Boolean(note.typedOpens ?? note.typedCloses);

/** Sets a note's `opens` and `closes`, and brings `open` up to date. */
function pairAt(note: Mutable<UnfinishedNote>, voice: number, open: SpanStart[], problems: Problem[]): void {
  const { typedOpens = [], typedCloses = [], place } = note;
  const indexOf = (name: SpanName): number => {
    const isVoicesOwn = name === "slur" || name.startsWith("bracket");
    return open.findIndex((span) => span.name === name && (!isVoicesOwn || span.voice === voice));
  };
  // A span that starts and ends on one note, with none open before, lasts for that note.
  const alone = typedOpens.filter((name) => typedCloses.includes(name) && indexOf(name) < 0);
  const closes: SpanRef[] = [];
  // To open a span again ends the one before.
  for (const name of new Set([...typedCloses, ...typedOpens.filter((name) => indexOf(name) >= 0)])) {
    const start = indexOf(name);
    if (start >= 0) closes.push(...open.splice(start, 1).map(({ kind, id }) => ({ kind, id })));
    else if (!alone.includes(name)) {
      const typed = name.startsWith("bracket") ? "slur" : name;
      const message = `!/${typed} ends something that never began`;
      problems.push(warning("unopened-span", place, message, `put !${typed} on the first note`));
    }
  }
  const opens: SpanRef[] = [];
  for (const name of typedOpens) {
    const span = freeSlur(spanNamed(name, voice), [...open, ...opens]);
    opens.push(span);
    if (alone.includes(name)) closes.push(span);
    else open.push({ ...span, name, voice, place });
  }
  if (note.typedOpens) note.opens = opens;
  if (closes.length > 0 || note.typedCloses) note.closes = closes;
}

/** Goes through a bar in order of time. `open` has the spans that are open before it, and then those open after it. */
export function pairSpans(
  { voices, length }: Pick<BarDraft, "voices" | "length">,
  open: SpanStart[],
  problems: Problem[],
): void {
  const notes = voices.flatMap((notes, voice) => notes.map((note) => ({ note, voice })));
  const lines = open.filter(isOctaveLine).map(({ kind }): OctaveLine => ({ kind, from: ZERO }));
  for (const { note, voice } of notes.sort((a, b) => compare(a.note.start, b.note.start))) {
    if (!hasSpanMarks(note)) continue;
    pairAt(note, voice, open, problems);
    for (const { kind } of note.opens?.filter(isOctaveLine) ?? []) lines.push({ kind, from: note.start });
    for (const line of lines)
      if (hasSpanOfKind(note.closes, line.kind) && !hasSpanOfKind(open, line.kind)) line.to ??= noteEnd(note);
  }
  for (const { note } of lines.length > 0 ? notes : []) {
    const line = lines.findLast(
      ({ from, to = length }) => compare(from, note.start) <= 0 && compare(note.start, to) < 0,
    );
    if (line && !note.filler) note.ottava = line.kind === "8va" ? 1 : -1;
  }
}
