import { readChord } from "../music/chord-name.ts";
import { DRUM_NAMES } from "../music/drums.ts";
import { JUMPS } from "../music/marks.ts";
import { error, quote, type Place, type Problem } from "./diagnostic.ts";
import { MARK_NAMES } from "./marking.ts";
import { meantWord } from "./spelling.ts";

type Advice = readonly [hint: string, fix?: string];

function directionAdvice(name: string): Advice {
  if (MARK_NAMES.includes(name)) return [`a mark follows its note with no space between, as in 4C!${name}`];
  const meant = meantWord(name, [...JUMPS, "break", "page"]);
  return meant
    ? [`did you mean !${meant}?`, `!${meant}`]
    : ["only !segno, !coda, !tocoda, !fine, !dc, !ds, !break and !page stand alone"];
}

function adviceFor(token: string): Advice {
  const [, length = "", body = ""] = /^([\d./]*)(.*)$/.exec(token) ?? [];
  const drum = body.length > 2 ? meantWord(body, Object.keys(DRUM_NAMES)) : undefined;
  const glued = /^(?:\d+\.*[A-G][#b]?){2,}$/.test(token);
  if (token.startsWith("!")) return directionAdvice(token.slice(1));
  if (token === "~") return ["a tie follows its note with no space between, as in 2C~ 4C"];
  if (glued) return ["put a space between notes", token.replace(/(?<=[A-G#b])(?=\d)/g, " ")];
  if (/^[A-G]\d[#b]$/.test(body))
    return ["the sharp or flat comes before the octave", length + body.replace(/(\d)(.)/, "$2$1")];
  if (/^[A-G][#b]?(?:16|32|64)$/.test(token))
    return ["the length goes in front of the note", token.replace(/(\D+)(\d+)/, "$2$1")];
  if (/^[A-G][#b]?\d?[,;]$/.test(body)) return ["notes need only a space between them", token.slice(0, -1)];
  if (/^H\d?$/i.test(body)) return ["in a line of notes, H is written B", token.replace(/h/i, "B")];
  if (/^[A-GR][#b]?\d?\.*$/i.test(body))
    return ["a length is a number such as 1, 2, 4, 8 or 16, or a fraction such as 3/8"];
  if (/^[{[]/.test(body)) return ["notes that sound together go in braces with commas, as in {C,E,G}"];
  if (body === "" && length !== "") return ["a length stands right in front of its note, as in 4C"];
  if (/^["“]/.test(token)) return ['close the words with a second "'];
  if (drum) return [`did you mean ${drum}?`, length + drum];
  if (/^[A-G]/.test(token) && readChord(token, { naming: "english", plusIsMajor: false })) {
    return [`to print a chord over the next note, put it in quotes: "${token}"`, `"${token}"`];
  }
  return ["a note is a letter from A to G with its length in front, as in 4C, and a rest is R"];
}

/** The error for something unreadable in a line of notes, with the likeliest cure. */
export function unknownToken(token: string, place: Place): Problem {
  const [hint, fix] = adviceFor(token.slice(0, 200));
  return error("unknown-token", place, `${quote(token)} is not a note`, hint, fix);
}
