// Makes the bars of one staff from the notes and signs of its part.
import { compare, ZERO } from "../../../music/fraction.ts";
import { marksOfHead } from "../../../music/instruments/techniques.ts";
import { findFrets, standardTuning, type Tuning } from "../../../music/instruments/tuning.ts";
import { C_MAJOR, spellInKey } from "../../../music/pitch/key.ts";
import { midiNumber } from "../../../music/pitch/pitch.ts";
import { type Head, type Note, type SettingChange, type StaffBar, type StaffSetting } from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import { maxOf, range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { pastBarLine } from "../bars.ts";
import {
  bareNote,
  EVERY_STAFF,
  withGraces,
  type MeasuredBar,
  type NeutralHead,
  type NeutralNote,
  type NeutralPart,
  type PlacedSign,
} from "../form.ts";
import { byTime, groupByBar } from "../time.ts";
import { chordSymbolsOf } from "./chord-symbols.ts";
import { fillVoice } from "./gaps.ts";
import { attachDynamics, attachLines, attachSlurs, type NotePair, type PairedLine } from "./spans.ts";
import { attachVerses } from "./verses.ts";
import { assignVoices } from "./voices.ts";

/** From the lowest up, with a string only where it is not the one that would be chosen anyway. */
function headsOf(given: readonly NeutralHead[], drums: boolean, tuning: Tuning | undefined): Head[] {
  const heads = given
    .map((head) => {
      if (drums) return { ...head, pitch: spellInKey(head.midi, C_MAJOR) };
      return head.unpitched ? { ...head, midi: midiNumber(head.pitch) } : head;
    })
    .sort((a, b) => a.midi - b.midi);
  const free = heads.map((head) => ({ ...head, string: undefined }));
  // A harmonic would be looked for on other strings than a plain note.
  const hasHarmonic = given.some((head) => marksOfHead(head.owner, head).includes("harmonic"));
  const usual = tuning && !hasHarmonic && findFrets(free, tuning);
  return usual && heads.every(({ string }, at) => string === usual[at]?.string) ? free : heads;
}

function noteOf(note: NeutralNote, heads: readonly Head[]): Note {
  const { kind, start, length, grace, syllables: lyrics, chord, opens, closes } = note;
  const marks = note.marks.length > 0 ? note.marks : undefined;

  return { kind, start, length, heads, place: NOWHERE, chord, grace, marks, opens, closes, lyrics };
}

/** What holds at the start of each bar, and what changes in it. */
function settingsOf(
  part: NeutralPart,
  isTab: boolean,
  notes: readonly NeutralNote[],
  signs: Map<number, PlacedSign[]>,
  scoreBars: readonly MeasuredBar[],
): Pick<StaffBar, "setting" | "changes">[] {
  const heads = notes.flatMap((note) => note.heads);
  const hasDrums = part.drums === true || heads.some(({ unpitched }) => unpitched);
  const isDrums = part.drums === true || (hasDrums && heads.every(({ unpitched }) => unpitched));
  const { program, volume } = part;
  const clef = isDrums ? "percussion" : "treble";
  let setting: StaffSetting = { clef, key: C_MAJOR, program, volume, pattern: "block", swing: false };
  const changed = (sign: PlacedSign): Partial<StaffSetting> | undefined => {
    if (sign.type === "key") return { key: sign.key };
    if (sign.type === "program") return { program: sign.program };
    if (sign.type === "lines") return isTab ? undefined : { lines: sign.lines };
    if (sign.type === "swing") return { swing: sign.swing };
    if (sign.type !== "clef" || isDrums) return undefined;
    // Under a percussion clef, notes with pitches would be taken for drums.
    return { clef: sign.clef === "percussion" && !hasDrums && heads.length > 0 ? "treble" : sign.clef };
  };
  return scoreBars.map(({ length }, bar) => {
    let first = setting;
    const changes: SettingChange[] = [];
    for (const sign of signs.get(bar) ?? []) {
      const change = changed(sign);
      if (!change || compare(sign.start, length) >= 0) continue;
      setting = { ...setting, ...change };
      if (sign.start.n === 0) first = setting;
      else changes.push({ start: sign.start, setting });
    }
    return { setting: first, changes };
  });
}

export function staffBars(
  part: NeutralPart,
  staff: number,
  scoreBars: readonly MeasuredBar[],
  spans: { readonly slurs: readonly NotePair[]; readonly lines: readonly PairedLine[] },
  losses: Losses,
): StaffBar[] {
  const notes = part.notes.filter((note) => note.staff === staff);
  // A dynamic at the end of a bar is printed there.
  const own = part.signs
    .filter((sign) => sign.staff === staff || sign.staff === EVERY_STAFF)
    .map((sign) => (sign.type === "dynamic" || sign.type === "words" ? sign : pastBarLine(sign, scoreBars)))
    .sort(byTime);
  const signs = groupByBar(own);
  const slurs = spans.slurs.filter(([from]) => from.staff === staff);
  const assigned = assignVoices(notes, slurs, losses);
  const written = new Set(part.notes.map(({ bar }) => bar));
  const bars = scoreBars.map(({ length }, bar) => {
    const kind = written.has(bar) ? "silence" : "rest";
    const empty = bareNote({ kind, bar, staff, start: ZERO, length, voiceId: "" });
    const standing = (signs.get(bar) ?? []).filter(({ type, start }) => type !== "span" && start.d <= 64);
    const cuts = standing.slice(0, 64).map(({ start }) => start);
    return Array.from(assigned[bar] ?? [[]], (voice = [], index) => fillVoice(voice, empty, index === 0 ? cuts : []));
  });
  const count = maxOf(bars, ({ length }) => length);
  const voices = range(0, count).map((voice) => bars.flatMap((bar) => bar[voice] ?? []));
  const all = voices.flat().sort(byTime);
  const printed = new Set(all.filter(({ kind }) => kind !== "silence").map(({ bar }) => bar));
  const anchors = all.filter(({ kind, bar }) => kind !== "silence" || !printed.has(bar));
  attachSlurs(slurs, voices.map(withGraces), losses);
  attachDynamics(own, anchors, losses);
  const ownLines = spans.lines.filter(({ from }) => from.staff === staff);
  attachLines(ownLines, anchors, losses);
  const unsung = attachVerses(notes, voices[0] ?? []);
  losses.add("syllables with no note in the first voice became words over the staff", unsung.length);
  const words = groupByBar([...own, ...unsung].sort(byTime));

  const { tab, tuning: strings, lines = 6, capo = 0 } = part.staves[staff] ?? {};
  // The lines of tab are its strings.
  const isTab = strings !== undefined || own.some((sign) => sign.type === "clef" && sign.clef === "tab");
  return settingsOf(part, isTab, notes, signs, scoreBars).map(({ setting, changes }, bar) => {
    const tuning =
      tab || setting.clef === "tab" ? (strings ?? standardTuning(tab ? 6 : Math.max(lines, 4), "g")) : undefined;
    const isDrums = ({ start }: NeutralNote): boolean =>
      (changes.findLast((change) => compare(change.start, start) <= 0)?.setting ?? setting).clef === "percussion";
    const stopped = tuning?.map((open) => open + capo);
    const here = words.get(bar) ?? [];
    return {
      setting,
      changes,
      voices: (bars[bar] ?? []).map((notes) =>
        withGraces(notes).map((note) => noteOf(note, headsOf(note.heads, isDrums(note), stopped))),
      ),
      symbols: chordSymbolsOf(here, bars[bar]?.[0] ?? [], losses),
      remarks: here.flatMap((sign) =>
        sign.type === "words" ? { start: sign.start, text: sign.text, place: NOWHERE } : [],
      ),
      openSpans: [],
      tuning,
    };
  });
}
