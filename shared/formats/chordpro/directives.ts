// The syntax of ChordPro's `{name: value}`.
import { CREDITS } from "../nft/options.ts";
import { escapeMarkup, tagWriter } from "./markup.ts";

export interface Directive {
  /** In small letters, with a short form written out. */
  readonly name: string;
  /** The instrument or singer that it is for, as in `{define-ukulele: …}`. */
  readonly selector: string;
  readonly value: string;
}

const SHORT_FORMS = new Map(
  Object.entries({
    t: "title",
    st: "subtitle",
    su: "subtitle",
    a: "artist",
    author: "artist",
    c: "comment",
    ci: "comment",
    cb: "comment",
    comment_italic: "comment",
    comment_box: "comment",
    comment_bold: "comment",
    highlight: "comment",
    guitar_comment: "comment",
    gc: "comment",
    pagesize: "pagetype",
    ns: "new_song",
    np: "new_page",
    npp: "new_page",
    new_physical_page: "new_page",
    ...Object.fromEntries(
      ["chorus", "verse", "bridge", "tab", "grid", "part", "highlight"].flatMap((kind) => [
        [`so${kind.charAt(0)}`, `start_of_${kind}`],
        [`eo${kind.charAt(0)}`, `end_of_${kind}`],
      ]),
    ),
  }),
);

export const CREDIT_DIRECTIVES = ["title", ...CREDITS] as const;
export const SETTING_DIRECTIVES = ["key", "time", "tempo", "capo", "transpose"] as const;
/** Names that have a directive of their own in ChordPro, and are metadata in Nifty. */
export const METADATA_DIRECTIVES = "album year duration sorttitle sortartist tag ccli keywords".split(" ");
/** All that describe the song, and may also be given as `{meta: name value}`. */
const HEADER_DIRECTIVES = [...CREDIT_DIRECTIVES, ...SETTING_DIRECTIVES, ...METADATA_DIRECTIVES];

const WITH_VALUE = new Set([...HEADER_DIRECTIVES, "meta", "comment", "define", "chord"]);
const DIRECTIVE = /^\{\s*([a-z]\w{0,60}|\+[a-z][\w.]{0,60})(?:-(!?[\p{L}\d_]{1,40}!?))?(?:(?:\s*:|\s)([^]*))?\}$/iu;

export function readDirective(text: string): Directive | undefined {
  const [, typed, selector = "", value = ""] = DIRECTIVE.exec(text) ?? [];
  const name = typed?.toLowerCase();
  return name === undefined ? undefined : { name: SHORT_FORMS.get(name) ?? name, selector, value: value.trim() };
}

/** Whether braces that share their line hold a directive. Any others are words. */
export function isKnownDirective(text: string): boolean {
  const name = readDirective(text)?.name ?? "";
  return /^(?:start_of_|end_of_|new_|chorus$)/.test(name) || (WITH_VALUE.has(name) && text.includes(":"));
}

const BRACES = /(?<!\\)\{[^{}]*\}/g;

/** A line's directives and the words round them, in order. */
export function splitLine(line: string): (Directive | string)[] {
  if (!line.includes("{")) return [line];
  const text = line.trim();
  const inside = [...line.matchAll(BRACES)].filter(([typed]) => isKnownDirective(typed));
  // A value may have braces of its own, and a closing brace may have been forgotten.
  const isOpen = !text.includes("}") && isKnownDirective(`${text}}`);
  const whole = inside.length < 2 ? readDirective(isOpen ? `${text}}` : text) : undefined;
  if (whole) return [whole];
  const pieces: (Directive | string)[] = [];
  let done = 0;
  for (const { 0: typed, index } of inside) {
    pieces.push(line.slice(done, index), readDirective(typed) ?? typed);
    done = index + typed.length;
  }
  return [...pieces, line.slice(done)];
}

/** Puts a backslash before each brace that would open a directive. */
export const escapeBraces = (text: string): string =>
  text.replace(/\{[^{}]*/g, (typed, index: number) =>
    text[index - 1] === "\\" || isKnownDirective(`${typed}}`) ? `\\${typed}` : typed,
  );

export const unescapeBraces = (text: string): string => text.replaceAll("\\{", "{");

export const escapeValue = (text: string): string => escapeBraces(tagWriter(text, escapeMarkup)());

export const directive = (name: string, value = ""): string =>
  value ? `{${name}: ${escapeValue(value)}}` : `{${name}}`;

export const attributeIn = (value: string, name: string): string | undefined =>
  new RegExp(`\\b${name}=(["']?)(.*?)\\1(?:\\s|$)`).exec(value)?.[2];

export const unquoted = (value: string): string => value.replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");

/** The label of a section: `label="Verse 1"`, or the whole value if that has no attributes. */
export function labelIn(value: string): string {
  const label = attributeIn(value, "label") ?? (/^\w+=\S/.test(value) ? "" : unquoted(value));
  return label.replace(/ ?\\n ?/g, " ");
}

/** The name and the value that a directive gives, if it describes the song. */
export function metadataIn({ name, value }: Directive): [string, string] | undefined {
  if (name !== "meta") return HEADER_DIRECTIVES.includes(name) ? [name, value] : undefined;
  const [, own = "", rest = ""] = /^([^\s:=]*)[\s:=]*(.*)/.exec(value) ?? [];
  return [own, rest];
}

/** ChordPro has no directive for a translator. */
export const creditDirective = (name: string, value: string): string =>
  name === "translator" ? directive("meta", `${name} ${value}`) : directive(name, value);
