// Fits a staff's bars to the score's.
import QuickLRU from "quick-lru";
import { add, compare, equal, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import { NOWHERE, type Place } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { Memo } from "../../util/memo.ts";
import type { FinishedBar } from "../bars/bar-draft.ts";
import { EMPTY, fillerRest, padWithRests } from "../bars/filler-rests.ts";
import type { Note, StaffBar } from "../model.ts";
import type { StaffState } from "../structure/staff-state.ts";

const fitted = new Memo<StaffBar>();

/** Whether the last of a list, which is in order, starts before a time. */
const endsBefore = (list: readonly Pick<Note, "start">[], time: Fraction): boolean =>
  list.length === 0 || compare(list[list.length - 1]?.start ?? ZERO, time) < 0;

/** Pads a bar with rests: at its end, or in a pickup at its start. */
export function fitBar({ bar, filled, close }: FinishedBar, length: Fraction, pickup: boolean): StaffBar {
  const { symbols, changes, remarks } = bar;
  const mayOverhang = symbols.length + changes.length > 0;
  const overhangs =
    mayOverhang && !(endsBefore(symbols, length) && endsBefore(changes, length) && endsBefore(remarks, length));
  if (equal(filled, length) && !overhangs) return bar;
  return fitted.get(bar, [length.n, length.d, pickup], () => {
    const shift = pickup ? subtract(length, filled) : ZERO;
    const moved = <T extends Pick<Note, "start" | "grace">>(list: readonly T[]): T[] =>
      list
        .map((one) => ({ ...one, start: add(one.start, shift) }))
        .filter(({ start, grace }) => compare(start, length) < (grace ? 1 : 0));
    const voices = bar.voices.map((notes, voice) => {
      const typed = moved(notes.filter((note) => !note.filler));
      return padWithRests(typed, voice, length, notes[0]?.place ?? close?.place ?? NOWHERE);
    });
    return { ...bar, voices, changes: moved(changes), symbols: moved(symbols), remarks: moved(remarks) };
  });
}

const silent = new WeakMap<StaffState, QuickLRU<string, StaffBar>>();

/** A bar in which a staff has nothing to play. */
export function silentBar(state: StaffState, length: Fraction, place: Place): StaffBar {
  const bars = getOrAdd(silent, state, () => new QuickLRU({ maxSize: 200 }));
  const { setting, tuning } = state;
  return getOrAdd(bars, `${length.n}/${length.d} ${place.line}`, () => ({
    setting,
    changes: EMPTY,
    voices: [[fillerRest(0, ZERO, length, place)]],
    symbols: EMPTY,
    remarks: EMPTY,
    openSpans: EMPTY,
    ...(tuning && { tuning }),
  }));
}
