// What the page remembers from one start to the next.
import * as v from "valibot";
import { namedMixSchema } from "../playback/index.ts";
import { between } from "../util/number-schema.ts";
import { AS_WRITTEN, playerViewSchema } from "./player-view.ts";

export const SPEEDS = { slowest: 0.25, fastest: 2, step: 0.05 } as const;
export const PACES = { slowest: 1, fastest: 40 } as const;

const settingsSchema = v.strictObject({
  view: v.picklist(["pages", "width"]),
  /**
   * `auto` is the layout that each piece asks for, and so is `sheets`, but for a chart of each plain chord sheet or tab.
   * Any but `auto` lasts until another song is opened.
   */
  layout: v.picklist(["auto", "sheets", "score", "chart", "grid"]),
  ...playerViewSchema.entries,
  /** Of the score; at 1 a page fits the width. */
  zoom: between(0.25, 4),
  /** The text's share of the window's width. */
  divider: between(0.1, 0.9),
  textSize: between(8, 40),
  /** What is open beside or under the text. */
  panel: v.picklist(["none", "outline", "problems", "cheatSheet"]),
  /** The name of the MIDI device to play on, or empty for the built-in sound. */
  output: v.string(),
  /** The name of the MIDI device to type with, or empty for none. */
  input: v.string(),
  /** 1 is as written. It and `loop` last until another song is opened. */
  speed: between(SPEEDS.slowest, SPEEDS.fastest),
  loop: v.boolean(),
  countIn: v.boolean(),
  metronome: v.boolean(),
  /** A note that is typed or clicked sounds. */
  audition: v.boolean(),
  /** The mix that exports of sound follow, if they do. It lasts until another song is opened. */
  exportedMix: v.union([v.literal(false), v.array(namedMixSchema)]),
  standTheme: v.picklist(["system", "light", "dark"]),
  /** How fast the stand scrolls: points of the music a second, whatever the size of its type. */
  standPace: between(PACES.slowest, PACES.fastest),
});

export type Settings = Readonly<v.InferOutput<typeof settingsSchema>>;

/** The settings that a link carries with its song. The rest suit a screen or a person, and stay the reader's own. */
export const linkedViewSchema = v.object({ layout: settingsSchema.entries.layout, ...playerViewSchema.entries });
export type LinkedView = v.InferOutput<typeof linkedViewSchema>;

export const DEFAULT_SETTINGS: Settings = {
  view: "pages",
  layout: "auto",
  ...AS_WRITTEN,
  zoom: 1,
  divider: 0.46,
  textSize: 13,
  panel: "none",
  output: "",
  input: "",
  speed: 1,
  loop: false,
  countIn: false,
  metronome: false,
  audition: true,
  exportedMix: false,
  standTheme: "system",
  standPace: 6,
};

/** New values for some settings. `undefined` is no value: it would erase the setting. */
export const settingsChangeSchema = v.pipe(
  v.partial(settingsSchema),
  v.check((change) => Object.values(change).every((value) => value !== undefined)),
);

const withDefaults = v
  .keyof(settingsSchema)
  .options.map((name) => [name, v.fallback(settingsSchema.entries[name], DEFAULT_SETTINGS[name])]);

/** Stored settings, with the default in place of any that is missing or damaged. */
export const storedSettingsSchema = v.fallback(
  v.object(Object.fromEntries(withDefaults) as typeof settingsSchema.entries),
  DEFAULT_SETTINGS,
);
