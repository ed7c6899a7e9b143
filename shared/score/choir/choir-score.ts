// `choir` and `reduction` only change print, so the staves are rearranged as a score is engraved or exported.
import type { Clef } from "../../music/clef.ts";
import { PIANO } from "../../music/instruments/instruments.ts";
import { Memo } from "../../util/memo.ts";
import type { Bar, Score, Staff, StaffBar, StaffSetting } from "../model.ts";
import { joinSingers, splitSingers, traced, withoutWords, withWordsOf, wordsOf } from "./singers.ts";

const OPEN = { names: ["Soprano", "Alto", "Tenor", "Bass"], clefs: ["treble", "treble", "treble8", "bass"] } as const;
const CLOSED = { names: ["S. A.", "T. B."], clefs: ["treble", "bass"] } as const;

/** The indexes of the choir's staves: the first four that are sung and adjacent, else the first two. */
function choirOf(staves: readonly Staff[]): number[] | undefined {
  const isSung = (index: number): boolean => staves[index]?.options.instrument?.family === "voice";
  const runs = [4, 2].flatMap((size) => staves.map((_, from) => Array.from({ length: size }, (_, at) => from + at)));
  return runs.find((run) => run.every(isSung));
}

const withSetting = (bar: StaffBar, change: Partial<StaffSetting>): StaffBar => ({
  ...bar,
  setting: { ...bar.setting, ...change },
  changes: bar.changes.map(({ start, setting }) => ({ start, setting: { ...setting, ...change } })),
});

const inClefs = (bars: readonly StaffBar[], clefs: readonly Clef[]): StaffBar[] =>
  bars.map((bar, index) => withSetting(bar, { clef: clefs[index] ?? "treble" }));

function openBars(typed: readonly StaffBar[]): StaffBar[] {
  const singers = typed.length === 2 ? typed.flatMap(splitSingers) : typed;
  const leader = singers.find(wordsOf);
  // A lower singer follows the one who shares their staff in a closed score, if that one has words.
  const leaderOf = (index: number): StaffBar | undefined =>
    singers.slice(index - (index % 2), index).find(wordsOf) ?? leader;
  return inClefs(
    singers.map((bar, index) => withWordsOf(leaderOf(index), bar)),
    OPEN.clefs,
  );
}

/** The words stand between the staves, and under the men only where theirs differ. */
function closedBars(typed: readonly StaffBar[]): readonly StaffBar[] {
  const [soprano, alto, tenor, bass] = typed;
  if (!soprano || !alto || !tenor || !bass) return typed;
  const join = (upper: StaffBar, lower: StaffBar): StaffBar =>
    joinSingers(upper, wordsOf(upper) ? withoutWords(lower) : lower);
  const [women, men] = [join(soprano, alto), join(tenor, bass)];
  return inClefs([women, wordsOf(men) === wordsOf(women) ? withoutWords(men) : men], CLOSED.clefs);
}

function reducedBars(typed: readonly StaffBar[]): StaffBar[] {
  const hands = inClefs(closedBars(typed), CLOSED.clefs);
  return hands.map((bar) =>
    withSetting({ ...withoutWords(bar), symbols: [], remarks: [] }, { program: PIANO.program }),
  );
}

const choirStaves = new Memo<readonly Staff[]>();
const choirBars = new Memo<Bar>();

/** The score with its choir on the staves that `choir` asks for, over any `reduction`. The same bar gives the same bar. */
export function withChoirStaves(score: Score): Score {
  const { choir = "typed", reduction = false } = score.options;
  const indexes = choir !== "typed" || reduction ? choirOf(score.staves) : undefined;
  if (!indexes) return score;
  const [from = 0, size] = [indexes[0], indexes.length];
  const names =
    choir === "open" && size === 2 ? OPEN.names : choir === "closed" && size === 4 ? CLOSED.names : undefined;

  const staves = choirStaves.get(score.staves, [choir, reduction], () => {
    const typed = score.staves.slice(from, from + size);
    const like = (index: number, count: number): Staff => typed[Math.floor((index * size) / count)] as Staff;
    const singers = names?.map((name, at) => ({ ...like(at, names.length), name, partName: name, part: -2 - at }));
    const piano = (reduction ? typed.slice(0, 2) : []).map((staff): Staff => {
      return { ...staff, name: "Piano", partName: "Piano", part: -1, options: { ...staff.options, instrument: PIANO } };
    });
    const all = score.staves.toSpliced(from, size, ...(singers ?? typed), ...piano);
    let part = -1;
    return all.map((staff, at) => ({ ...staff, part: all[at - 1]?.part === staff.part ? part : ++part }));
  });

  const arranged = (bar: Bar): Bar => {
    const all = bar.staves.map(traced);
    const typed = all.slice(from, from + size);
    const singers = choir === "open" ? openBars(typed) : choir === "closed" ? closedBars(typed) : typed;
    return { ...bar, staves: all.toSpliced(from, size, ...singers, ...(reduction ? reducedBars(typed) : [])) };
  };
  const bars = score.bars.map((bar) => choirBars.get(bar, [choir, reduction, from, size], () => arranged(bar)));
  return { ...score, staves, bars };
}
