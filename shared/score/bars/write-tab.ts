// Writes a tab into bars. Its rhythm comes from a row of lengths over it, else from the spacing of its columns.
import { compare, fraction, multiply, subtract, toNumber, ZERO, type Fraction } from "../../music/fraction.ts";
import { harmonicAbove } from "../../music/instruments/techniques.ts";
import { standardTuning, stringPitch, type Tuning } from "../../music/instruments/tuning.ts";
import { spellInKey } from "../../music/pitch/key.ts";
import { warning, type TabBar, type TabBlock, type TabColumn } from "../../syntax/index.ts";
import type { Head } from "../model.ts";
import type { BarWriter } from "./bar-writer.ts";
import { drumHead, headOf, withFrets } from "./heads.ts";
import type { TextAnchor } from "./item-writer.ts";

const EIGHTH = fraction(1, 8);

/** String names give the tuning, else the staff's own strings do, else the standard ones. */
export function tabTuning({ names }: TabBlock, strings: Tuning | undefined): Tuning {
  const standard = strings && strings.length >= names.length ? strings : standardTuning(names.length, names[0]);
  return names.map((name, index) => stringPitch(name, standard[index] ?? 0) ?? standard[index] ?? 0);
}

/** Where each column of a bar falls, rounded to sixteenths, or finer if there are more columns than that. */
function columnStarts({ from, to, columns }: TabBar, length: Fraction, drums: boolean): Fraction[] {
  const left = drums ? from : (columns[0]?.column ?? from);
  let slots = Math.max(1, Math.round(16 * toNumber(length)));
  // Each dash of a drum tab is a step of time, so triplets can be told.
  if (drums && [3, 6, 12, 24, 48].includes((to - from) / toNumber(length))) slots = to - from;
  while (slots < columns.length) slots *= 2;
  let previous = -1;
  return columns.map(({ column }, index) => {
    const nearest = Math.round(((column - left) / (to - left)) * slots);
    previous = Math.min(Math.max(nearest, previous + 1), slots - (columns.length - index));
    return multiply(length, fraction(previous, slots));
  });
}

function headsOf({ stops, place }: TabColumn, tuning: Tuning | undefined, { state, problems }: BarWriter): Head[] {
  if (!tuning) {
    const hits = [...new Map(stops.map((stop) => [stop.fret, stop])).values()];
    return hits.map(({ fret, marks }) => ({ ...drumHead(fret), ...(marks.length > 0 && { marks }) }));
  }
  const heads = stops
    .toSorted((a, b) => b.string - a.string)
    .map(({ string, fret, dead, marks }): Head => {
      const above = marks.includes("harmonic") ? harmonicAbove(fret) : fret;
      const head = headOf(spellInKey((tuning[string - 1] ?? 0) + above, state.typedKey), state, place, problems);
      return { ...head, string, fret, ...(dead && { dead }), ...(marks.length > 0 && { marks }) };
    });
  if (state.capoMove === 0) return state.options.transpose === 0 ? heads : withFrets(heads, tuning, state);
  const lowest = Math.min(...tuning) + state.options.capo;
  if (heads.some(({ midi }) => midi < lowest)) {
    const message = "this note lies under the capo, so the tab has it an octave higher";
    problems.push(warning("off-the-neck", place, message, "try a lower use_capo"));
  }
  const reached = heads.map((head) =>
    head.midi < lowest ? { ...head, midi: head.midi + 12, string: undefined } : head,
  );
  return withFrets(reached, tuning, state).map((head, at) => ({ ...head, midi: heads[at]?.midi ?? head.midi }));
}

/** Writes a tab. It starts a bar, and its end ends one. */
export function writeTab(tab: TabBlock, rhythm: readonly Fraction[] | undefined, writer: BarWriter): TextAnchor[] {
  const tuning = tab.drums ? undefined : tabTuning(tab, writer.state.strings);
  const anchors: TextAnchor[] = [];
  const rest = (length: Fraction, { place }: TabBar): unknown =>
    writer.write({ kind: "rest", length, heads: [], place, filler: true });
  const first = writer.cursor.bar + Number(writer.cursor.at.n > 0);
  for (const bar of tab.bars) {
    const { columns, place } = bar;
    if (bar === tab.bars[0]) writer.endBar(place);
    const barLength = writer.draft.length;
    const measured = !rhythm && (tab.bars.length > 1 || (tab.drums && bar.to - bar.from <= 16));
    const starts = measured ? columnStarts(bar, barLength, tab.drums) : [];
    if (columns.length === 0 || starts[0]?.n) rest(starts[0] ?? barLength, bar);
    if (tab.drums && !measured && !rhythm && columns[0] && columns[0].column > bar.from)
      rest(fraction(columns[0].column - bar.from, 16), bar);
    columns.forEach((column, index) => {
      const start = starts[index];
      const unmeasured = tab.drums ? fraction((columns[index + 1]?.column ?? bar.to) - column.column, 16) : EIGHTH;
      const length = start
        ? subtract(starts[index + 1] ?? barLength, start)
        : (rhythm?.[anchors.length] ?? rhythm?.at(-1) ?? unmeasured);
      const { draft } = writer;
      const note = writer.write({ kind: "note", length, heads: headsOf(column, tuning, writer), place: column.place });
      anchors.push({ ...column, draft, note });
    });
    const counted = rhythm !== undefined && tab.bars.length > 1 && compare(writer.cursor.at, barLength) < 0;
    writer.close({ place, checked: counted, upbeat: counted });
  }
  if (tuning) for (const draft of writer.drafts.slice(first)) draft.tuning = tuning;
  const last = anchors.at(-1)?.draft ?? writer.drafts[first];
  for (const remark of tab.remarks) last?.remarks.push({ start: ZERO, ...remark });
  return anchors;
}
