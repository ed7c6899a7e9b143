// Joins the typed lines of a sheet to its bars, which have each chord's name for this player, and the notes to point at.
import type { Chord } from "../../../music/chords/chord.ts";
import { showChord, type ChordDisplay } from "../../../music/chords/show-chord.ts";
import { C_MAJOR } from "../../../music/pitch/key.ts";
import type { Bar, Score, Sheet, SheetGroup, SheetLine } from "../../../score/index.ts";
import type { LineId, Place } from "../../../syntax/index.ts";
import { Memo } from "../../../util/memo.ts";
import { eachInSteps, type Steps } from "../../../util/steps.ts";
import type { NotePosition } from "../../pages.ts";
import { keyAt } from "../../shown-chords.ts";
import { changeAt, type ChartEntry } from "../entries.ts";
import { addEntry } from "./upper-chords.ts";

/** What one bar has from one line. */
export interface BarShare {
  /** By the column of the text. The first for a column is the name that the player reads. */
  readonly chords: { readonly from: number; readonly chord: Chord }[];
  readonly notes: (Omit<NotePosition, "bar" | "box"> & { readonly place: Place })[];
}

export interface TypedEntry extends SheetGroup {
  readonly type: "typed";
  /** Each time that its lines are played: a section that is recalled by name has no other lines to point at. */
  readonly played: readonly { readonly bar: number; readonly share: BarShare }[];
  /** For a row of chords: the rows that it was typed in columns with, itself among them. */
  readonly table?: readonly SheetLine[];
}

const barShares = new Memo<Map<LineId, BarShare>>();
const namedLines = new Memo<SheetLine>();

function sharesOf({ staves }: Bar, player: number, display: ChordDisplay): Map<LineId, BarShare> {
  const shares = new Map<LineId, BarShare>();
  const shareOf = ({ line }: Place): BarShare => {
    const share = shares.get(line) ?? { chords: [], notes: [] };
    shares.set(line, share);
    return share;
  };
  const own = staves[player];
  for (const { chord, place, start } of own?.voices.flat() ?? [])
    if (chord && own)
      shareOf(place).chords.push({ from: place.from, chord: showChord(chord, display, keyAt(own, start)) });
  for (const { chord, place } of [own, ...staves].flatMap((one) => one?.symbols ?? []))
    shareOf(place).chords.push({ from: place.from, chord });
  staves.forEach(({ voices }, staff) =>
    voices.forEach((notes, voice) => {
      for (const note of notes) shareOf(note.place).notes.push({ note, staff, voice, place: note.place });
    }),
  );
  return shares;
}

/** The line with its chords named as they are where it is first played. `show` names those that never are. */
function withNames(line: SheetLine, played: TypedEntry["played"], show: (chord: Chord) => Chord): SheetLine {
  const names = new Map<number, Chord>();
  for (const { share } of played)
    for (const { from, chord } of share.chords) if (!names.has(from)) names.set(from, chord);
  // A length may be typed in front of a chord's name.
  let before = -1;
  const chords = line.map(({ chord, place }) => {
    let from = place.from;
    while (chord && !names.has(from) && from > Math.max(before, place.from - 8)) from--;
    if (chord) before = place.to;
    return chord && (names.get(from) ?? show(chord));
  });
  if (chords.every((chord, at) => chord?.name === line[at]?.chord?.name)) return line;
  const key = chords.map((chord) => chord?.name).join(" ");
  return namedLines.get(line, [key], () => line.map((stretch, at) => ({ ...stretch, chord: chords[at] })));
}

/** A line that only says where the capo goes, which is untrue under `use_capo`. */
const namesCapo = ({ style, lines: [line = []] }: SheetGroup): boolean =>
  style === "words" &&
  /^\W*capo\W+(?:(?:on|at|fret) )*(?:\d+(?:st|nd|rd|th)?|[ivx]+)(?: fret)?\W*$/i.test(
    line.map(({ text }) => text).join(" "),
  );

/** The rows from bars for each line of notes, the first time that it is played. */
function notatedEntries(entries: readonly ChartEntry[]): Map<LineId, ChartEntry[]> {
  const byLine = new Map<LineId, ChartEntry[]>();
  const seen = new Set<string>();
  for (const entry of entries) {
    if (entry.type !== "line" || entry.kind === "sheet") continue;
    const place = entry.cells.find(({ note }) => note && !note.filler)?.note?.place;
    const key = `${place?.line} ${place?.from} ${entry.label === undefined ? "" : entry.verse}`;
    if (!place || seen.has(key)) continue;
    seen.add(key);
    byLine.set(place.line, [...(byLine.get(place.line) ?? []), entry]);
  }
  return byLine;
}

/** A sheet's groups in their order. `fromBars` gives the chart that the bars would make, for lines of notes. */
export function* typedEntries(
  score: Score,
  { groups }: Sheet,
  player: number,
  fromBars: () => Steps<readonly ChartEntry[]>,
): Steps<(ChartEntry | TypedEntry)[]> {
  const { bars, options, staves } = score;
  const { show_chords: display = "typed" } = options;
  const show = (chord: Chord): Chord => showChord(chord, display, bars[0]?.staves[player]?.setting.key ?? C_MAJOR);
  const usesOwnCapo = staves[player]?.options.use_capo !== undefined;
  const playedOn = new Map<LineId | undefined, TypedEntry["played"][number][]>();
  yield* eachInSteps(bars, (bar, index) => {
    for (const [line, share] of barShares.get(bar, [player, display], () => sharesOf(bar, player, display))) {
      if (!playedOn.has(line)) playedOn.set(line, []);
      playedOn.get(line)?.push({ bar: index, share });
    }
  });
  const notated = notatedEntries(groups.some(({ style }) => style === "notes") ? yield* fromBars() : []);
  const idOf = (line: SheetLine): LineId => line[0]?.place.line ?? -1;
  const entries: (ChartEntry | TypedEntry)[] = [];
  let [nextBar, lastChange] = [1, ""];
  yield* eachInSteps(groups, (group, index) => {
    const ids = [...new Set(group.lines.map(idOf))];
    const played = ids.flatMap((id) => playedOn.get(id) ?? []).sort((a, b) => a.bar - b.bar);
    const isNamed = groups[index - 1]?.style === "words" && groups[index - 1]?.lines[0]?.[0]?.kind === "remark";
    // Changes are told up to the end of the first time through.
    let last = played[0]?.bar ?? -1;
    for (const { bar } of played) if (bar === last + 1) last = bar;
    for (; nextBar <= last; nextBar++) {
      const words = changeAt(score, bars[nextBar - 1] as Bar, bars[nextBar] as Bar, player);
      // A passage that is written out several times sets its tempo each time.
      if (words && words !== lastChange && !isNamed) entries.push({ type: "change", words });
      lastChange = words || lastChange;
    }
    if (group.style === "page") entries.push({ type: "page" });
    else if (group.style === "notes") entries.push(...ids.flatMap((id) => notated.get(id) ?? []));
    else if (!usesOwnCapo || !namesCapo(group)) {
      const lines = group.lines.map((line) => withNames(line, playedOn.get(idOf(line)) ?? [], show));
      addEntry(entries, { ...group, type: "typed", lines, played });
    }
  });
  return entries;
}
