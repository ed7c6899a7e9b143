import type { Place } from "../diagnostic.ts";
import { opensOptions, readOptionList, type OptionList } from "../options/option-list.ts";
import type { CleanLine } from "../text/clean-line.ts";

export interface Heading {
  /** 1 for a title or a part, more for a staff. */
  readonly level: number;
  readonly name: string;
  readonly place: Place;
  readonly list: OptionList | undefined;
}

/** Braces at the end hold options even if they are mistyped, so that the mistake is reported. */
function findOptions(text: string, from: number, to: number): number {
  for (let at = text.indexOf("{", from); at >= 0 && at < to; at = text.indexOf("{", at + 1)) {
    if (opensOptions(text, at) || /^\{ *(?:\}|[a-z_]+ [^{}]+\}) *$/.test(text.slice(at, at + 200))) return at;
  }
  return -1;
}

/** Reads `# Name { options }`. Gives nothing for any other line. */
export function readHeading(line: CleanLine): Heading | undefined {
  const { text } = line;
  const [lead, hashes = ""] = /^ {0,3}(#+) */.exec(text) ?? [];
  if (lead === undefined) return undefined;
  const comment = text.search(/ \/\//);
  const brace = findOptions(text, lead.length, comment < 0 ? text.length : comment);
  const end = brace >= 0 ? brace : comment < 0 ? text.length : Math.max(comment, lead.length);
  const typed = text.slice(lead.length, end).trimEnd();
  return {
    level: hashes.length,
    name: typed.replace(/ #{1,6}$/, ""),
    place: line.place(typed ? lead.length : 0, lead.length + typed.length),
    list: brace < 0 ? undefined : readOptionList(line, brace),
  };
}
