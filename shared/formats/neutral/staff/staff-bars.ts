// Makes the bars of one staff from the notes and signs of its part.
import { compare, ZERO } from "../../../music/fraction.ts";
import { findFrets, standardTuning, type Tuning } from "../../../music/instruments/tuning.ts";
import { C_MAJOR, spellInKey } from "../../../music/pitch/key.ts";
import { midiNumber } from "../../../music/pitch/pitch.ts";
import {
  spanOf,
  type Head,
  type Note,
  type SettingChange,
  type StaffBar,
  type StaffSetting,
} from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import { groupBy } from "../../import/group-by.ts";
import type { Losses } from "../../losses.ts";
import { pastBarLine } from "../bars.ts";
import { bareNote, withGraces, type DraftBar, type DraftHead, type DraftNote, type DraftPart } from "../draft.ts";
import { EVERY_STAFF, type PlacedSign } from "../form.ts";
import { byTime } from "../time.ts";
import { chordSymbolsOf } from "./chord-symbols.ts";
import { fillVoice } from "./gaps.ts";
import { attachDynamics, attachLines, attachSlurs, type NotePair, type PairedLine } from "./spans.ts";
import { attachVerses } from "./verses.ts";
import { assignVoices } from "./voices.ts";

/** From the lowest up, with a string only where it is not the one that would be chosen anyway. */
function headsOf(drafts: readonly DraftHead[], drums: boolean, tuning: Tuning | undefined): Head[] {
  const heads = drafts
    .map(({ pitch, midi, unpitched, tie, tiedFrom, finger, string, marks }) => ({
      pitch: drums ? spellInKey(midi, C_MAJOR) : pitch,
      midi: unpitched && !drums ? midiNumber(pitch) : midi,
      tie,
      tiedFrom,
      finger,
      string,
      marks,
    }))
    .sort((a, b) => a.midi - b.midi);
  const free = heads.map((head) => ({ ...head, string: undefined }));
  const usual = tuning && findFrets(free, tuning);
  return usual && heads.every(({ string }, at) => string === usual[at]?.string) ? free : heads;
}

function noteOf(note: DraftNote, voice: number, heads: readonly Head[]): Note {
  const { kind, start, length, grace, marks, opens, closes, syllables, chord } = note;
  return {
    kind,
    start,
    length,
    heads,
    place: NOWHERE,
    ...(chord && { chord }),
    ...(grace && { grace }),
    ...(marks.length > 0 && { marks }),
    ...(opens.length > 0 && { opens: opens.map((span) => spanOf(span, voice)) }),
    ...(closes.length > 0 && { closes: closes.map((span) => spanOf(span, voice)) }),
    ...(syllables && { lyrics: Array.from(syllables) }),
  };
}

/** What holds at the start of each bar, and what changes in it. */
function settingsOf(
  part: DraftPart,
  notes: readonly DraftNote[],
  signs: Map<number, PlacedSign[]>,
  scoreBars: readonly DraftBar[],
): Pick<StaffBar, "setting" | "changes">[] {
  const heads = notes.flatMap((note) => note.heads);
  const hasDrums = part.drums === true || heads.some(({ unpitched }) => unpitched);
  const isDrums = part.drums === true || (hasDrums && heads.every(({ unpitched }) => unpitched));
  const { program, volume } = part;
  let setting: StaffSetting = {
    clef: isDrums ? "percussion" : "treble",
    key: C_MAJOR,
    program,
    volume,
    pattern: "block",
    swing: false,
  };
  const changed = (sign: PlacedSign): Partial<StaffSetting> | undefined => {
    if (sign.type === "key") return { key: sign.key };
    if (sign.type === "program") return { program: sign.program };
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

export interface PairedSpans {
  readonly slurs: readonly NotePair[];
  readonly lines: readonly PairedLine[];
}

export function staffBars(
  part: DraftPart,
  staff: number,
  scoreBars: readonly DraftBar[],
  spans: PairedSpans,
  losses: Losses,
): StaffBar[] {
  const notes = part.notes.filter((note) => note.staff === staff);
  // A dynamic at the end of a bar is printed there.
  const own = part.signs
    .filter((sign) => sign.staff === staff || sign.staff === EVERY_STAFF)
    .map((sign) => (sign.type === "dynamic" || sign.type === "words" ? sign : pastBarLine(sign, scoreBars)))
    .sort(byTime);
  const signs = groupBy(own, ({ bar }) => bar);
  const slurs = spans.slurs.filter(([from]) => from.staff === staff);
  const assigned = assignVoices(notes, slurs, losses);
  const written = new Set(part.notes.map(({ bar }) => bar));
  const bars = scoreBars.map(({ length }, bar) =>
    Array.from(assigned[bar] ?? [[]], (voice: DraftNote[] | undefined, index) => {
      const empty = bareNote({
        kind: written.has(bar) ? "silence" : "rest",
        bar,
        staff,
        start: ZERO,
        length,
        voiceId: "",
        voice: index,
      });
      const standing =
        index > 0 ? [] : (signs.get(bar) ?? []).filter(({ type, start }) => type !== "span" && start.d <= 64);
      return fillVoice(
        voice ?? [],
        empty,
        standing.slice(0, 64).map(({ start }) => start),
      );
    }),
  );
  const count = bars.reduce((most, voices) => Math.max(most, voices.length), 0);
  const voices = Array.from({ length: count }, (_, voice) => bars.flatMap((bar) => bar[voice] ?? []));
  const all = voices.flat().sort(byTime);
  const printed = new Set(all.filter(({ kind }) => kind !== "silence").map(({ bar }) => bar));
  const anchors = all.filter(({ kind, bar }) => kind !== "silence" || !printed.has(bar));
  attachSlurs(slurs, voices.map(withGraces), losses);
  attachDynamics(own, anchors, losses);
  attachLines(
    spans.lines.filter(({ from }) => from.staff === staff),
    anchors,
    losses,
  );
  const unsung = attachVerses(notes, voices[0] ?? []);
  losses.add("syllables with no note in the first voice became words over the staff", unsung.length);
  const words = groupBy([...own, ...unsung].sort(byTime), ({ bar }) => bar);

  const { tab, tuning: strings, lines = 6 } = part.staves[staff] ?? {};
  return settingsOf(part, notes, signs, scoreBars).map(({ setting, changes }, bar) => {
    const tuning =
      tab || setting.clef === "tab" ? (strings ?? standardTuning(tab ? 6 : Math.max(lines, 4), "g")) : undefined;
    const isDrums = ({ start }: DraftNote): boolean =>
      (changes.findLast((change) => compare(change.start, start) <= 0)?.setting ?? setting).clef === "percussion";
    const here = words.get(bar) ?? [];
    return {
      setting,
      changes,
      voices: (bars[bar] ?? []).map((notes, voice) =>
        withGraces(notes).map((note) => noteOf(note, voice, headsOf(note.heads, isDrums(note), tuning))),
      ),
      symbols: chordSymbolsOf(here, bars[bar]?.[0] ?? [], losses),
      remarks: here.flatMap((sign) =>
        sign.type === "words" ? { start: sign.start, text: sign.text, place: NOWHERE } : [],
      ),
      openSpans: [],
      ...(tuning && { tuning }),
    };
  });
}
