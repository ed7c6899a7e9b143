import { error, quote, warning, type Place, type Problem } from "../diagnostic.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { matchAt } from "../text/match-at.ts";
import { isOneTypo } from "../typos.ts";
import {
  OPTION_KINDS,
  OPTIONS_BY_NAME,
  plainOptionName,
  readOption,
  takesValue,
  type OptionName,
} from "./option-table.ts";
import type { Options } from "./options.ts";
import { suggestValue } from "./suggest-value.ts";

/** Options in braces, with what is wrong in them. */
export interface OptionList {
  readonly options: Partial<Options>;
  readonly place: Place;
  /** The index after the closing brace. */
  readonly end: number;
  readonly problems: readonly Problem[];
}

const OPENING = /\{ *\p{L}[\p{L}\d_ -]{0,40}[=:]/uy;
const NAME = /(\p{L}[\p{L}\d_ -]{0,60}?) *[=:] */uy;
/** A closing quote counts only before the next comma or brace, so that `'Tis the season'` needs no escapes. */
const QUOTED = /(?:["“”„«]((?:\\.|[^\\]){0,2000}?)["“”»]|['‘’‚]((?:\\.|[^\\]){0,2000}?)['‘’]) *(?=[,}]|$)/y;
/** A comma belongs to the value unless a name follows it, as in `title = Hush, hush`. */
const BARE = /(?:[^,}]|,(?! *(?:\p{L}[\p{L}\d_ -]{0,60}[=:]|\}|$))){0,5000}/uy;
/** A comma between digits is a mistake for a decimal point, and does not end the value. */
const SINGLE = /(?:[^,}]|(?<=\d),(?=\d)){0,5000}/y;
const WITHOUT_SIGN = /\{ *([\w -]{1,40}[^,{}]{0,20})[,}]/y;

/** What `tempo 96` or `swing` means, though it has no `=`. */
function suggestOption(typed: string): string | undefined {
  const [, name = "", value = "true"] = /^([\w-]+)(?: +(\S.*))?$/.exec(typed.trim()) ?? [];
  const known = OPTIONS_BY_NAME.get(plainOptionName(name));
  if (!known || OPTION_KINDS[known] === OPTION_KINDS.title) return undefined;
  return takesValue(name, value) ? `${name} = ${value}` : undefined;
}

/** Whether the brace at `index` opens options, and not a stack of notes or words. */
export const opensOptions = (text: string, index: number): boolean =>
  matchAt(OPENING, text, index) !== null || suggestOption(matchAt(WITHOUT_SIGN, text, index)?.[1] ?? "") !== undefined;

/** A short name is one slip from many other words, so its value must suit the option too: `kye = G`. */
function checkName(name: string, value: string, place: Place): Problem[] {
  const plain = plainOptionName(name);
  const suits = (option: OptionName): boolean =>
    OPTION_KINDS[option] !== OPTION_KINDS.title && readOption(option, value) !== undefined;
  // `page = 12` is metadata, and no slip for `pages`.
  const isLikely = (known: string, option: OptionName): boolean =>
    OPTION_KINDS[option].mayBeMetadata ? known.length > 5 : known.length >= 5 || suits(option);
  const meant = [...OPTIONS_BY_NAME].find(([known, option]) => isOneTypo(plain, known) && isLikely(known, option))?.[1];
  if (!meant) return [];
  return [warning("unknown-option", place, `there is no option ${quote(name)}`, `did you mean ${meant}?`, meant)];
}

function badValue(name: string, value: string, place: Place): Problem {
  const kind = OPTION_KINDS[OPTIONS_BY_NAME.get(plainOptionName(name)) ?? "name"];
  const message = value ? `${name} cannot be ${quote(value)}` : `${name} has no value`;
  const [, first, next, second] = /^(.*?)[ ;]+(\p{L}[\w-]*) *= *(.*)$/u.exec(value.slice(0, 200)) ?? [];
  const report = kind.mayBeMetadata ? warning : error;
  if (first === undefined || next === undefined || second === undefined)
    return report("bad-option", place, message, `it takes ${kind.takes}`, suggestValue(kind, value));
  const fix = readOption(name, first) && readOption(next, second) && `${first}, ${next} = ${second}`;
  return report("bad-option", place, message, "put a comma between two options", fix);
}

/** Reads `{ name = value, … }` from the brace at `start`. */
export function readOptionList(line: CleanLine, start: number): OptionList {
  const { text } = line;
  const problems: Problem[] = [];
  const metadata: (readonly [string, string])[] = [];
  let options: Partial<Options> = {};
  let at = start + 1;
  for (;;) {
    while (text[at] === " " || text[at] === ",") at++;
    if (at >= text.length || text[at] === "}") break;
    const [head, name] = matchAt(NAME, text, at) ?? [];
    if (head === undefined || name === undefined) {
      const stray = (matchAt(SINGLE, text, at)?.[0] ?? "").trimEnd();
      const fix = suggestOption(stray);
      const place = line.place(at, (at += stray.length));
      const hint = `write name = value, as in ${fix ?? "tempo = 96"}`;
      // Songbooks write {capo 2}, and a pasted sheet gets no error.
      if (fix)
        problems.push(warning("bad-option", place, `${quote(stray)} has no = sign, so it does nothing`, hint, fix));
      else problems.push(error("bad-option", place, `${quote(stray)} is not an option`, hint));
      continue;
    }
    const from = at + head.length;
    const known = OPTIONS_BY_NAME.get(plainOptionName(name));
    const kind = known && OPTION_KINDS[known];
    const isWords = !kind || known === "tuning" || kind === OPTION_KINDS.title || kind.mayBeMetadata;
    const quoted = matchAt(QUOTED, text, from);
    const typed = (quoted ?? matchAt(isWords ? BARE : SINGLE, text, from))?.[0].trimEnd() ?? "";
    const value = quoted ? (quoted[1] ?? quoted[2] ?? "").replace(/\\(["'\\“”‘’»])/g, "$1") : typed;
    const read = readOption(name, value);
    if (!known) problems.push(...checkName(name, value, line.place(at, at + name.length)));
    if (!read || (known && read.metadata))
      problems.push(badValue(name, value, typed ? line.place(from, from + typed.length) : line.place(at, from)));
    if (read?.metadata) metadata.push(...read.metadata);
    else options = { ...options, ...read };
    at = from + typed.length;
  }
  if (at >= text.length) {
    const message = "these options have no closing brace";
    const last = text.trimEnd().length - 1;
    const place = line.place(last, last + 1);
    const problem = error("unclosed-options", place, message, "put } after the last value");
    const fix = { title: "Add }", text: `${text[last]} }` };
    problems.push(/[ -~]/.test(text[last] ?? "") ? { ...problem, fix } : problem);
  }
  const end = Math.min(at + 1, text.length);
  if (metadata.length > 0) options = { ...options, metadata };
  return { options, place: line.place(start, end), end, problems };
}
