import { readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { readSettings, type Settings } from "../../shared/app/settings.ts";
import { describeError, errorCodeOf } from "./errors.ts";
import { fieldsOf, isRecord, StoredFile } from "./stored-file.ts";

const VERSION = 1;
const MAX_RECENT = 10;

export interface WindowSize {
  readonly width: number;
  readonly height: number;
  readonly maximized: boolean;
}

export interface ProfileData {
  readonly settings: Settings;
  readonly window: WindowSize;
  /** Paths, the latest first. */
  readonly recent: readonly string[];
}

const isLength = (value: unknown): value is number => Number.isInteger(value) && Number(value) > 0;
const isPath = (value: unknown): value is string => typeof value === "string" && isAbsolute(value);

function readSize(stored: unknown): WindowSize {
  const { width, height, maximized } = isRecord(stored) ? stored : {};
  const size = isLength(width) && isLength(height) ? { width, height } : { width: 1280, height: 820 };
  return { ...size, maximized: maximized === true };
}

/** What the app remembers from one start to the next, in settings.json. */
export class Profile {
  /** Absent if the file is a newer version's or could not be read, and so must be left as it is. */
  readonly #file: StoredFile | undefined;
  #data: ProfileData;

  constructor(folder: string) {
    const path = join(folder, "settings.json");
    let [json, readable] = ["", true];
    try {
      json = readFileSync(path, "utf8");
    } catch (error) {
      readable = errorCodeOf(error) === "ENOENT";
    }
    const { version, settings, window, recent } = fieldsOf(json);
    this.#data = {
      settings: readSettings(settings),
      window: readSize(window),
      recent: Array.isArray(recent) ? recent.filter(isPath).slice(0, MAX_RECENT) : [],
    };
    if (!readable || (typeof version === "number" && version > VERSION)) return;
    this.#file = new StoredFile(path, (error) => console.error(`Could not write ${path}: ${describeError(error)}`));
  }

  get data(): ProfileData {
    return this.#data;
  }

  update(change: Partial<ProfileData>): void {
    this.#data = { ...this.#data, ...change };
    this.#file?.store({ version: VERSION, ...this.#data });
  }

  addRecent(path: string): void {
    const others = this.#data.recent.filter((each) => each !== path);
    this.update({ recent: [path, ...others].slice(0, MAX_RECENT) });
  }
}
