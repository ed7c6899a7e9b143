// What a ChordPro song says of itself, as the first lines of a text.
import { isOneOf } from "../../../music/marks.ts";
import { readScore } from "../../../score/index.ts";
import { cleanLine, OPTIONS_BY_NAME, plainOptionName, readOptionList } from "../../../syntax/index.ts";
import { optionsText, type OptionTexts } from "../../nft/options.ts";
import { quoted } from "../../nft/words.ts";
import { CREDIT_DIRECTIVES } from "../directives.ts";

/** An option's value has a limit, which escapes count towards. */
export const LONGEST_VALUE = 900;

export interface SongHeader {
  /** Credits and other metadata, by name. */
  readonly metadata: Map<string, string>;
  readonly settings: Record<string, string>;
  /** The frets of each chord that has a shape. */
  readonly shapes: Map<string, string>;
}

/** A name for metadata that is not an option's, nor a slip for one. */
function metadataName(typed: string): string {
  const name = typed.replace(/[^\p{L}\d_-]/gu, "_").slice(0, 30);
  const isFree = readOptionList(cleanLine(`{ ${name} = 1 }`, 1), 0).problems.length === 0;
  return isFree && !OPTIONS_BY_NAME.has(plainOptionName(name)) ? name : `meta_${name}`;
}

/** A second title is a subtitle, and any other value joins those of its name. False if they would be too long. */
export function addMetadata({ metadata }: SongHeader, typed: string, value: string): boolean {
  const known = typed.toLowerCase();
  const own = isOneOf(CREDIT_DIRECTIVES, known) ? known : metadataName(typed);
  const name = known === "title" && metadata.has(known) ? "subtitle" : own;
  const all = metadata.has(name) ? `${metadata.get(name)}; ${value}` : value;
  if (all.length <= LONGEST_VALUE) metadata.set(name, all);
  return all.length <= LONGEST_VALUE;
}

export function headerLines({ metadata, settings, shapes }: SongHeader, needed: OptionTexts): string[] {
  const title = metadata.get("title");
  const isBare = title !== undefined && !/[{}/]/.test(title) && readScore(`# ${title}`).score.options.title === title;
  const { title: untitled, ...others } = needed;
  const options = optionsText({ ...settings, layout: "chart", ...others });
  const credits = [...metadata].flatMap(([name, value]) =>
    name === "title" ? [] : optionsText({ [name]: quoted(value) }),
  );
  const named = title === undefined ? untitled : quoted(title);
  const top = isBare ? [`# ${title}`] : named ? [optionsText({ title: named })] : [];
  return [
    ...top,
    ...credits,
    options,
    ...(shapes.size > 0 ? ["", ...[...shapes].map((shape) => shape.join(" "))] : []),
  ];
}
