// The keys that options name.
import { C_MAJOR, keyName, type Key } from "../../music/pitch/key.ts";
import type { Reading } from "../../score/index.ts";
import { flattenGroups, type Place } from "../../syntax/index.ts";
import type { TypedPitches } from "./typed-pitches.ts";

export interface TypedKey {
  readonly option: "key" | "transpose";
  readonly key: Key;
  readonly line: number;
  /** Of all the options that it stands among. */
  readonly place: Place;
}

export const typedKeys = ({ lines }: Reading): TypedKey[] =>
  lines.flatMap(({ content }, index) => {
    const { heading, website, line } = content.scan;
    const whole = website && { options: website.options, place: line.place(0, line.text.length) };
    const items = flattenGroups((content.phrase ?? content.music?.notes)?.items ?? []).filter(
      (item) => item.type === "options",
    );
    return (whole ? [whole] : heading?.list ? [heading.list] : items).flatMap(({ options, place }) =>
      (["key", "transpose"] as const).flatMap((option) => {
        const key = option === "key" ? options.key : options.transposeTo;
        return key && key !== "auto" ? { option, key, line: index + 1, place } : [];
      }),
    );
  });

const isC = (key: Key): boolean => keyName(key) === keyName(C_MAJOR);

/** The key that was typed for some music, if any. Notes are in C both when that is typed and when nothing is. */
export function keyTypedFor({ state, line }: TypedPitches, keys: readonly TypedKey[]): Key | undefined {
  const { key } = state.options;
  if (key === "auto") return undefined;
  return !isC(key) || keys.some((one) => one.option === "key" && one.line <= line && isC(one.key)) ? key : undefined;
}
