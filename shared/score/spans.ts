// The identities of spans, and what later stages ask about them.
import { isOneOf, SPANS, type Span, type SpanName } from "../music/marks.ts";
import type { Note, SpanRef } from "./model.ts";

export const MOST_VOICES = 16;
const LAST_VOICES_SLUR = SPANS.length + MOST_VOICES - 1;

/** A voice's own slur, or the one span of another kind that a staff can have open. */
export const spanOf = (kind: Span, voice: number): SpanRef => ({
  kind,
  id: kind === "slur" ? SPANS.length + voice : SPANS.indexOf(kind),
});

/** One of a staff's further slurs, which count from 1. */
export const numberedSlur = (number: number): SpanRef => ({ kind: "slur", id: LAST_VOICES_SLUR + number });

/** The number of one of those, and 0 for any other span. */
export const slurNumber = ({ id }: SpanRef): number => Math.max(0, id - LAST_VOICES_SLUR);

export const spanName = (kind: Span, number = 0): SpanName => (kind === "slur" && number > 0 ? `slur${number}` : kind);

/** The span that a name in a voice stands for, unless that one is taken. */
export function spanNamed(name: SpanName, voice: number): SpanRef {
  if (isOneOf(SPANS, name)) return spanOf(name, voice);
  return name.startsWith("slur") ? numberedSlur(Number(name.slice("slur".length))) : spanOf("slur", voice);
}

/** `wanted`, or if that is among `taken`, the first numbered slur that is not. */
export function freeSlur(wanted: SpanRef, taken: readonly SpanRef[]): SpanRef {
  let slur = wanted;
  for (let number = 1; hasSpan(taken, slur); number++) slur = numberedSlur(number);
  return slur;
}

/** Whether this very span is in a list. */
export const hasSpan = (spans: readonly SpanRef[] | undefined, { id }: Pick<SpanRef, "id">): boolean =>
  spans?.some((span) => span.id === id) ?? false;

/** Whether a list has any span of a kind. */
export const hasSpanOfKind = (spans: readonly SpanRef[] | undefined, kind: Span): boolean =>
  spans?.some((span) => span.kind === kind) ?? false;

export const kindsOf = (spans: readonly SpanRef[] = []): Span[] => spans.map(({ kind }) => kind);

export const slursOf = <T extends SpanRef>(spans: readonly T[] = []): T[] =>
  spans.filter(({ kind }) => kind === "slur");

/** The slurs that are open after a note, given those that were open before it. */
export function slursAfter(open: readonly SpanRef[], { opens, closes }: Note): readonly SpanRef[] {
  return (opens ?? closes) ? [...open.filter((slur) => !hasSpan(closes, slur)), ...slursOf(opens)] : open;
}
