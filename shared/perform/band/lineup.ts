// Who is in the band, and which style it plays in each bar.
import { barSearch, type Note, type Score, type Staff } from "../../score/index.ts";
import type { StyleName } from "../../syntax/index.ts";
import type { Style } from "./style.ts";
import { BAND_STYLES } from "./styles.ts";

const BAND_PLAYERS = ["drums", "bass", "guitar", "keys"] as const;
export type BandPlayer = (typeof BAND_PLAYERS)[number];

/** The style in each bar as written: the one that any staff last changed to. A change in a bar waits for the next. */
export function stylesByBar({ bars }: Score): (Style | undefined)[] {
  const own: (StyleName | undefined)[] = [];
  let current: StyleName = "none";
  return bars.map(({ staves }) => {
    staves.forEach(({ setting: { style } }, staff) => {
      if (style && style !== own[staff]) current = style;
      own[staff] = style;
    });
    return BAND_STYLES[current];
  });
}

/** The chords of a staff with no name, or of a singer's, are only held for want of an accompanist. */
export const givesWayToBand = ({ partName, role, options: { instrument } }: Staff): boolean =>
  role === "chords" && (partName === "" || instrument?.family === "voice" || instrument?.family === "melody");

/** Whether a staff has a note anywhere that passes a test. */
export const hasNote = ({ bars }: Score, staff: number, test: (note: Note) => boolean): boolean =>
  bars.some(({ staves }) => staves[staff]?.voices.some((voice) => voice.some(test)));

const isChord = ({ chord, heads }: Note): boolean => heads.length > (chord ? 0 : 2);

const barsWithStyle = barSearch(({ setting: { style } }) => style !== undefined && style !== "none");

/** The band's players: none without a style, and none for a role that the score has a part for. */
export function lineupOf(score: Score): BandPlayer[] {
  if (barsWithStyle(score).length === 0) return [];
  const { staves } = score;
  const hasChords = staves.some(
    (staff, index) => staff.role === "chords" && !givesWayToBand(staff) && hasNote(score, index, isChord),
  );
  const isTaken = {
    drums: staves.some(({ role }) => role === "drums"),
    bass: staves.some(({ role, options }) => role === "bass" && options.instrument?.family !== "voice"),
    guitar: hasChords,
    keys: hasChords,
  };
  return BAND_PLAYERS.filter((player) => !isTaken[player]);
}
