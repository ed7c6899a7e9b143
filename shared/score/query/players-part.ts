// One player's part, taken out of a score.
import { compare, type Fraction } from "../../music/fraction.ts";
import type { Bar, ChordSymbol, Note, Remark, Score, Staff, StaffBar } from "../model.ts";
import { playersSheet } from "../sheet/players-sheet.ts";

export interface PlayerPart {
  /** Never empty, and no other part of the score has it in any letter case. */
  readonly name: string;
  /** Indexes of `Score.staves`. */
  readonly staves: readonly number[];
}

/** Words that are typed at one staff, but set the pace of all. */
const PACE =
  /^(?:(?:poco|a|molto|più|meno) )*(?:rit|riten|ritenuto|ritardando|rall|rallentando|accel|accelerando|rubato|tempo|mosso|grave|largo|lento|adagio|andante|andantino|moderato|allegretto|allegro|vivace|presto|slower|faster)\b/i;

const plain = (name: string): string => name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();

/** The parts from the top. One with no name is called after its instrument. */
export function partsOf({ staves }: Score): PlayerPart[] {
  const parts: PlayerPart[] = [];
  staves.forEach(({ part, partName, name: own, options }, index) => {
    if (staves[index - 1]?.part === part) return;
    const wanted = partName || own || (options.instrument?.name ?? "Part");
    let name = wanted;
    for (let count = 2; findPart(parts, name); count++) name = `${wanted} ${count}`;
    parts.push({ name, staves: staves.flatMap((staff, at) => (staff.part === part ? at : [])) });
  });
  return parts;
}

/** The part of that name, in any letter case. */
export const findPart = <Named extends Pick<PlayerPart, "name">>(
  parts: readonly Named[],
  name: string,
): Named | undefined => parts.find((part) => plain(part.name) === plain(name));

const soundingAt = ({ voices: [notes] }: StaffBar, time: Fraction): Note | undefined =>
  notes?.findLast(({ start }) => compare(start, time) <= 0);

/** The symbols of another staff that a player's notes stand for, named as this player reads them. */
function followedSymbols(own: readonly StaffBar[], others: readonly StaffBar[]): ChordSymbol[] {
  const playing = own.find(({ voices: [notes] }) => notes?.some(({ chord, kind }) => chord && kind !== "rest"));
  const leader = others.find(({ symbols }) => symbols.length > 0);
  if (!playing || !leader || own.some(({ symbols }) => symbols.length > 0)) return [];
  return leader.symbols.map((symbol) => ({
    ...symbol,
    chord: soundingAt(playing, symbol.start)?.chord ?? symbol.chord,
  }));
}

/** What other staves say of the pace, where the player's own say nothing of it. */
function paceRemarks(own: readonly StaffBar[], others: readonly StaffBar[]): Remark[] {
  const paceOf = ({ remarks }: StaffBar): Remark[] => remarks.filter(({ text }) => PACE.test(text));
  return own.flatMap(paceOf).length > 0 ? [] : (others.map(paceOf).find((some) => some.length > 0) ?? []);
}

function barOf(bar: Bar, part: PlayerPart): Bar {
  const own = bar.staves.filter((_, index) => part.staves.includes(index));
  const others = bar.staves.filter((_, index) => !part.staves.includes(index));
  const [symbols, remarks] = [followedSymbols(own, others), paceRemarks(own, others)];
  const staves = own.map((staff, index) =>
    index > 0 || symbols.length + remarks.length === 0
      ? staff
      : {
          ...staff,
          symbols: [...staff.symbols, ...symbols],
          remarks: [...remarks, ...staff.remarks].sort((a, b) => compare(a.start, b.start)),
        },
  );
  // The score's line and page ends were chosen for its own pages, and would cut long rests.
  return { ...bar, breakAfter: undefined, staves };
}

const hasWords = ({ staves }: Bar): boolean =>
  staves.some(({ voices }) => voices.some((voice) => voice.some(({ lyrics }) => lyrics?.some(Boolean))));

/** Whether a staff is for a guitar, a ukulele or the like, whose player reads chords as shapes. */
export const isFretted = ({ options }: Staff): boolean => options.instrument?.family === "fretted";

/** The capo that a staff prints the shapes for. Guitars and the unnamed part do, and others print what sounds. */
export const capoOf = (staff: Staff): number => (!staff.partName || isFretted(staff) ? staff.options.capo : 0);

/** A part as a score of its own, with its name under the title and every sign that belongs to the whole score. */
export function scoreOfPart(score: Score, part: PlayerPart): Score {
  const own = score.staves.filter((_, index) => part.staves.includes(index));
  if (own.length === score.staves.length) return score;
  const bars = score.bars.map((bar) => barOf(bar, part));
  // On one staff this hides nothing, and only joins rests.
  const rests = own.length === 1 && { hide_rests: true };
  const { subtitle, layout } = score.options;
  const readsShapes = score.staves.some(isFretted) ? own.some(isFretted) : part.staves.includes(0);
  return {
    ...score,
    options: {
      ...score.options,
      ...rests,
      subtitle: subtitle ? `${subtitle} – ${part.name}` : part.name,
      // A chart shows words and chords, so it would leave out all that the others play.
      layout: bars.some(hasWords) ? layout : "score",
    },
    staves: own.map((staff) => ({ ...staff, part: 0, options: { ...staff.options, ...rests } })),
    bars,
    sheet: score.sheet && playersSheet(score.sheet, score.bars, bars),
    shapes: readsShapes ? score.shapes : [],
  };
}
