// What the browser keeps for the site. Each record is JSON with a version, and a browser may refuse any access.
import { readSettings, type Settings } from "../../../../shared/app/settings.ts";

const VERSION = 1;
const SETTINGS = "nifty:settings";

export type Fields = Readonly<Record<string, unknown>>;

/** Gives nothing if the browser refuses, or the data is damaged. */
export function attempt<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

export const storedAt = (key: string): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined;

/** `newer` is a record of a later Nifty, which must be left as it is. */
export function parseRecord(stored: string | undefined): Fields | "newer" | undefined {
  const record = attempt(() => JSON.parse(stored ?? "") as Fields | null);
  if (typeof record?.version !== "number") return undefined;
  return record.version > VERSION ? "newer" : record;
}

export const serializeRecord = (fields: object): string => JSON.stringify({ version: VERSION, ...fields });

/** Gives the reason why it could not be stored, if there is one. */
export function store(key: string, json: string): string | undefined {
  try {
    localStorage.setItem(key, json);
    return undefined;
  } catch (error) {
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    return full ? "the browser's storage is full" : "the browser does not let this page store anything";
  }
}

export function storedSettings(): Settings {
  const record = parseRecord(storedAt(SETTINGS));
  return readSettings(record === "newer" ? undefined : record?.settings);
}

/** Stores only the change, since another tab may have made others. Gives the reason why it could not, if any. */
export function storeSettings(change: Partial<Settings>): string | undefined {
  if (parseRecord(storedAt(SETTINGS)) === "newer") return "those in this browser are from a newer Nifty";
  return store(SETTINGS, serializeRecord({ settings: { ...storedSettings(), ...change } }));
}
