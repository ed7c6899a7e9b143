// What the browser keeps for the site. Each record is JSON with a version, and a browser may refuse any access.
import * as v from "valibot";
import { DEFAULT_SETTINGS, type Settings, storedSettingsSchema } from "../../../../shared/app/settings.ts";
import { isNewerThan, parseStored } from "../../../../shared/app/stored.ts";

const VERSION = 1;
const SETTINGS = "nifty:settings";

/** Gives nothing if the browser refuses. */
export function attempt<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

export const storedAt = (key: string): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined;

/** Whether a record is a later Nifty's, which must be left as it is. */
export const isNewerAt = (key: string): boolean => isNewerThan(VERSION, parseStored(storedAt(key)));

/** Gives nothing for a record that is missing, damaged or a later Nifty's. */
export function parseRecord<Value>(
  schema: v.GenericSchema<unknown, Value>,
  json: string | undefined,
): Value | undefined {
  const stored = parseStored(json);
  const { success, output } = v.safeParse(schema, stored);
  return success && !isNewerThan(VERSION, stored) ? output : undefined;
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

/** A whole sheet of paper is too small to read on a phone, or on half of a tablet. */
const firstSettings = (): Settings =>
  matchMedia("(width < 600px), (pointer: coarse)").matches ? { ...DEFAULT_SETTINGS, view: "width" } : DEFAULT_SETTINGS;

export const storedSettings = (): Settings =>
  parseRecord(v.object({ settings: storedSettingsSchema }), storedAt(SETTINGS))?.settings ?? firstSettings();

/** Stores only the change, since another tab may have made others. Gives the reason why it could not, if any. */
export function storeSettings(change: Partial<Settings>): string | undefined {
  if (isNewerAt(SETTINGS)) return "those in this browser are from a newer Nifty";
  return store(SETTINGS, serializeRecord({ settings: { ...storedSettings(), ...change } }));
}
