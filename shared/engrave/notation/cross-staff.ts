// A voice may have notes on the next staff of its part. That staff lays them out among its own, as a guest voice.
import { readFigures } from "../../music/figures.ts";
import { crossingOf } from "../../music/marked-note.ts";
import { hasSpanOfKind, type Note, type StaffBar } from "../../score/index.ts";
import { Memo } from "../../util/memo.ts";

/** A voice of the staff above (-1) or below (1), whole, of which only the notes that cross are printed. */
export interface GuestVoice {
  readonly from: number;
  readonly voice: number;
  readonly notes: readonly Note[];
}

/** A staff's bar, with what it needs to know of its neighbours if notes cross between them. */
export interface CrossedBar extends StaffBar {
  readonly guests?: readonly GuestVoice[];
  /** The ways in which it has a staff to cross to. */
  readonly ways?: readonly number[];
  /** Those of them in which words or lines stand between the staves, so that no beam can. */
  readonly blocked?: readonly number[];
}

/** How many staves from its own a note is printed. */
export function offsetOf(note: Note, ways: readonly number[] = []): number {
  const way = ways.length > 0 ? crossingOf(note) : 0;
  return ways.includes(way) ? way : 0;
}

const crosses = (bar: StaffBar | undefined): boolean =>
  bar?.voices.some((notes) => notes.some((note) => note.marks && crossingOf(note))) ?? false;

const guestsFrom = (bar: StaffBar | undefined, from: number): GuestVoice[] =>
  bar?.voices.flatMap((notes, voice) =>
    notes.some((note) => crossingOf(note) === -from) ? { from, voice, notes } : [],
  ) ?? [];

const hasLine = ({ voices }: StaffBar, ottava: number): boolean =>
  voices.some((notes) => notes.some((note) => note.ottava === ottava));

const hasInkBetween = (upper: StaffBar, lower: StaffBar): boolean =>
  upper.voices.some((notes) => notes.some(({ lyrics }) => lyrics)) ||
  upper.remarks.some(({ text }) => readFigures(text)) ||
  hasLine(upper, -1) ||
  hasLine(lower, 1) ||
  lower.symbols.length > 0;

const crossedBars = new Memo<CrossedBar>();

/** The staves of one bar. `parts` has the part of each. */
export function withGuests(staves: readonly StaffBar[], parts: readonly number[]): readonly CrossedBar[] {
  if (staves.length < 2 || !staves.some(crosses)) return staves;
  return staves.map((bar, index) => {
    const [above, below] = [index - 1, index + 1].map((at) =>
      parts[at] === parts[index] && !bar.tuning && !staves[at]?.tuning ? staves[at] : undefined,
    );
    if (![above, bar, below].some(crosses)) return bar;
    return crossedBars.get(bar, [above, below], () => ({
      ...bar,
      guests: [...guestsFrom(above, -1), ...guestsFrom(below, 1)],
      ways: [...(above ? [-1] : []), ...(below ? [1] : [])],
      blocked: [
        ...(above && hasInkBetween(above, bar) ? [-1] : []),
        ...(below && hasInkBetween(bar, below) ? [1] : []),
      ],
    }));
  });
}

/** Whether a slur starts or ends in a voice that crosses to or from this staff. */
export function isSlurredAcross({ voices, guests = [] }: CrossedBar): boolean {
  const isSlurred = ({ opens, closes }: Note): boolean => hasSpanOfKind(opens, "slur") || hasSpanOfKind(closes, "slur");
  return [...voices, ...guests.map(({ notes }) => notes)].some(
    (notes) => notes.some(crossingOf) && notes.some(isSlurred),
  );
}
