// The identities of spans, and what later stages ask about them.
import { SPANS, type Span } from "../music/marks.ts";
import type { Note, SpanRef } from "./model.ts";

/**
 * The span that a mark in a voice starts or ends. The text can have one slur open in each voice, and one span of
 * each other kind on the staff, so kind and voice are enough to tell them apart.
 */
export const spanOf = (kind: Span, voice: number): SpanRef => ({
  kind,
  id: kind === "slur" ? SPANS.length + voice : SPANS.indexOf(kind),
});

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
