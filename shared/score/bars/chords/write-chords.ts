// Writes a line of chords into bars: as music of its own, or as symbols over a line of notes.
import { add, compare, divide, fraction, subtract, ZERO, type Fraction } from "../../../music/fraction.ts";
import {
  isSound,
  NOWHERE,
  warning,
  type ChordLine,
  type Phrase,
  type Place,
  type Problem,
  type TypedSound,
} from "../../../syntax/index.ts";
import { getOrAdd } from "../../../util/get-or-add.ts";
import type { BarDraft } from "../bar-draft.ts";
import type { BarWriter } from "../bar-writer.ts";
import { printedChord } from "../../structure/staff-state.ts";
import { chordBeatsOf, hasOwnLength, type ChordBeats } from "./chord-beats.ts";
import { expandGroups, type FlatItem } from "../groups.ts";
import { printedRemark, putSymbols, type ItemWriter, type PendingSymbol, type TextAnchor } from "../item-writer.ts";

const hasPlainBarLine = (items: readonly FlatItem[]): boolean =>
  items.some((item) => item.type === "barline" && item.style === "plain");
const typedLength = ({ length, doublings }: TypedSound, bar: Fraction): Fraction =>
  length ?? divide(bar, fraction(2 ** Math.max(0, -doublings)));
const sum = (lengths: readonly Fraction[]): Fraction => lengths.reduce(add, ZERO);

/** Cuts a line after each bar line. A bar that starts with a share goes on with the chord before it. */
function splitBars(items: readonly FlatItem[]): FlatItem[][] {
  const bars: FlatItem[][] = [[]];
  let [last, begun]: [TypedSound | undefined, boolean] = [undefined, false];
  for (const item of items) {
    if (item.type === "share" && !begun && last)
      bars.at(-1)?.push({ ...last, place: item.place, length: undefined, doublings: 0, marking: undefined });
    else bars.at(-1)?.push(item);
    if (isSound(item)) last = item;
    begun = item.type !== "barline" && (begun || isSound(item) || item.type === "share");
    if (item.type === "barline") bars.push([]);
  }
  return bars;
}

/** The length of each chord of a bar that has none typed, in order. Earlier shares get the spare beats. */
function shareBar(items: readonly FlatItem[], { meter, length }: BarDraft): Fraction[] {
  const counts: number[] = [];
  let left = length;
  for (const item of items) {
    if (isSound(item) && hasOwnLength(item)) left = subtract(left, typedLength(item, length));
    else if (isSound(item)) counts.push(1);
    else if (item.type === "share" && counts.length > 0) counts.push((counts.pop() ?? 0) + 1);
  }
  const total = counts.reduce((all, count) => all + count, 0);
  const room = left.n > 0 ? left : length;
  const beats = compare(room, meter.length) === 0 ? meter.beats : [];
  const [each, spare] = [Math.floor(beats.length / total), beats.length % total];
  const beat = (share: number): number => share * each + Math.min(share, spare);
  let shares = 0;
  return counts.map((count) => {
    const from = shares;
    shares += count;
    return each > 0 ? sum(beats.slice(beat(from), beat(shares))) : divide(room, fraction(total, count));
  });
}

/** Writes a chord line that has `!beats`. It goes on in a bar that another such line has left open. */
function writeTimedLine(phrase: Phrase, beatsOf: ChordBeats, items: ItemWriter, writer: BarWriter): void {
  const { place = NOWHERE, cutsBar } = phrase.beats ?? {};
  if (!writer.drafts[writer.cursor.bar]?.chordal) items.endBar(place);
  for (const item of expandGroups(phrase.items)) {
    if (isSound(item)) items.sound(item, beatsOf(item, writer.draft.meter));
    else items.write(item);
  }
  items.finish();
  if (!cutsBar || writer.cursor.at.n === 0) return;
  [writer.draft.length, writer.draft.hasOwnLength] = [writer.cursor.at, true];
  items.endBar(place);
}

/** Writes a chord line. With no `!beats` it starts a bar, and its end ends one. */
export function writeChordLine(phrase: Phrase, items: ItemWriter, writer: BarWriter): void {
  const beatsOf = chordBeatsOf(phrase, writer.problems);
  if (beatsOf) return writeTimedLine(phrase, beatsOf, items, writer);
  const flat = expandGroups(phrase.items);
  const [first, last] = [flat[0], flat.at(-1)];
  if (!first || !last) return;
  items.endBar(first.place);
  const shared = hasPlainBarLine(flat);
  for (const bar of shared ? splitBars(flat) : [flat]) {
    let shares: Fraction[] | undefined;
    for (const item of bar) {
      if (shared && isSound(item)) shares ??= shareBar(bar, writer.draft).reverse();
      if (shared && isSound(item) && !hasOwnLength(item)) items.sound(item, shares?.pop());
      else items.write(item);
    }
  }
  items.finish();
  items.endBar(last.place);
}

/** Each chord goes to the note under it, or the next one. Those left over share the last note. */
function placeChordsByColumn(above: ChordLine, anchors: readonly TextAnchor[], writer: BarWriter): void {
  const symbols = new Map<TextAnchor, PendingSymbol[]>();
  let next = 0;
  for (const { chord, place, column } of above.chords) {
    while (next < anchors.length - 1 && (anchors[next]?.endColumn ?? 0) <= column) next++;
    const anchor = anchors[Math.min(next++, anchors.length - 1)];
    if (!anchor) return;
    getOrAdd(symbols, anchor, () => []).push({ chord: printedChord(chord, writer), place });
  }
  for (const [anchor, list] of symbols) putSymbols(anchor, list);
}

function chordsLeftOver(place: Place): Problem {
  const message = "there are more bars of chords than of notes under them";
  return warning("chords-left-over", place, message, "move these chords over the next line of notes");
}

/** The chord line keeps its own time, bar for bar from the first full bar under it. */
function placeChordsByBar(flat: readonly FlatItem[], drafts: readonly BarDraft[], writer: BarWriter): void {
  const bars = splitBars(flat).filter((bar) => bar.some((item) => isSound(item) || item.type === "same-bar"));
  let chords: readonly FlatItem[] = [];
  for (const [index, bar] of bars.entries()) {
    const [draft, place] = [drafts[index], bar[0]?.place];
    if (bar.some(isSound)) chords = bar;
    if (!draft) {
      if (place) writer.problems.push(chordsLeftOver(place));
      return;
    }
    const shares = shareBar(chords, draft).reverse();
    let start = ZERO;
    for (const sound of chords.filter(isSound)) {
      const inBar = compare(start, draft.length) < 0;
      if (sound.chord && inBar)
        draft.symbols.push({ start, chord: printedChord(sound.chord, writer), place: sound.place });
      start = add(start, hasOwnLength(sound) ? typedLength(sound, draft.length) : (shares.pop() ?? ZERO));
    }
  }
}

/** Each chord follows the one before by its `!beats`, from the first of the bars. */
function placeChordsByBeats(
  chords: readonly TypedSound[],
  beatsOf: ChordBeats,
  drafts: readonly BarDraft[],
  writer: BarWriter,
): void {
  let [bar, start] = [0, ZERO];
  for (const sound of chords) {
    const draft = drafts[bar];
    if (!draft) return void writer.problems.push(chordsLeftOver(sound.place));
    if (sound.chord) draft.symbols.push({ start, chord: printedChord(sound.chord, writer), place: sound.place });
    start = add(start, beatsOf(sound, draft.meter) ?? typedLength(sound, draft.length));
    for (let full: BarDraft | undefined = draft; full && compare(start, full.length) >= 0; full = drafts[++bar])
      start = subtract(start, full.length);
  }
}

/** Puts the chords of the line above over the notes that have just been written. */
export function putChordsOverNotes(above: ChordLine, anchors: readonly TextAnchor[], writer: BarWriter): void {
  const [first] = anchors;
  if (!first) return;
  const flat = expandGroups(above.items);
  for (const item of flat) {
    if (item.type !== "remark" && item.type !== "quoted") continue;
    const { draft, note } = anchors.find(({ note }) => note.place.to > item.place.from) ?? first;
    draft.remarks.push({ start: note.start, text: printedRemark(item.text, writer), place: item.place });
  }
  const beatsOf = chordBeatsOf(above, writer.problems);
  if (!beatsOf && !hasPlainBarLine(flat)) return placeChordsByColumn(above, anchors, writer);
  const drafts = writer.drafts.slice(writer.drafts.indexOf(first.draft));
  const isPartial = first.note.start.n > 0 || compare(first.draft.filled, first.draft.meter.length) < 0;
  const skipsFirst = isPartial && !first.draft.hasOwnLength && drafts.length > 1;
  const fullBars = skipsFirst ? drafts.slice(1) : drafts;
  if (beatsOf) placeChordsByBeats(flat.filter(isSound), beatsOf, fullBars, writer);
  else placeChordsByBar(flat, fullBars, writer);
}
