// Says what the decorations and the words in quotes before a note mean.
import { readChord } from "../../../music/chords/chord-name.ts";
import { DYNAMICS, isOneOf, type Mark } from "../../../music/marks.ts";
import type { NeutralSign } from "../../neutral/form.ts";
import { JUMP_NAMES, LINE_NAMES, lookUpIn, MARK_NAMES } from "../decorations.ts";
import { unescapeText } from "./text.ts";

export type Sign = NeutralSign & { readonly side?: "above" | "below" };

const [markNamed, jumpNamed, lineNamed] = [lookUpIn(MARK_NAMES), lookUpIn(JUMP_NAMES), lookUpIn(LINE_NAMES)];

const PEDALS = new Map([
  ["ped", "ped("],
  ["ped-up", "ped)"],
]);

/** A mark for the note, its finger, or a sign at its place. */
export function readDecoration(name: string): Mark | number | Sign | undefined {
  if (/^[0-5]$/.test(name)) return Number(name);
  const [mark, jump] = [markNamed(name), jumpNamed(name)];
  if (mark) return isOneOf(DYNAMICS, mark) ? { type: "dynamic", dynamic: mark } : mark;
  if (jump) return { type: "jump", jump };
  const bracketed = PEDALS.get(name) ?? name;
  const line = /[()]$/.test(bracketed) ? lineNamed(bracketed.slice(0, -1)) : undefined;
  const stops = bracketed.endsWith(")");
  return line && { type: "span", id: line, stops, starts: stops ? undefined : line };
}

/** A bass may be in lower case, and in the Nottingham collection `+` makes it sharp. */
const withUsualBass = (name: string): string =>
  name.replace(
    /\/([a-g])([#b+]?)$/,
    (_, letter: string, sign: string) => `/${letter.toUpperCase()}${sign.replace("+", "#")}`,
  );

/** A chord symbol, or else words. Those that are a jump, such as "D.C.", are played as one. */
export function readQuoted(value: string): Sign[] {
  const [place = ""] = /^(?:[_^<>]|@[-\d.]+,[-\d.]+)/.exec(value) ?? [];
  const text = unescapeText(value.slice(place.length).replaceAll("\\n", " "));
  const [, name = "", other] = /^([^(]+)(\([A-G].*\))$/.exec(text) ?? [text, text];
  const chord = place ? undefined : readChord(withUsualBass(name.trim()), { naming: "english", plusIsMajor: false });
  if (chord) return [{ type: "chord", chord }, ...(other ? [{ type: "words", text: other } as const] : [])];
  const jump = jumpNamed(text);
  if (jump) return [{ type: "jump", jump }];
  return text ? [{ type: "words", text, side: place === "_" ? "below" : "above" }] : [];
}
