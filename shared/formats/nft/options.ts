// Writes options, and works out those that give a staff its setting.
import { PROGRAM_NAMES } from "../../music/instruments/midi-programs.ts";
import { intervalToConcert, keyName, transposeKey } from "../../music/pitch/key.ts";
import { midiNumber } from "../../music/pitch/pitch.ts";
import type { StaffBar, StaffSetting } from "../../score/index.ts";

export type OptionTexts = Readonly<Record<string, string>>;

/** The options that name a piece and its makers, besides its title. */
export const CREDITS = ["subtitle", "artist", "composer", "lyricist", "translator", "arranger", "copyright"] as const;

export const optionsText = (options: OptionTexts): string => {
  const list = Object.entries(options).map(([name, value]) => `${name} = ${value}`);
  return list.length > 0 ? `{ ${list.join(", ")} }` : "";
};

export const differingOptions = (wanted: OptionTexts, given: OptionTexts): OptionTexts =>
  Object.fromEntries(Object.entries(wanted).filter(([name, value]) => given[name] !== value));

/** The options that give a setting, on a staff that sounds `pitch` semitones above its print. */
export function settingTexts(
  { clef, key, program, volume, swing, style, lines = 5 }: StaffSetting,
  pitch: number,
): OptionTexts {
  const common = { clef, volume: `${volume}`, swing: `${swing}`, ...(style && { style }), staff_size: `${lines}` };
  if (clef === "percussion") return common;
  const instrument = PROGRAM_NAMES[program] ?? "";
  return { key: keyName(transposeKey(key, intervalToConcert(key, pitch))), instrument, pitch: `${pitch}`, ...common };
}

/** How far a bar sounds above its print, if it has a note to tell by. */
export function transpositionOfBar({ voices, setting }: StaffBar): number | undefined {
  const head = voices.flat().find(({ heads }) => heads.length > 0)?.heads[0];
  return head && setting.clef !== "percussion" ? head.midi - midiNumber(head.pitch) : undefined;
}
