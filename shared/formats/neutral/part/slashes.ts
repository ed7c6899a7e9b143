// Turns bars of slashes into chords, as a chord line has them: one for each symbol, with all the words that it covers.
import type { Chord } from "../../../music/chords/chord.ts";
import { compare, subtract, ZERO } from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import {
  bareNote,
  type MeasuredBar,
  type NeutralLyric,
  type NeutralNote,
  type NeutralPart,
  type PlacedSign,
} from "../form.ts";
import { byTime, endOf, groupByBar } from "../time.ts";

type ChordSign = Extract<PlacedSign, { type: "chord" }>;

/** A word stays whole, under the chord where it starts. */
class ChordWords {
  /** By verse. */
  private readonly latest = new Map<string, { lyric: NeutralLyric; inWord: boolean }>();

  sing(chord: NeutralNote, { verse, text, hyphen }: NeutralLyric): void {
    const before = this.latest.get(verse);
    const goesOn = before && (before.inWord || chord.lyrics.includes(before.lyric));
    const lyric = goesOn ? before.lyric : { verse, text };
    if (goesOn) lyric.text += (before.inWord ? "" : " ") + text;
    else chord.lyrics.push(lyric);
    this.latest.set(verse, { lyric, inWord: hyphen === true });
  }
}

/** Cuts a bar at each symbol, and wherever slashes and rests meet. `held` is the chord that it starts under. */
function chordsOf(
  blank: NeutralNote,
  slashes: readonly NeutralNote[],
  symbols: readonly ChordSign[],
  held: Chord | undefined,
  hits: readonly NeutralNote[],
): NeutralNote[] {
  const cuts = [ZERO, ...symbols.map(({ start }) => start), ...slashes.flatMap((slash) => [slash.start, endOf(slash)])];
  const chords: NeutralNote[] = [];
  for (const start of cuts.filter((cut) => compare(cut, blank.length) < 0).sort(compare)) {
    const symbol = symbols.findLast((one) => compare(one.start, start) === 0);
    held = symbol?.chord ?? held;
    const isSlash = slashes.some((slash) => compare(slash.start, start) <= 0 && compare(start, endOf(slash)) < 0);
    const chord = symbol || isSlash ? held : undefined;
    const last = chords.at(-1);
    const isHit = hits.some((hit) => compare(hit.start, start) === 0);
    if (last && (compare(last.start, start) === 0 || (!symbol && !isHit && last.chord === chord))) continue;
    if (last) last.length = subtract(start, last.start);
    const length = subtract(blank.length, start);
    chords.push({
      ...bareNote(blank),
      kind: chord ? "slash" : "rest",
      start,
      length,
      chord,
      marks: chord && hits.length > 0 ? ["hit"] : [],
    });
  }
  return chords;
}

/** The slashes with stems, unless those only show chords that change off the beat, which a chord line does anyway. */
function hitsAmong(slashes: readonly NeutralNote[], symbols: readonly ChordSign[]): NeutralNote[] {
  const struck = slashes.filter(({ stem, isTied }) => stem !== undefined && !isTied);
  const isNamed = (slash: NeutralNote): boolean => symbols.some(({ start }) => compare(start, slash.start) === 0);
  const isOnBeats = slashes.every((slash) => slash.start.d <= 4 && endOf(slash).d <= 4);
  return isOnBeats || !struck.every(isNamed) ? struck : [];
}

/** More slashes or symbols than this in a bar are no lead sheet. */
const MOST_IN_A_BAR = 64;

function joinOnStaff(
  part: NeutralPart,
  staff: number,
  scoreBars: readonly MeasuredBar[],
  losses: Losses,
): NeutralNote[] {
  const bars = groupByBar(part.notes.filter((note) => note.staff === staff));
  const own = part.signs.filter((sign) => sign.type === "chord").filter((sign) => sign.staff === staff);
  const signs = groupByBar(own.sort(byTime));
  const words = new ChordWords();
  let latest: Chord | undefined;
  const replaced = new Set<PlacedSign>();
  const joined = scoreBars.flatMap(({ length }, bar) => {
    const [notes, held] = [bars.get(bar) ?? [], latest];
    const symbols = signs.get(bar) ?? [];
    latest = symbols.at(-1)?.chord ?? latest;
    const slashes = notes.filter(({ kind }) => kind === "slash");
    const isChords =
      latest !== undefined &&
      slashes.length + symbols.length > 0 &&
      slashes.length + symbols.length <= MOST_IN_A_BAR &&
      notes.every(({ kind, graces }) => kind !== "note" && graces.length === 0) &&
      symbols.every(({ start }) => start.d <= 64);
    if (!isChords) {
      for (const slash of slashes) slash.kind = "silence";
      losses.add("slashes with no chord, or in a bar with notes, were left out", slashes.length);
      return notes;
    }
    const blank = bareNote({ kind: "rest", bar, staff, start: ZERO, length, voiceId: notes[0]?.voiceId ?? "1" });
    const chords = chordsOf(blank, slashes, symbols, held, hitsAmong(slashes, symbols));
    for (const note of notes.toSorted(byTime)) {
      const chord = chords.findLast(({ start }) => compare(start, note.start) <= 0) ?? blank;
      for (const lyric of note.lyrics) words.sing(chord, lyric);
      chord.marks = [...new Set([...chord.marks, ...note.marks])];
      chord.slurs.push(...note.slurs);
    }
    // A chord line names the chord of every bar, and has one chord at a time.
    for (const symbol of symbols) replaced.add(symbol);
    for (const { chord, start } of chords) if (chord) part.signs.push({ type: "chord", chord, bar, start, staff });
    const isKept = ({ chord }: ChordSign): boolean => chords.some((one) => one.chord?.name === chord.name);
    losses.add("chord symbols with no time of their own were left out", symbols.filter((one) => !isKept(one)).length);
    return chords;
  });
  part.signs = part.signs.filter((sign) => !replaced.has(sign));
  return joined;
}

export function joinSlashes(part: NeutralPart, scoreBars: readonly MeasuredBar[], losses: Losses): void {
  for (const staff of new Set(part.notes.filter(({ kind }) => kind === "slash").map((slash) => slash.staff)))
    part.notes = part.notes.filter((note) => note.staff !== staff).concat(joinOnStaff(part, staff, scoreBars, losses));
}
