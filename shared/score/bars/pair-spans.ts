// Pairs the typed starts and ends of slurs, hairpins, pedals and octave lines, and gives each span its identity.
import { compare, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Span } from "../../music/marks.ts";
import { warning, type Problem } from "../../syntax/index.ts";
import type { SpanRef } from "../model.ts";
import { hasSpan, hasSpanOfKind, spanOf } from "../spans.ts";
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
  const opens = typedOpens.map((kind) => spanOf(kind, voice));
  // A span that starts and ends on one note, with none open before, lasts for that note.
  const alone = opens.filter((span) => typedCloses.includes(span.kind) && !hasSpan(open, span));
  // To open a span again ends the one before.
  const ended = new Set([...typedCloses, ...opens.filter((span) => hasSpan(open, span)).map(({ kind }) => kind)]);
  const closes: SpanRef[] = [];
  for (const kind of ended) {
    const span = spanOf(kind, voice);
    const start = open.findIndex(({ id }) => id === span.id);
    if (start >= 0) open.splice(start, 1);
    if (start >= 0 || hasSpan(alone, span)) closes.push(span);
    else {
      const message = `!/${kind} ends something that never began`;
      problems.push(warning("unopened-span", place, message, `put !${kind} on the first note`));
    }
  }
  for (const span of opens) if (!alone.includes(span)) open.push({ ...span, voice, place });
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
