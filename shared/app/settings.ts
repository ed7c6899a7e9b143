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
}

export const DEFAULT_SETTINGS: Settings = {
  view: "pages",
  layout: "auto",
  zoom: 1,
  divider: 0.46,
  textSize: 13,
  panel: "none",
};

type Check = (value: unknown) => boolean;

const oneOf =
  (...words: string[]): Check =>
  (value) =>
    words.some((word) => word === value);
const between =
  (low: number, high: number): Check =>
  (value) =>
    typeof value === "number" && value >= low && value <= high;

const CHECKS: Readonly<Record<keyof Settings, Check>> = {
  view: oneOf("pages", "width"),
  layout: oneOf("auto", "score", "chart"),
  zoom: between(0.25, 4),
  divider: between(0.1, 0.9),
  textSize: between(8, 40),
  panel: oneOf("none", "outline", "problems", "cheatSheet"),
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
