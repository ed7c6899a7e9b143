// Turns a draft into a bar of the model: its spans paired, its gaps filled with rests, and its lists in order.
import { compare, type Fraction } from "../../music/fraction.ts";
import { NOWHERE, type Problem } from "../../syntax/index.ts";
import type { StaffBar, StaffSetting } from "../model.ts";
import type { BarDraft, Mutable, SpanStart } from "./bar-draft.ts";
import { checkAlternations } from "./check-marks.ts";
import { EMPTY, padWithRests } from "./filler-rests.ts";
import { hasSpanMarks, pairSpans } from "./pair-spans.ts";

type UnfinishedBar = Pick<BarDraft, "length" | "filled" | "voices" | "changes" | "symbols" | "remarks" | "tuning">;

const inOrder = <T extends { readonly start: Fraction }>(list: T[]): readonly T[] =>
  list.length ? list.sort((a, b) => compare(a.start, b.start)) : EMPTY;

/** Finishes a bar. `spans` are those that are open before it, and become those that are open after it. */
export function finishBar(
  draft: UnfinishedBar,
  setting: StaffSetting,
  spans: SpanStart[],
  problems: Problem[],
): StaffBar {
  const { filled, voices, tuning } = draft;
  const openSpans = spans.length ? spans.map(({ kind, id, voice }) => ({ kind, id, voice })) : EMPTY;
  if (spans.length > 0 || voices.some((notes) => notes.some(hasSpanMarks))) pairSpans(draft, spans, problems);
  for (const notes of voices) checkAlternations(notes, problems);
  const place = (voices[0]?.[0] ?? voices.find((voice) => voice.length > 0)?.[0])?.place ?? NOWHERE;
  const bar: Mutable<StaffBar> = {
    setting,
    changes: inOrder(draft.changes),
    voices: voices.map((voice, index) => padWithRests(voice, index, filled, place)),
    symbols: inOrder(draft.symbols),
    remarks: inOrder(draft.remarks),
    openSpans,
  };
  if (tuning) bar.tuning = tuning;
  return bar;
}
