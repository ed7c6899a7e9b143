import type { Place } from "../diagnostic.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { firstGroup, matchesOf } from "../text/match-at.ts";
import { countAt, countAtEnd } from "./repeat-count.ts";
import {
  foldCaseAndAccents,
  ROMANCE_SECTION_WORDS,
  SECTION_WORDS,
  SHORT_SECTION_WORDS,
  TIMES_WORDS,
  withoutRepeatWords,
} from "./vocabulary.ts";

/** A section's name at the start of a line. */
export interface SectionLabel {
  readonly name: string;
  readonly place: Place;
  /** The index at which the rest of the line starts. */
  readonly end: number;
  readonly times?: number;
  /** A `bare` one has no brackets or colon, so with words after it, it is just the first word of a sentence. */
  readonly form: "brackets" | "marked" | "bare";
}

const NUMBERING =
  /^(?:\d+(?:st|nd|rd|th|er|re|eme|ra|da|do|ro|[a-eoªºяи]|ыи|ои|ии)?|[ivx]{1,4}|[a-d]|one|two|three|four|five)$/;
const QUALIFIER =
  /^(?:repeat|repetir|pre|post|half|first|second|third|fourth|last|main|double|short|long|alt|guitar|gitara|gitarre|guitare|chitarra|bass|piano|drum|sax|organ|harmonica|keyboard|and|again|de|guitarra|final|base|lead|acoustic|electric|violin|flute|synth)$/;

/** "And" between two names, in small letters so as not to be the chord E. */
const AND = / (?:[eiyи]|et|und|en) (?=\p{L}{4})/u;

function wordsOfName(name: string): string[] {
  const plain = foldCaseAndAccents(
    /^(?:\p{L} ){3,}\p{L}$/u.test(name) ? name.replaceAll(" ", "") : withoutRepeatWords(name).replace(AND, " "),
  ).replace(/(primeira|segunda|terceira) (?=parte)|(?<=middle) (?:8|eight)|(?<=\d|^пр)-(?=[а-я]{1,2}(?: |$))/, "");
  return (
    plain.replace(/\b(pre|post|\d\w\w)(?=chorus|coro|refrao|verse)/, "$1 ").match(/\d+\p{L}*|\p{L}+/gu) ?? []
  ).map((word) => (word === "middle" && plain !== foldCaseAndAccents(name) ? "bridge" : word));
}

const isSectionWord = (word: string, marked: boolean): boolean =>
  SECTION_WORDS.has(word) || (marked && SHORT_SECTION_WORDS.has(word));

/** Whether a name is made of section words and numbers: `Verse 2`, `Pre-Chorus`, `Intro/Verse`, `Guitar solo`. */
export function isMadeOfSectionWords(name: string, marked = false): boolean {
  if (name.length > 40 || /[!?"]/.test(name)) return false;
  const words = wordsOfName(name);
  const isSection = (word: string): boolean => isSectionWord(word, marked);
  const first = words.findIndex(isSection);
  // "A solo" and "I break" are lines of songs, and "Riff A" is not.
  const fits = (word: string, index: number): boolean =>
    isSection(word) || QUALIFIER.test(word) || (NUMBERING.test(word) && (index > first || /^\d/.test(word)));
  return first >= 0 && words.every(fits);
}

/** Whether a name of `most` words or fewer has a section word. */
export const mentionsSection = (name: string, most = 4): boolean =>
  wordsOfName(name).length <= most && wordsOfName(name).some((word) => SECTION_WORDS.has(word));

/** `Bridge to solo`. The words that Romance songs also sing are left out. */
const opensWithSection = (name: string): boolean =>
  /^ *(?:intro|verse|chorus|bridge|outro|interlude|riff|solo (?:to|over|with))\b/i.test(name);

/** Whether a name has a Spanish, Portuguese or Italian section word, which tells what `7+` means. */
export const isRomanceSectionName = (name: string): boolean =>
  wordsOfName(name).some((word) => ROMANCE_SECTION_WORDS.has(word));

const LEADING_COUNT = new RegExp(`^([2-9]) ?(?:[x×] ?|(?:${TIMES_WORDS.join("|")}) )(?=\\p{L})`, "u");

/** Makes a label of typed words, taking a count off their end. */
export function makeSectionLabel(typed: string, place: Place, end: number, form: SectionLabel["form"]): SectionLabel {
  const words = typed.trim().replace(/:+$/, "");
  const lead = LEADING_COUNT.exec(words);
  if (lead) return { name: words.slice(lead[0].length), place, end, form, times: Number(lead[1]) };
  if (/ twice$/i.test(words)) return { name: words.slice(0, -6), place, end, form, times: 2 };
  // In a list of parts, each with its count, the last count is not the whole list's.
  const count = /\bx\d\)?,/i.test(words) ? undefined : countAtEnd(words);
  const name = (count?.from ? words.slice(0, count.from).replace(/[ ,:-]{1,9}$/, "") : words).trim();
  return { name, place, end, form, ...(count?.from && { times: count.times }) };
}

const WRAPPED =
  /^ *(?:\(([^()]{1,50})\)|<([^<>]{1,50})>|\{([^{}:=]{1,50}):?\}|[:*=_~/-]{1,12} ?([^:*=_~]{1,50}?):? ?[:*=_~/-]{1,12}(?= |$)):?/;

/** The longest run of words at the start of the line that is a section's name. A letter after it is left for a chord. */
function bareName(text: string): string | undefined {
  const beforeCount = countAtEnd(text)?.from;
  const start = /^ *(?:\S+ ?){1,4}/.exec(text.slice(0, Math.min(120, beforeCount ?? 120)))?.[0] ?? "";
  // Most lines have no section word at all, spaced out or not.
  if (!/^\p{L} \p{L} /u.test(start) && !wordsOfName(start).some((word) => isSectionWord(word, true))) return undefined;
  const ends = matchesOf(/\(?[^ (=]+/g, start)
    .map((word) => word.index + word[0].length)
    .reverse();
  return ends
    .map((end) => text.slice(0, end))
    .find((name) => {
      const rest = text.slice(name.length, beforeCount);
      const chordFollows = / [A-D]$/.test(name) && /\S/.test(rest) && !/\b(?:riff|fill) [A-H]\b/i.test(rest);
      return (
        !chordFollows &&
        !/\([^)]*$|\S \[[^\]]*$/.test(name) &&
        !/[ -][A-D][^\p{L}]|[ -][A-D]b/u.test(name) &&
        /[\p{L}\d.]$/u.test(name) &&
        !(/ - \d+$/.test(name) && /^ \p{Ll}/u.test(rest)) &&
        isMadeOfSectionWords(name, /^ *\p{L}{3,5}\.(?: ?\d)?$/u.test(name))
      );
    });
}

/** Square brackets also hold links, frets, whole sentences, words to sing twice, signs being explained, and degrees (`[IV]`) among words. */
const isName = (inside: string, after: string): boolean =>
  /[\p{L}\d]/u.test(inside) &&
  !/^(?=\S*\d)[x\d]{6,9}(?: |$)|^:|^N\.C\.$/.test(inside) &&
  !/^\((?:https?:|[#./])/.test(after) &&
  !(inside.endsWith(".") && inside.split(" ").length > 4) &&
  !(inside.length < 3 && /^ *= /.test(after)) &&
  !(/^(?:I|IV|V|vi|ii|iii)7?$/.test(inside) && /^ ?\p{L}+['’ ]\p{L}/u.test(after));

/** Finds a label at the start of a line. Square brackets hold any name; the caller rules out their other uses. */
export function readSectionLabel(line: CleanLine): SectionLabel | undefined {
  const label = readName(line);
  if (!label) return undefined;
  // In "Intro (2x) G D", the count between the name and its music is the section's.
  const gap = /^ {0,9}/.exec(line.text.slice(label.end, label.end + 9))?.[0].length ?? 0;
  const count = countAt(line.text, label.end + gap);
  const stop = count && /^(?::?(?= )|\.$)/.exec(line.text.slice(count.to));
  return stop ? { ...label, times: count.times, end: count.to + stop[0].length } : label;
}

function readName(line: CleanLine): SectionLabel | undefined {
  const { text } = line;
  const from = text.search(/\S/);
  const make = (typed: string, end: number, form: SectionLabel["form"]): SectionLabel =>
    makeSectionLabel(typed, line.place(from, end), end, form);

  const [square, inSquare = ""] = /^ *\[([^[\]]{1,200})\]:?/.exec(text) ?? [];
  if (square !== undefined)
    return isName(inSquare, text.slice(square.length, square.length + 80))
      ? make(inSquare, square.length, "brackets")
      : undefined;

  const wrapped = WRAPPED.exec(text);
  // Two names side by side are captions for the bars under them.
  if (wrapped?.[1] && isMadeOfSectionWords(/^ {2,}\(([^()]{1,40})\)$/.exec(text.slice(wrapped[0].length))?.[1] ?? ""))
    return undefined;
  if (wrapped) {
    const label = make(firstGroup(wrapped) ?? "", wrapped[0].length, "marked");
    const alone = wrapped[0].length === text.length && /^\p{Lu}{4}[\p{Lu}\d -]*$/u.test(label.name);
    // With a colon after its brackets, a name may say more: `(Intro - second guitar):`.
    if (wrapped[1] && wrapped[0] === text && text.endsWith(":") && opensWithSection(label.name)) return label;
    if (
      wrapped[2]
        ? alone || mentionsSection(label.name) || opensWithSection(label.name)
        : isMadeOfSectionWords(label.name)
    )
      return label;
  }

  const [beforeColon, name = ""] = /^ *([^:|]{1,50}):+(?!\/|\d\d)/.exec(text) ?? [];
  if (/^[^:]{0,50}: *https?:/.test(text.slice(0, 120))) return undefined;
  // The colon of quoted words, with music after them, is theirs.
  const isQuoted = /^[^"“:]*["“][^"”:]*:[^"”]*["”] *\S/.test(text.slice(0, 200));
  // `R :||` is a rest and a repeat sign, though `R:` also labels a refrain.
  const isRepeatSign = text[beforeColon?.length ?? 0] === "|" && !/\p{L}{3}/u.test(name);
  if (beforeColon !== undefined && !isQuoted && !isRepeatSign) {
    const label = make(name, beforeColon.length, "marked");
    const inCapitals = name === name.toUpperCase() && mentionsSection(name);
    const described = beforeColon === text && opensWithSection(name) && mentionsSection(name);
    if (inCapitals || described || isMadeOfSectionWords(label.name.replace(/ ?\(.*\)$/, ""), true)) return label;
  }

  const [dashed, word = ""] = /^ *(\p{L}+)[-;]+(?= |[A-H]\S* +[A-H])/u.exec(text) ?? [];
  if (dashed && isMadeOfSectionWords(word)) return make(word, dashed.length, "bare");

  const counted = LEADING_COUNT.test(text.trimStart()) ? make(text, text.length, "marked") : undefined;
  if (counted && isMadeOfSectionWords(counted.name)) return counted;
  if (/^ *(?:\p{L} ){4,}\p{L}$/u.test(text) && isMadeOfSectionWords(text.trim()))
    return make(text, text.length, "marked");
  if (/^ *R\d?[./]$/.test(text)) return make(text.slice(0, -1), text.length, "marked");

  const bare = bareName(text);
  if (bare === undefined) return undefined;
  return make(bare.replace(/^[ <*[•♫]+|\.+$/g, ""), bare.length, bare.endsWith(".") ? "marked" : "bare");
}
