// Explains what cannot be read in a line of notes, with a hint and, where there is only one, a fix.
import { readChord } from "../../music/chords/chord-name.ts";
import { DRUM_NAMES } from "../../music/instruments/drums.ts";
import { error, quote, type Problem } from "../diagnostic.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { suggestWord } from "../typos.ts";
import { parseLength } from "./length.ts";
import { STANDALONE_NAMES, suggestMark } from "./marking.ts";
import { SOLFA } from "./mistyped-melody.ts";

/** Unreadable text, by its indexes in a line. */
export interface UnknownToken {
  readonly from: number;
  readonly to: number;
}

type Advice = readonly [hint: string, fix?: string];
type Mistake = readonly [form: RegExp, hint: string, correct?: (typed: string) => string];

const LENGTH = String.raw`(?:\d+(?:/\d+)?\.*)`;
const NOTE = String.raw`(?:[A-G][#b]?\d?)`;
const STACK_HINT = "notes that sound together go in braces with commas, as in {C,E,G}";
const LENGTHS = "a length is a number such as 1, 2, 4, 8 or 16, or a fraction such as 3/8";

const whole = (form: string, flags = ""): RegExp => new RegExp(`^(?:${form})$`, flags);
const swap = (form: RegExp, text: string) => (typed: string) => typed.replace(form, text);
const asStack = (typed: string): string =>
  `${/^[\d./]*/.exec(typed)?.[0]}{${typed.match(new RegExp(NOTE, "g"))?.join()}}`;

/** What beginners type, and what they mean. The first form that fits is taken. */
const MISTAKES: readonly Mistake[] = [
  [/^ +~$/, "a tie follows its note with no space between, as in 2C~ 4C", () => "~"],
  [/^~/, "a tie follows the first of its two notes, as in 2C~ 4C"],
  [/^ *[*x×] *\d+$/, "to repeat a note or a group, put * and a number right after it, as in 4C*2", swap(/\D+/, "*")],
  [whole(String.raw`${LENGTH}${NOTE}[x×]\d+`), "to repeat a note, use *, as in 4C*2", swap(/[x×]/, "*")],
  [whole(`${LENGTH} +(?:${NOTE}|R)`), "a length stands right in front of its note, as in 4C", swap(/ +/, "")],
  [whole(LENGTH), "a length stands right in front of its note, as in 4C"],
  [/^(?:\d+\.*[A-GR][#b]?~?){2,}$/, "put a space between notes", swap(/(?<=[A-GR#b~])(?=\d)/g, " ")],
  [
    whole(`(?:${LENGTH}?${NOTE}[,;] *)+`),
    "notes need only a space between them",
    (typed) => typed.slice(0, -1).replace(/[,;] */g, " "),
  ],
  [whole(`(?:${LENGTH}${NOTE}[,;-])+${LENGTH}${NOTE}`), "notes need only a space between them", swap(/[,;-]/g, " ")],
  [/^[,;-]$/, "notes need only a space between them; a rest is R, and a bar line is |"],
  [whole(String.raw`${LENGTH}?[A-G]\d[#b]`), "the sharp or flat comes before the octave", swap(/(\d)(.)$/, "$2$1")],
  [whole(String.raw`${LENGTH}?[#b][A-G]\d?`), "the sharp or flat comes after the letter", swap(/([#b])(.)/, "$2$1")],
  [whole(String.raw`${LENGTH}?[A-G]-?(?:sharp|s)\d?`), "a sharp is written #, as in F#", swap(/-?s[a-z]*/, "#")],
  [whole(String.raw`${LENGTH}?[A-G]-?flat\d?`), "a flat is written b, as in Bb", swap(/-?flat/, "b")],
  [/^[A-G][#b]?(?:16|32|64)$/, "the length goes in front of the note", swap(/(\D+)(\d+)/, "$2$1")],
  [
    whole(String.raw`${LENGTH}?[A-G][#b]?(?:\d\d+|['’]+)`),
    "an octave is one digit after the letter: C4 is middle C, and C5 is the C above",
  ],
  [whole(String.raw`${LENGTH}?H\d?`, "i"), "in a line of notes, H is written B", swap(/h/i, "B")],
  [
    whole(String.raw`${LENGTH}(?:${SOLFA.join("|")})[#b]?\d?`, "i"),
    "in a line of notes, Do Re Mi Fa Sol La Si are written C D E F G A B",
    (typed) => typed.replace(/sol|[a-z]{2}/i, (name) => "CDEFGAB".charAt(SOLFA.indexOf(name.toLowerCase()))),
  ],
  [whole(`${LENGTH}?(?:r|rest|pause|z)`, "i"), "a rest is written R, as in 4R", swap(/[a-z]+/i, "R")],
  [whole(`${LENGTH}?${NOTE}!`), "a mark needs its name after the !, as in 4C!accent"],
  [whole(String.raw`${LENGTH}${NOTE}![a-z]+\.+`), "dots go before the marks, as in 4.C!accent"],
  [
    whole(String.raw`${LENGTH}?(?:\{${NOTE}{2,}\}|[<(]${NOTE}(?:[, ]+${NOTE})+[>)]|${NOTE}(?:\+${NOTE})+)`),
    STACK_HINT,
    asStack,
  ],
  [whole(String.raw`${LENGTH}?\{${NOTE}(?:,${NOTE})+`), "close the stack with }", (typed) => `${typed}}`],
  [/^\[\d(?:,\d)*\]$/, "an ending has a full stop after its number, as in [1.]", swap(/\]/, ".]")],
  [/^[\d./]*\{.*\}$/, `${STACK_HINT}, and each is a letter from A to G`],
  [/^[\d./]*[{[<]/, STACK_HINT],
  [/^[}\]]$/, "this bracket closes nothing", () => ""],
  [/^["“]/, 'close the words with a second "'],
  [/^['‘][^'’"]+['’]$/, "words and chords over a note go in double quotes", swap(/['‘’]/g, '"')],
];

function directionAdvice(typed: string): Advice | undefined {
  const name = typed.trim().replace(/[!.]/g, "").toLowerCase();
  if (!typed.includes("!"))
    return STANDALONE_NAMES.includes(name) ? [`this is written !${name}`, `!${name}`] : undefined;
  if (!/^ *!/.test(typed)) return undefined;
  const mark = STANDALONE_NAMES.includes(name) ? undefined : suggestMark(name);
  const space = typed.startsWith(" ") ? " " : "";
  if (mark) return [`a mark follows its note with no space between, as in 4C!${mark}`, space ? `!${mark}` : undefined];
  const meant = suggestWord(name, STANDALONE_NAMES);
  if (meant) return [`did you mean !${meant}?`, `${space}!${meant}`];
  return ["only !segno, !coda, !tocoda, !fine, !dc, !ds, !break and !page stand alone"];
}

function adviceFor(typed: string): Advice {
  const [, length = "", body = ""] = /^([\d./]*)(.*)$/.exec(typed) ?? [];
  if (/^\d/.test(length) && !parseLength(length)) return [LENGTHS];
  const direction = directionAdvice(typed);
  if (direction) return direction;
  const [, hint, correct] = MISTAKES.find(([form]) => form.test(typed)) ?? [];
  if (hint) return [hint, correct?.(typed)];
  const drum = body.length > 2 ? suggestWord(body, Object.keys(DRUM_NAMES)) : undefined;
  if (drum) return [`did you mean ${drum}?`, length + drum];
  if (/^[A-G]/.test(typed) && readChord(typed, { naming: "english", plusIsMajor: false })) {
    return [`to print a chord over the next note, put it in quotes: "${typed}"`, `"${typed}"`];
  }
  return ["a note is a letter from A to G with its length in front, as in 4C, and a rest is R"];
}

/** Mistakes that have a space or a bracket in them, and so reach past their first token. */
const LONG_MISTAKE = new RegExp(
  String.raw`^(?:(?:${LENGTH}${NOTE}[,;] +)+${LENGTH}${NOTE}[,;]|${LENGTH} +(?:${NOTE}|R)|\* +\d+|${LENGTH}?[<(][A-G][^<>()|]*[>)])(?=[ |)]|$)`,
);
const ENDS_IN_A_NOTE = new RegExp(String.raw`(?:(?:^|[ (|])${LENGTH}?${NOTE}\.*|\))( +)$`);

/** An unknown token with all that belongs to the same mistake. What should touch the note before it takes the space between. */
function widen(text: string, { from, to }: UnknownToken): UnknownToken {
  const end = Math.max(to, from + (LONG_MISTAKE.exec(text.slice(from, from + 200))?.[0].length ?? 0));
  const belongsToNote = /^(?:!|~$|[*x×] *\d+$)/.test(text.slice(from, end));
  const gap = belongsToNote ? ENDS_IN_A_NOTE.exec(text.slice(Math.max(0, from - 20), from))?.[1] : undefined;
  return { from: from - (gap?.length ?? 0), to: end };
}

/** A line's problems, with one error for each unreadable stretch in place of any others inside it. */
export function withUnknownTokens(
  line: CleanLine,
  tokens: readonly UnknownToken[],
  others: readonly Problem[],
): Problem[] {
  const problems: Problem[] = [];
  const ends = new Set<number>();
  let done = 0;
  for (const token of tokens) {
    if (token.from < done) continue;
    const { from, to } = widen(line.music, token);
    const typed = line.music.slice(from, (done = to));
    const place = line.place(from, to);
    const [hint, fix] = adviceFor(typed.slice(0, 200));
    ends.add(place.to);
    const message = `${quote(typed.trim())} is not a note`;
    problems.push(error("unknown-token", place, message, hint, typed.length > 200 ? undefined : fix));
  }
  return [...others.filter(({ place }) => !ends.has(place.to)), ...problems];
}
