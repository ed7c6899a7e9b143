import {
  DEFAULT_OPTIONS,
  OPTION_KINDS,
  OPTION_NAMES,
  readOption,
  type OptionKind,
  type Options,
} from "../../syntax/index.ts";
import type { MetaJson } from "./types.ts";

export function writeMeta(options: Options): MetaJson {
  const known = OPTION_NAMES.flatMap((name) => {
    const value = options[name];
    return value === undefined || value === ""
      ? []
      : [[name, (OPTION_KINDS[name] as OptionKind<unknown>).write(value)] as const];
  });
  return Object.fromEntries([...known, ...options.metadata]);
}

/** Gives the options, or the name of the first one that has a bad value. */
export function readMeta(meta: Readonly<Record<string, unknown>>): Options | string {
  let options = DEFAULT_OPTIONS;
  const metadata: (readonly [string, string])[] = [];
  for (const [name, value] of Object.entries(meta)) {
    const read = typeof value === "object" ? undefined : readOption(name, String(value));
    if (!read) return name;
    if (read.metadata) metadata.push(...read.metadata);
    else options = { ...options, ...read };
  }
  return { ...options, metadata, key: options.key === "auto" ? DEFAULT_OPTIONS.key : options.key };
}
