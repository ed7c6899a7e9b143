import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { storedSettingsSchema } from "../../shared/app/settings.ts";
import { isNewerThan, parseStored } from "../../shared/app/stored.ts";
import { describeError, errorCodeOf } from "./errors.ts";
import { absolutePathSchema } from "./paths.ts";
import { StoredFile } from "./stored-file.ts";

const VERSION = 1;
const MAX_RECENT = 10;

const pixels = v.pipe(v.number(), v.integer(), v.minValue(1));
const windowSchema = v.object({
  width: v.fallback(pixels, 1280),
  height: v.fallback(pixels, 820),
  maximized: v.fallback(v.boolean(), false),
});
const recentSchema = v.pipe(
  v.array(v.unknown()),
  v.transform((paths) => paths.filter((path) => v.is(absolutePathSchema, path)).slice(0, MAX_RECENT)),
);

/** Whatever is missing or damaged gets its default, and the rest is kept. */
const profileSchema = v.object({
  settings: storedSettingsSchema,
  window: v.fallback(windowSchema, v.getFallbacks(windowSchema)),
  /** Paths, the latest first. */
  recent: v.fallback(recentSchema, []),
});

export type WindowSize = Readonly<v.InferOutput<typeof windowSchema>>;
type ProfileData = Readonly<v.InferOutput<typeof profileSchema>>;

/** What the app remembers from one start to the next, in settings.json. */
export class Profile {
  /** Absent if the file is a newer version's or could not be read, and so must be left as it is. */
  private readonly file: StoredFile | undefined;
  data: ProfileData;

  constructor(folder: string) {
    const path = join(folder, "settings.json");
    let [json, readable] = ["", true];
    try {
      json = readFileSync(path, "utf8");
    } catch (error) {
      readable = errorCodeOf(error) === "ENOENT";
    }
    const stored = parseStored(json);
    this.data = v.parse(v.fallback(profileSchema, v.parse(profileSchema, {})), stored);
    if (!readable || isNewerThan(VERSION, stored)) return;
    this.file = new StoredFile(path, (error) => console.error(`Could not write ${path}: ${describeError(error)}`));
  }

  update(change: Partial<ProfileData>): void {
    this.data = { ...this.data, ...change };
    this.file?.store({ version: VERSION, ...this.data });
  }

  addRecent(path: string): void {
    const others = this.data.recent.filter((each) => each !== path);
    this.update({ recent: [path, ...others].slice(0, MAX_RECENT) });
  }
}
