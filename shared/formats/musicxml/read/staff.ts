// Makes the bars of one staff from what its part was found to hold.
import { compare, ZERO } from "../../../music/fraction.ts";
import { C_MAJOR, spellInKey } from "../../../music/pitch/key.ts";
import { midiNumber } from "../../../music/pitch/pitch.ts";
import { findFrets, standardTuning, type Tuning } from "../../../music/instruments/tuning.ts";
import type { Head, Note, StaffSetting, SettingChange, StaffBar } from "../../../score/model.ts";
import { NOWHERE } from "../../../syntax/diagnostic.ts";
import type { Losses } from "../../losses.ts";
import { carried, type Frame } from "./bars.ts";
import {
  byTime,
  EVERY_STAFF,
  groupBy,
  plainSound,
  type FoundHead,
  type Part,
  type PlacedSign,
  type Sound,
} from "./found.ts";
import { fillLane } from "./gaps.ts";
import { dealLanes } from "./lanes.ts";
import { hangDynamics, hangLines, hangSlurs, type Line, type Slur } from "./spans.ts";
import { symbolsOf } from "./symbols.ts";
import { singVerses } from "./verses.ts";

export const withGraces = (sounds: readonly Sound[]): Sound[] => sounds.flatMap((sound) => [...sound.graces, sound]);

/** From the lowest up, with a string only where it is not the one that would be chosen anyway. */
function headsOf(found: readonly FoundHead[], drums: boolean, tuning: Tuning | undefined): Head[] {
  const heads = found
    .map(({ pitch, midi, unpitched, tie, tiedFrom, finger, string }) => ({
      pitch: drums ? spellInKey(midi, C_MAJOR) : pitch,
      midi: unpitched && !drums ? midiNumber(pitch) : midi,
      tie,
      tiedFrom,
      finger,
      string,
    }))
    .sort((a, b) => a.midi - b.midi);
  const free = heads.map((head) => ({ ...head, string: undefined }));
  const usual = tuning && findFrets(free, tuning);
  return usual && heads.every(({ string }, at) => string === usual[at]?.string) ? free : heads;
}

function noteOf(sound: Sound, heads: readonly Head[]): Note {
  const { kind, start, length, grace, marks, opens, closes, syllables, chord } = sound;
  return {
    kind,
    start,
    length,
    heads,
    place: NOWHERE,
    ...(chord && { chord }),
    ...(grace && { grace }),
    ...(marks.length > 0 && { marks }),
    ...(opens.length > 0 && { opens }),
    ...(closes.length > 0 && { closes }),
    ...(syllables && { lyrics: Array.from(syllables) }),
  };
}

/** What holds at the start of each bar, and what changes in it. */
function settingsOf(
  part: Part,
  sounds: readonly Sound[],
  signs: Map<number, PlacedSign[]>,
  frames: readonly Frame[],
): Pick<StaffBar, "setting" | "changes">[] {
  const heads = sounds.flatMap((sound) => sound.heads);
  const hasDrums = part.drums || heads.some(({ unpitched }) => unpitched);
  const isDrums = part.drums || (hasDrums && heads.every(({ unpitched }) => unpitched));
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
  return frames.map(({ length }, bar) => {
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

export interface Links {
  readonly slurs: readonly Slur[];
  readonly lines: readonly Line[];
}

export function staffBars(
  part: Part,
  staff: number,
  frames: readonly Frame[],
  links: Links,
  losses: Losses,
): StaffBar[] {
  const sounds = part.sounds.filter((sound) => sound.staff === staff);
  // A dynamic at the end of a bar is printed there.
  const own = part.signs
    .filter((sign) => sign.staff === staff || sign.staff === EVERY_STAFF)
    .map((sign) => (sign.type === "dynamic" || sign.type === "words" ? sign : carried(sign, frames)))
    .sort(byTime);
  const signs = groupBy(own, ({ bar }) => bar);
  const slurs = links.slurs.filter(([from]) => from.staff === staff);
  const dealt = dealLanes(sounds, slurs, losses);
  const written = new Set(part.sounds.map(({ bar }) => bar));
  const bars = frames.map(({ length }, bar) =>
    Array.from(dealt[bar] ?? [[]], (lane: Sound[] | undefined, index) => {
      const empty = plainSound({
        kind: written.has(bar) ? "silence" : "rest",
        bar,
        staff,
        start: ZERO,
        length,
        voice: "",
        lane: index,
      });
      const asides =
        index > 0 ? [] : (signs.get(bar) ?? []).filter(({ type, start }) => type !== "span" && start.d <= 64);
      return fillLane(
        lane ?? [],
        empty,
        asides.slice(0, 64).map(({ start }) => start),
      );
    }),
  );
  const count = bars.reduce((most, lanes) => Math.max(most, lanes.length), 0);
  const lanes = Array.from({ length: count }, (_, lane) => bars.flatMap((bar) => bar[lane] ?? []));
  const all = lanes.flat().sort(byTime);
  const printed = new Set(all.filter(({ kind }) => kind !== "silence").map(({ bar }) => bar));
  const anchors = all.filter(({ kind, bar }) => kind !== "silence" || !printed.has(bar));
  hangSlurs(slurs, lanes.map(withGraces), losses);
  hangDynamics(own, anchors, losses);
  hangLines(
    links.lines.filter(({ from }) => from.staff === staff),
    anchors,
    losses,
  );
  const unsung = singVerses(sounds, lanes[0] ?? []);
  losses.add("syllables with no note in the first voice became words over the staff", unsung.length);
  const words = groupBy([...own, ...unsung].sort(byTime), ({ bar }) => bar);

  const { tab, tuning: strings, lines = 6 } = part.staves[staff] ?? {};
  return settingsOf(part, sounds, signs, frames).map(({ setting, changes }, bar) => {
    const tuning =
      tab || setting.clef === "tab" ? (strings ?? standardTuning(tab ? 6 : Math.max(lines, 4), "g")) : undefined;
    const isDrums = ({ start }: Sound): boolean =>
      (changes.findLast((change) => compare(change.start, start) <= 0)?.setting ?? setting).clef === "percussion";
    const here = words.get(bar) ?? [];
    return {
      setting,
      changes,
      voices: (bars[bar] ?? []).map((lane) =>
        withGraces(lane).map((sound) => noteOf(sound, headsOf(sound.heads, isDrums(sound), tuning))),
      ),
      symbols: symbolsOf(here, bars[bar]?.[0] ?? [], losses),
      remarks: here.flatMap((sign) =>
        sign.type === "words" ? { start: sign.start, text: sign.text, place: NOWHERE } : [],
      ),
      openSpans: [],
      ...(tuning && { tuning }),
    };
  });
}
