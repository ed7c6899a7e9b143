// What the page remembers from one start to the next.
export interface Settings {
  readonly view: "pages" | "width";
  /** `auto` is the layout that the song asks for. */
  readonly layout: "auto" | "score" | "chart";
  /** Of the score; at 1 a page fits the width. */
  readonly zoom: number;
  /** The text's share of the window's width. */
  readonly divider: number;
  readonly textSize: number;
  /** What is open beside or under the text. */
  readonly panel: "none" | "outline" | "problems" | "cheatSheet";
  /** The name of the MIDI device to play on, or empty for the built-in sound. */
  readonly output: string;
  /** The name of the MIDI device to type with, or empty for none. */
  readonly input: string;
  /** 1 is as written. It and `loop` last until another song is opened. */
  readonly speed: number;
  readonly loop: boolean;
  readonly countIn: boolean;
  readonly metronome: boolean;
  /** A note that is typed or clicked sounds. */
  readonly audition: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  view: "pages",
  layout: "auto",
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
};

export const SPEEDS = { slowest: 0.25, fastest: 2, step: 0.05 } as const;

type Check = (value: unknown) => boolean;

const oneOf =
  (...words: string[]): Check =>
  (value) =>
    words.some((word) => word === value);
const between =
  (low: number, high: number): Check =>
  (value) =>
    typeof value === "number" && value >= low && value <= high;
const isName: Check = (value) => typeof value === "string";
const isSwitch: Check = (value) => typeof value === "boolean";

const CHECKS: Readonly<Record<keyof Settings, Check>> = {
  view: oneOf("pages", "width"),
  layout: oneOf("auto", "score", "chart"),
  zoom: between(0.25, 4),
  divider: between(0.1, 0.9),
  textSize: between(8, 40),
  panel: oneOf("none", "outline", "problems", "cheatSheet"),
  output: isName,
  input: isName,
  speed: between(SPEEDS.slowest, SPEEDS.fastest),
  loop: isSwitch,
  countIn: isSwitch,
  metronome: isSwitch,
  audition: isSwitch,
};

const isSetting = ([name, value]: [string, unknown]): boolean =>
  Object.hasOwn(CHECKS, name) && CHECKS[name as keyof Settings](value);

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export const isSettingsChange = (value: unknown): value is Partial<Settings> =>
  isObject(value) && Object.entries(value).every(isSetting);

/** Stored settings, with the default in place of any that is missing or damaged. */
export const readSettings = (stored: unknown): Settings => ({
  ...DEFAULT_SETTINGS,
  ...Object.fromEntries(isObject(stored) ? Object.entries(stored).filter(isSetting) : []),
});
